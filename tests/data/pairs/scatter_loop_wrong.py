import matplotlib.pyplot as plt
import numpy as np

for k in range(1, 7):
    plt.scatter(k, np.sqrt(k), 400 / k)
