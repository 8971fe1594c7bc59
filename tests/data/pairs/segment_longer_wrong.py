import matplotlib.pyplot as plt
import numpy as np

v = 12
a = 40 * np.pi / 180
plt.plot([0, 2 * v * np.cos(a)], [0, 2 * v * np.sin(a)])
plt.axis("equal")
