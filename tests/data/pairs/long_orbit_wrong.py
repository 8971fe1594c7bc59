import matplotlib.pyplot as plt
import numpy as np

s = np.arange(0, 400, 0.01)
r = 1 - 0.5 * np.exp(-s) + 1e-5 * np.sin(s)
plt.plot(r * np.cos(s / 4), r * np.sin(s / 4))
