import numpy as np

r = np.arange(1, 6)
total = np.sum(r**2)
stress = 250 / r
print(f"total {total}")
np.savetxt("fid_write_out_py.txt", 1e-3 * stress, fmt="%.4f")
