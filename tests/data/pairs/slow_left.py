import matplotlib.pyplot as plt
import numpy as np

x = np.linspace(0, 1, 20)
plt.plot(x, x**2)
