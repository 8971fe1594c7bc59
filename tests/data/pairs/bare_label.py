import matplotlib.pyplot as plt
import numpy as np

q = np.linspace(0, 2, 21)
plt.plot(q, q**2)
