import numpy as np

v = 20
th = 35 * np.pi / 180
g = 9.81
print(f"Range: {v**2 * np.sin(2 * th) / g:.2f} m")
print(f"Time of flight: {v * np.sin(th) / g:.3f} seconds")
