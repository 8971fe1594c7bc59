import matplotlib.pyplot as plt
import numpy as np

n = np.arange(1, 7)
plt.bar(n, [9, 12, 8, 11, 10, 10])
plt.plot(n, 10 + 0.1 * n, "r")
plt.legend(["observed", "expected"])
