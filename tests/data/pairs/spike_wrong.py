import matplotlib.pyplot as plt
import numpy as np

t = np.linspace(0, 10, 6000)
y = np.exp(-t / 4)
y[2501] = 3.0  # one wrong sample
plt.plot(t, y)
