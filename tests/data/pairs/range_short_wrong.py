import matplotlib.pyplot as plt

ns = range(1, 6)
plt.plot(ns, [sum(1 / k**2 for k in range(1, n + 1)) for n in ns], "o-")
