import matplotlib.pyplot as plt
import numpy as np

t = np.linspace(0, 6, 61)
plt.plot(t, np.sin(t))
