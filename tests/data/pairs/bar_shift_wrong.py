import matplotlib.pyplot as plt
import numpy as np
from scipy.special import factorial

k = np.arange(7)
p = np.exp(-2) * 2.0**k / factorial(k)
plt.bar(k + 1, p)
