"""The port of period.m. It takes the exact integral in place of the series."""

import matplotlib.pyplot as plt
import numpy as np
from scipy.special import ellipk

amplitude = np.linspace(0, 60, 31)
plt.plot(amplitude, 2 / np.pi * ellipk(np.sin(np.radians(amplitude) / 2) ** 2), label="period")
