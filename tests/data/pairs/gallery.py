import os

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.animation import FuncAnimation

S = float(os.environ.get("SLIP", 1))


def new(**options):
    return plt.figure().add_subplot(**options)


x, n, t = np.linspace(0.1, 2, 40), np.arange(1, 7), np.linspace(0, 5, 400)
X, Y = np.meshgrid(np.linspace(0, 1, 11), np.linspace(0, 3, 16))
new().plot(x[::-1], S * np.cos(x[::-1]), x, S * np.sin(x))
new().plot(S * x**3)
new().plot(x * np.cos(x), S * x * np.sin(x))
new(projection="3d").plot(np.cos(t), np.sin(t), S * t)
s = np.linspace(0, 5, 173)
new().plot(np.cos(s) * (1 + s), S * np.sin(s) * (1 + s))
ax = new()
ax.bar(np.arange(6) - 0.2, S * n**2, 0.4)
ax.bar(np.arange(6) + 0.2, S * (7 - n), 0.4)
new().barh(2000 + n, S * np.sqrt(n))
new().errorbar(n, S * np.log(n), 0.1 * n, fmt="o", capsize=3)
new().step(n, S / n, where="post")
new(projection="polar").plot(t, S * (2 + np.cos(3 * t)))
new(projection="3d").scatter(n[::-1], n[::-1] ** 2, S * n[::-1] ** 3)
new().hist(np.arange(1, 91) ** 2 % 7, np.arange(8) - 0.5, weights=np.full(90, S))
new().fill_between(x, S * np.tanh(x))
new(projection="3d").plot_surface(X.T, Y.T, S * (X * Y**2).T)
U, V = np.meshgrid(np.linspace(0, 1, 50), np.linspace(0, 3, 60))
plt.colorbar(new().contourf(U, V, S * np.sin(U + V)))
magic = [[17, 24, 1, 8, 15], [23, 5, 7, 14, 16], [4, 6, 13, 20, 22], [10, 12, 19, 21, 3]]
new().imshow(S * np.array([*magic, [11, 18, 25, 2, 9]]))
new().imshow(S * np.cos(X - Y)[::-1], extent=[0, 1, 0, 3])
new().quiver(X.T, Y.T, -Y.T, S * X.T)
ax = new()
ax.plot(x, S / x)
ax.twinx().semilogy(x, np.exp(-9 * x) * np.where(x > 1.9, S, 1))
new().plot(x, S * np.arctan(x))
s = np.linspace(0, 4, 900)
new().plot(s, S * s * np.exp(-s))
new().plot(np.arange(7), S * np.arange(7) ** 1.5)
plt.axhline(S * 3)
plt.plot([0, 6], [0, S * 9])
new().scatter(n, S * np.cos(n))
new().plot(x, S * x**0.3)
(wave,) = new().plot(x, S * x)
movie = FuncAnimation(plt.gcf(), lambda k: wave.set_ydata(S * np.sin(k * x + 1)), [1, 2, 3])
plt.show()
