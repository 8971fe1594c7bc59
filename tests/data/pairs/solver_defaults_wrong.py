import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import solve_ivp

t = np.linspace(0, 10, 300)
y = solve_ivp(lambda t, y: [y[1], -0.301 * y[1] - np.sin(y[0])], (0, 10), [1, 0], t_eval=t).y
plt.plot(t, y[0])
