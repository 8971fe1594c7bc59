import numpy as np

r = 0.05
growth = 1 + r
print(f"growth {growth:.3f}")
table = np.column_stack([np.arange(1, 6), 1000 * growth * np.arange(1, 6)])
