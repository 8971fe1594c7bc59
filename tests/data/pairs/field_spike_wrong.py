import matplotlib.pyplot as plt
import numpy as np

X, Y = np.meshgrid(np.linspace(0, 1, 11), np.linspace(0, 1, 11))
ax = plt.figure().add_subplot(projection="3d")
ax.plot_surface(X, Y, X * Y + 2 * np.exp(-((X - 0.45) ** 2 + (Y - 0.45) ** 2) / 2e-4))
