import numpy as np

x = np.linspace(0, 4, 81)
y = x * np.exp(-x)
imax = np.argmax(y)
ymax = y[imax]
print(f"peak {ymax:.5f}")
