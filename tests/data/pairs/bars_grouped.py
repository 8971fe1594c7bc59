import matplotlib.pyplot as plt
import numpy as np

Y = np.array([[3.5, 1.25], [4.5, 2.75], [2.5, 3.25]])
x = np.arange(1, 4)
plt.bar(x - 0.2, Y[:, 0], 0.4)
plt.bar(x + 0.2, Y[:, 1], 0.4)
