import time

import numpy as np

start = time.time()
A = np.array([[4, 1], [2, 3]]) / 7
for j in range(2):
    print(f"column {j} has norm {np.linalg.norm(A[:, j])}")
inverse = np.linalg.inv(A)
print("inverse =", inverse)
print(f"residual {np.linalg.norm(inverse @ A - np.eye(2)):.2e}")
print(f"Elapsed time is {time.time() - start} seconds.")
