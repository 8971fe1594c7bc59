import numpy as np

m = [1.5, 2.5, 4.0]
body = [{"v": np.sqrt(2 * 9.81 * k), "energy": m[k - 1] * 2 * 9.81 * k} for k in (1, 2, 3)]
print(f"fastest {3.6 * body[2]['v']:.3f} km/h")
