import numpy as np

dust = np.array([2.0, 5.0, 9.0])
