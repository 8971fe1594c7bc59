import matplotlib.pyplot as plt
import numpy as np

x = np.linspace(0, 1, 30)
for n in range(1, 21):
    plt.clf()
    plt.plot(x, np.sin(2 * np.pi * (x - n / 50)))
    plt.pause(0.01)
