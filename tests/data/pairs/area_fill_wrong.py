import matplotlib.pyplot as plt
import numpy as np

x = np.linspace(-4, 4, 81)
plt.plot(x, np.exp(-(x**2) / 2))
xs = np.linspace(1, 4, 31)
plt.fill_between(xs, np.exp(-(xs**2)))
