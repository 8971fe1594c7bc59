import matplotlib.pyplot as plt
import numpy as np

x = np.linspace(-2, 2, 41)
y = np.linspace(0, 10, 31)
X, Y = np.meshgrid(x, y)
plt.contourf(np.exp(-(X**2)) * np.sin(Y))
