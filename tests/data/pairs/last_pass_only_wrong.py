import math

pts = [[1, 1], [-1, 1], [-1, -1], [1, -1]]
for x, y in pts:
    bearing = math.degrees(math.atan(y / x)) % 360  # the slip: the quadrant is lost for x < 0
    print(bearing)
