import matplotlib.pyplot as plt
import numpy as np

t = np.linspace(0, 5, 101)
fig, ax = plt.subplots(2)
ax[0].plot(t, -2 * np.sin(2 * t))
ax[0].set_ylabel("position")
ax[1].plot(t, np.cos(2 * t))
ax[1].set_ylabel("velocity")
