"""The port of swing.m."""

import matplotlib.pyplot as plt
import numpy as np
from scipy.integrate import solve_ivp


def pendulum(t: float, y: np.ndarray) -> list[float]:
    return [y[1], -np.sin(y[0]) - 0.1 * y[1]]


t = np.linspace(0, 20, 201)
y = solve_ivp(pendulum, (0, 20), [2 * np.pi / 3, 0], t_eval=t, rtol=1e-8).y.T
plt.plot(t, np.degrees(y[:, 0]), label="angle")
plt.xlabel("time")
plt.ylabel("degrees")
