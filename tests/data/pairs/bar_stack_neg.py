import matplotlib.pyplot as plt
import numpy as np

Y = np.array([[3, -1, 2], [4, -2, 1], [2, -3, 5]])
x = [1, 2, 3]
plt.bar(x, Y[:, 0])
plt.bar(x, Y[:, 1])
plt.bar(x, Y[:, 2], bottom=Y[:, 0])
