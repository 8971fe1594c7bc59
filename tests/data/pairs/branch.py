import matplotlib.pyplot as plt
import numpy as np

t = np.linspace(0, 3, 50)
plt.plot(t, np.sin(2 * t))
