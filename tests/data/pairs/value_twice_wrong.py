from scipy.optimize import brentq


def f(x):
    return x**3 - 2 * x - 5


def newton(x):
    for _k in range(8):
        x = x + f(x) / (3 * x**2 - 2)
    return x


r1 = brentq(f, 2, 3)
r2 = newton(2.0)
