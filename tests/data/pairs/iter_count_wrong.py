import numpy as np

x = 1
for iter in range(1, 201):  # noqa: B007
    xn = np.cos(x)
    if abs(xn - x) < 1e-8:
        break
    x = xn
print(iter, "iterations")
