import numpy as np

t = np.arange(64) / 64
x = np.sin(2 * np.pi * 5 * t) + 0.5 * np.cos(2 * np.pi * 12 * t)
X = np.fft.fft(x)
