import numpy as np

t = np.linspace(0, 5, 51)
y = np.exp(-t * 2) * np.sin(3 * t)
np.savetxt("size_read_out_py.csv", y)
print(f"Saved {len(y)} samples")
