import numpy as np

d = np.arange(1, 5) ** 2
