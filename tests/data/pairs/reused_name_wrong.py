import matplotlib.pyplot as plt
import numpy as np

x = np.linspace(0, 1, 9)
u = np.exp(x)
slope = np.diff(u)
bend = np.diff(slope)
bend[0] = 0  # the slip
plt.plot(bend)
