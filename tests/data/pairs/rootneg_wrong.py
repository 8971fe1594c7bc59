import matplotlib.pyplot as plt
import numpy as np

x = np.linspace(-1, 1, 21)
root = np.sqrt(x)  # NumPy warns about this very line
plt.plot(x, root.real)
