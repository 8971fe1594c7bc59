import matplotlib.pyplot as plt
import numpy as np

r = np.linspace(0.3, 3, 300)
V = 4 * (r**-12 - r**-6)
V[V < 0] = 0
plt.plot(r, V)
plt.ylim(-1.5, 2)
