import numpy as np

R = 50
L = 1e-6
C = 1e-9
den = np.array([-2 * np.pi * L * C, R * C, 1])
