import matplotlib.pyplot as plt
import numpy as np

TH, R = np.meshgrid(np.linspace(0, 2 * np.pi, 37), np.linspace(0.1, 1, 10))
ax = plt.subplot(projection="polar")
ax.contourf(TH, R, R**2 * np.cos(2 * TH))
