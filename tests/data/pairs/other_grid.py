import matplotlib.pyplot as plt
import numpy as np

x = np.linspace(0, 3, 500)
y = np.exp(-x) * np.cos(4 * x)
plt.plot(x, y)
