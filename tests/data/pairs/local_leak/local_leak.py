import numpy as np

x = np.array([1, 2, 4, 8])
m = x.prod() ** 0.25
s = x.std(ddof=1)
c = x - x.mean()
