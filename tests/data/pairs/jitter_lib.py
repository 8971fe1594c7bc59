import numpy as np


def jitter(n):
    return np.random.default_rng(3).standard_normal(n)
