import matplotlib.pyplot as plt
import numpy as np

t = np.arange(100) / 1000
plt.subplot(211)
plt.plot(t, 0.07 * np.sin(2 * np.pi * 10 * t))
plt.subplot(212)
plt.plot(t, 5e-12 * np.cos(2 * np.pi * 120 * t))
