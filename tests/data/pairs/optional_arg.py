import math
import sys

gain = float(sys.argv[1]) if len(sys.argv) > 1 else 2.5
level = gain * math.sqrt(7)
print("level =", level)
