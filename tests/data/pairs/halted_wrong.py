import matplotlib.pyplot as plt
import numpy as np

edge = np.sqrt(np.arange(5))  # off by one
span = 2 * np.pi * 1.3
plt.plot(edge)
