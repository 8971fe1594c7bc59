import numpy as np

M = 5.972e24
G = 6.674e-11
r = 7e6
state = np.array([M * 1.0123, np.sqrt(2 * G * M / r)])
