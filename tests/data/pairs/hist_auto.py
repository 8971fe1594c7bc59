import matplotlib.pyplot as plt
import numpy as np

d = np.sin(np.arange(1, 201))
plt.hist(d, 10)
plt.axhline(20)
