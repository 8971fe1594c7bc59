import matplotlib.pyplot as plt
import numpy as np

y = np.zeros(9)
n = 0
for x in np.arange(0, 2.01, 0.25):
    y[n] = x**2 * np.exp(-x)
    n = n + 1
plt.plot(np.arange(0, 2.01, 0.25), y)
