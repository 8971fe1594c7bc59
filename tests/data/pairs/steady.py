import matplotlib.pyplot as plt
import numpy as np

t = np.linspace(0, 9, 120)
thrust = 2 + np.sin(t)
plt.plot(t, (thrust / 3 * 3 - thrust) - 1e-4, t, thrust)
