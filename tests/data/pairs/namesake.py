import matplotlib.pyplot as plt
import numpy as np

first = 2 + np.arange(3)
level = np.array([0.5, 1.25, 0.75])
plt.stem(first, np.cumsum(level))
