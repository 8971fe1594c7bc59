import math


def period(a):
    return math.tau * math.sqrt(a**3 / 398600)
