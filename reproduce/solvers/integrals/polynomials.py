"""Many polynomials at once: a column each, with row j holding the coefficients of t^j."""

import numpy as np
from numpy.typing import NDArray

from reproduce.model import Floats

MAX_ITERATIONS = 200


def value(coefficients: Floats, t: Floats) -> Floats:
    """Horner's rule, in place: twice as fast as numpy's polyval on these shapes."""
    total = coefficients[-1] * t
    for row in coefficients[-2:0:-1]:
        total += row
        total *= t
    total += coefficients[0]
    return total


def value_and_slope(coefficients: Floats, t: Floats) -> tuple[Floats, Floats]:
    total, slope = coefficients[-1] * t + coefficients[-2], coefficients[-1].copy()
    for row in coefficients[-3::-1]:
        slope *= t
        slope += total
        total *= t
        total += row
    return total, slope


def root(coefficients: Floats, low: Floats, high: Floats, guess: Floats) -> Floats:
    """The one root between 0 ≤ low and high, where each polynomial falls through zero.

    Newton's method inside a shrinking bracket, to full relative precision. A step that leaves
    the bracket or fails to halve gives way to bisection, which is geometric because a bracket
    can span thirty decades.
    """
    found = np.empty_like(high)
    active: NDArray[np.intp] = np.arange(high.size)
    t = np.where((guess > low) & (guess < high), guess, _middle(low, high))
    previous = np.full_like(t, np.inf)
    for _ in range(MAX_ITERATIONS):
        if not active.size:
            break
        f, slope = value_and_slope(coefficients, t)
        low, high = np.where(f > 0, t, low), np.where(f > 0, high, t)
        with np.errstate(all="ignore"):
            newton = t - f / slope
        step = np.abs(newton - t)
        trusted = (newton >= low) & (newton <= high) & (newton > 0) & (step <= previous / 2)
        done = (trusted & (step <= 1e-12 * t)) | (high - low <= 1e-15 * high)
        following = np.where(trusted, newton, _middle(low, high))
        t, previous = following, np.abs(following - t)
        found[active] = t
        if done.any():
            rest = np.flatnonzero(~done)
            active = active[rest]
            t, low, high, previous = t[rest], low[rest], high[rest], previous[rest]
            coefficients = coefficients.take(rest, axis=1)
    return found


def _middle(low: Floats, high: Floats) -> Floats:
    return np.where(low > 0, np.sqrt(low) * np.sqrt(high), np.minimum(high / 2, 1))
