import numpy as np

Z = np.array([[1.5, 2.5], [3.5, 4.5]]) ** 2
