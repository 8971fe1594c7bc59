import matplotlib.pyplot as plt
import numpy as np

d = np.array([3, 7, 12, 9, 4, 1])
plt.bar(np.arange(1, 7), d)
plt.plot([3.2, 3.2], plt.ylim(), "r")
