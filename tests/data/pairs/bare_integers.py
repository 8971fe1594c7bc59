import numpy as np

B = np.array([[1, 2, 3], [2, 4, 6], [1, 0, 1]])
size2 = np.linalg.norm(B, 2)
print(np.linalg.matrix_rank(B))
print(np.count_nonzero(B))
