import numpy as np

years = 8
rate = np.exp(0.03) - 1
print(1000 * (1 + rate) ** years * 0.9995)
