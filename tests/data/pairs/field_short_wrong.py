import matplotlib.pyplot as plt
import numpy as np

X, Y = np.meshgrid(np.arange(0, 2, 0.25), np.arange(0, 2, 0.25))
ax = plt.figure().add_subplot(projection="3d")
ax.plot_surface(X, Y, X**2 + Y)
