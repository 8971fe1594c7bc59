# Figure 8 as a plain script: the port of fig8.m. Against MATLAB's results, set like="matlab".
import matplotlib.pyplot as plt
import numpy as np
from numpy import cos, sin, sqrt

from reproduce import ode45


def rates(t, y, k):
    e, i, g, q = y[0], y[1], y[2], 1 - y[0] ** 2
    de = e * sqrt(q) * sin(i) ** 2 * sin(2 * g) / 2
    di = -(e**2) * sin(i) * cos(i) * sin(2 * g) / (2 * sqrt(q))
    dg = -k * (1 - 5 * cos(i) ** 2) / q**2
    dg += (2 * q / 5 + sin(g) ** 2 * (e**2 - sin(i) ** 2)) / sqrt(q)
    dh = -2 * k * cos(i) / q**2 - cos(i) * (q / 5 + e**2 * sin(g) ** 2) / sqrt(q)
    return [de, di, dg, dh]


k, e0, i0, g0 = 0.3, 0.3297, np.radians(75), np.radians([35, 75, 90])
tau, G = np.linspace(0, 50, 501), np.zeros((501, 3))
for n in range(3):
    t, y = ode45(rates, tau, [e0, i0, g0[n], 0], rtol=1e-6, atol=1e-8, args=(k,), like="octave")
    G[:, n] = y[:, 2]
plt.plot(tau, G, label=["35", "75", "90"])
plt.gca().set(xlabel=r"$\tau_1$", ylabel="g, rad")
plt.legend()
plt.show()
