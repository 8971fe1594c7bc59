import time

import numpy as np

ns = [10, 20, 40]
exact = 1 - np.cos(1)
results = np.zeros((3, 3))
for k in range(3):
    t0 = time.time()
    x = np.linspace(0, 1, ns[k])
    results[k] = [ns[k], np.trapezoid(np.sin(x)), time.time() - t0]
print(f"exact {exact:.6f}")
