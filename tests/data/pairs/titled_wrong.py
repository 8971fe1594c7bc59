import matplotlib.pyplot as plt
import numpy as np

x = np.linspace(0, 1, 41)
y = x**3
plt.plot(x, y)
area_under = y.sum() / 40
plt.title(f"area {area_under:.4f}")
