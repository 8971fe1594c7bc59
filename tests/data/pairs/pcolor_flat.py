import matplotlib.pyplot as plt
import numpy as np

X, Y = np.meshgrid(np.arange(0, 3.1, 0.25), np.arange(0, 2.1, 0.25))
Z = np.sin(X) * np.cos(Y)
plt.pcolormesh(X, Y, Z[:-1, :-1], shading="flat")
