import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import odeint

t = np.arange(301) * 0.01
c = odeint(lambda c, t: 3 * c * (1 - c), 0.1, t)[:, 0]
plt.plot(t, c)
