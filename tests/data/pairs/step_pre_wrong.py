import matplotlib.pyplot as plt
import numpy as np

t = np.arange(8)
plt.step(t, t**2 % 5)
