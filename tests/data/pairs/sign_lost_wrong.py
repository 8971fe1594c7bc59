import numpy as np

x = np.arange(5)
y = np.array([-1.1, 1.0, 2.9, 5.2, 6.9])
a = np.cov(x, y)[0, 1] / np.var(x, ddof=1)
print(f"fit: y = {a:.3f}x{a * x.mean() - y.mean():+.3f}")
