import matplotlib.pyplot as plt
import numpy as np

x = np.arange(1, 6)
plt.errorbar(x, x**2)
