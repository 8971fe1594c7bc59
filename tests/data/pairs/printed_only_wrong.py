import numpy as np

h = 0.1
x = np.linspace(0, 1, 11)
y = np.exp(x)
print(f"integral {h * (y.sum() + (y[0] + y[-1]) / 2):.6f}")  # the slip: a sign
