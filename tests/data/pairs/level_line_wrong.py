import matplotlib.pyplot as plt
import numpy as np

x = np.arange(61) / 10
y = np.sin(x) ** 2
plt.plot(x, y)
plt.axhline(y.sum())
