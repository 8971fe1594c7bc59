import matplotlib.pyplot as plt
import numpy as np

f = np.linspace(1, 9, 40)
plt.plot(f, 20 * np.log10(abs(7 * (f * 1j + 3) / (f * 1j + 3))))
