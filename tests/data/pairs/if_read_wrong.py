import numpy as np

rho = 998
v = 0.05
D = 0.06
mu = 1e-3
Q = v * np.pi * D**2 / 4
reynolds = rho * v * (D / 2) / mu
print(f"flow {Q:.4e} m3/s")
print("turbulent" if reynolds > 2300 else "laminar")
