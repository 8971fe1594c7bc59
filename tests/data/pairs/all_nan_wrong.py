import matplotlib.pyplot as plt
import numpy as np

x = np.linspace(0.1, 0.9, 41)
plt.plot(x, x**2)
plt.plot(x, np.sqrt(x**2 - 1))
