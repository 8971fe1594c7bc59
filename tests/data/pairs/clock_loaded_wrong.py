import numpy as np
from scipy.io import loadmat

d = loadmat("clock_loaded_data.mat", squeeze_me=True)
time, speed = d["time"], d["speed"]
distance = np.trapezoid(time, speed)
top = speed.max()
print(f"distance {distance:.3f} m")
print(f"top speed {top:.3f}")
