import numpy as np

area = np.pi * 1.7**2
