import time

import numpy as np

start = time.time()
s = np.sqrt(np.arange(1, 1001)).sum()
print(f"sum {s:.5f}")
print(f"took {time.time() - start:.6f} seconds")
