import matplotlib.pyplot as plt
import numpy as np

x = np.arange(1, 9)
y = np.array([2.1, 3.9, 6.2, 7.8, 10.1, 12.2, 13.8, 16.1])
plt.plot(x, y, "o")
plt.plot([0, 9], np.polyval(np.polyfit(x, y, 1)[::-1], [0, 9]), "r-")
