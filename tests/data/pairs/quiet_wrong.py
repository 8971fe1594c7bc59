import numpy as np

shake = False
area = np.pi * 1.7**3  # wrong power; no random number is ever drawn
if shake:
    area += np.random.default_rng(0).normal()
