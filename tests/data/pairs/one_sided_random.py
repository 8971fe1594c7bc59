import numpy as np

noise = np.array([0.3, -1.1, 0.8, 0.05, -0.6])  # saved from an earlier run
spread = noise.std(ddof=1)
