import matplotlib.pyplot as plt
import numpy as np

t = np.linspace(0, 5, 101)
plt.plot(t, np.cos(2 * t), t, -2 * np.sin(2 * t))
