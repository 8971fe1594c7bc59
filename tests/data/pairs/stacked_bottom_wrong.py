import matplotlib.pyplot as plt
import numpy as np

Y = np.array([[1, 2, 3], [2, 3, 1], [4, 1, 2], [3, 3, 3]]) ** 1.5
x = np.arange(1, 5)
plt.bar(x, Y[:, 0])
plt.bar(x, Y[:, 1], bottom=Y[:, 0])
plt.bar(x, Y[:, 2], bottom=Y[:, 1])
