import matplotlib.pyplot as plt
import numpy as np

y = np.linspace(0, 1, 20)
plt.axes(projection="3d").plot(np.ones(20), 2 * y, y**2, "o")
