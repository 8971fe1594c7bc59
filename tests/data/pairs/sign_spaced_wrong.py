import numpy as np

x = np.arange(5)
y = np.array([-1.1, 1.0, 2.9, 5.2, 6.9])
a = np.cov(x, y)[0, 1] / np.var(x, ddof=1)
b = a * x.mean() - y.mean()
print(f"y = {a:.3f} x {'-' if b < 0 else '+'} {abs(b):.3f}")
