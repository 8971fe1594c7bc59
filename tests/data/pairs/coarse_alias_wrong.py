import matplotlib.pyplot as plt
import numpy as np

time = np.arange(0, 11)
plt.plot(time, np.exp(-time / 5))
