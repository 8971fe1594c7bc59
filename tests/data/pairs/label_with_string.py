import matplotlib.pyplot as plt
import numpy as np

x = np.linspace(0, 1, 20)
n = 3
plt.plot(x, x**n, label=f"n = {n}")
area_under = np.trapezoid(x**n, x)
