import matplotlib.pyplot as plt
import numpy as np

x = np.linspace(0, 2, 21)
plt.pcolormesh(x, x, np.outer(x, x))
plt.plot(x, x**2 / 2, label="model")
plt.plot(x, np.sqrt(x), label="limit")
plt.legend()
