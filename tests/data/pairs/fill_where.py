import matplotlib.pyplot as plt
import numpy as np

x = np.arange(-40, 41) / 10
y = np.exp(-(x**2) / 2)
plt.plot(x, y)
plt.fill_between(x, y, where=x >= 1)
