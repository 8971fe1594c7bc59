import numpy as np

m = 2
k = 50
c = 1
wn = np.sqrt(k / m)
omega_d = wn * np.sqrt(1 - c / (2 * np.sqrt(k * m)))
