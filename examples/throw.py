"""A port of throw.m, with one slip. docs/compare.md finds it."""

import matplotlib.pyplot as plt
import numpy as np

g = 9.81
speed = 20
angle = 35
up = speed * np.sin(angle)
flight = 2 * up / g
t = np.linspace(0, flight, 50)
plt.plot(t, up * t - g * t**2 / 2, label="height")
print(f"Time of flight: {flight:.3f} s")
