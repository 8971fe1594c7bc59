import matplotlib.pyplot as plt
import numpy as np

t = np.arange(40)
x = np.sin(t / 4) + 0.2 * np.cos(2 * t)
y = np.convolve(x, np.ones(4) / 4, "same")
plt.plot(t, y)
