import matplotlib.pyplot as plt
import numpy as np

t = np.linspace(0, 2, 40)
plt.plot(t, np.exp(-t), "r", label="heating")  # the labels are crossed
plt.plot(t, 1 - np.exp(-3 * t), "b", label="cooling")
plt.legend()
