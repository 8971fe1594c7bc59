import matplotlib.pyplot as plt
import numpy as np

x = np.arange(1, 5)
y = np.array([2.1, 3.9, 6.2, 7.8])
plt.errorbar(x, y, 0.1 * x)
