import matplotlib.pyplot as plt
import numpy as np
from scipy.io import loadmat

depth = loadmat("stored.mat")["depth"].ravel()
plt.plot(depth, np.log(depth))
