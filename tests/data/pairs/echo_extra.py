import numpy as np

P = np.array([[8, 1, 6], [3, 5, 7], [4, 9, 2]]) / 7
Q = P * P
print("rows:", len(P))
