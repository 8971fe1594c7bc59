import matplotlib.pyplot as plt
import numpy as np

x = np.arange(0, 5.1, 0.5)
y = 2 * x + np.sin(3 * x)
p = np.polyfit(x, y, 1)
R2 = np.sum((y - np.polyval(p, x)) ** 2) / np.sum((y - y.mean()) ** 2)
plt.plot(x, y, "o", x, np.polyval(p, x))
plt.text(1, 8, f"explained: {100 * R2:.1f}%")
