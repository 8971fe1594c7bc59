import matplotlib.pyplot as plt
import numpy as np

t = np.linspace(0, 5, 101)
fig, ax = plt.subplots(1, 2)
for k, a in enumerate([1, 3]):
    ax[k].plot(t, np.exp(-a * t), label="exact")
    ax[k - 1].plot(t, 1 / (1 + a * t), label="approx")
ax[0].legend()
ax[1].legend()
