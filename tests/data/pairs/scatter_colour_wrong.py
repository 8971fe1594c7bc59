import matplotlib.pyplot as plt
import numpy as np

k = np.arange(1, 31)
x = np.cos(k)
y = np.sin(2 * k)
plt.scatter(x, y, 30, x**2 - y**2)
plt.colorbar()
