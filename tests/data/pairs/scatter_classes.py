import matplotlib.pyplot as plt
import numpy as np

x = np.array([0.1, 0.4, 1.9, 2.2, 4.1, 3.8])
y = np.array([1.0, 1.2, 0.3, 0.5, 2.0, 2.4])
c = np.argmin(np.abs(x - np.array([[0], [2], [4]])), axis=0)
plt.scatter(x, y, 40, c)
