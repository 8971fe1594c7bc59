import matplotlib.pyplot as plt
import numpy as np

x = np.linspace(0, 3, 30)
plt.plot(x, np.sin(x))


def tick(p):
    for side in (-0.1, 0.1):
        plt.plot([p, p + side], [np.sin(p), np.sin(p) + 0.5])


for p in [0.4, 1.3, 2.1]:
    tick(p)
