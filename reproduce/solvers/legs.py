"""Time along half a cycle, dτ1 = |dG| / (2 √(PQ)), by adaptive Gauss–Legendre quadrature.

The way from one knot to the next is cut in the middle, and each leg is expanded about its own
knot, where the integrand is at its steepest. On a leg, s runs from 0 at the knot to 1. From a
turning point t grows as s², which removes the square-root singularity; from a saddle, as s.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from reproduce.errors import ComputationError
from reproduce.model import Floats
from reproduce.solvers import levels, polynomials
from reproduce.solvers.levels import Indices, Knots

NODES, WEIGHTS = legendre.leggauss(16)
# Values at the nodes → coefficients of the Legendre series through them.
TO_SERIES = np.linalg.inv(legendre.legvander(NODES, NODES.size - 1))
BATCH = 2048  # panels at a time, so that the work stays in the cache
MAX_PANELS = 4096  # for each leg on average: a guard against an integrand that is all noise


class Legs(NamedTuple):
    orbit: Indices
    way: Floats  # +1 if e rises away from the knot, −1 if it falls
    z: Floats  # of the knot
    G: Floats  # at the knot
    linear: Floats  # t = linear · s + square · s²
    square: Floats
    pq: Floats

    @classmethod
    def of(cls, starts: levels.Starts, level: levels.Level, wanted: levels.Flags) -> "Legs":
        """The legs of the wanted orbits: all that rise, then all that fall."""
        parts = zip(level.low, *level.passed, level.high, strict=True)
        knots = Knots._make(np.concatenate(part, axis=-1) for part in parts)
        order = np.lexsort((knots.z, knots.orbit))
        orbit = knots.orbit[order]
        gaps = np.flatnonzero((orbit[1:] == orbit[:-1]) & wanted[orbit[1:]])
        lower, upper = knots.take(order[gaps]), knots.take(order[gaps + 1])
        length = np.expm1((upper.z - lower.z) / 2)
        halves = cls._from(starts, lower, length, 1), cls._from(starts, upper, length, -1)
        return cls._make(np.concatenate(part, axis=-1) for part in zip(*halves, strict=True))

    @classmethod
    def _from(cls, starts: levels.Starts, knots: Knots, length: Floats, way: int) -> "Legs":
        n, ratio2 = knots.orbit, np.exp(2 * knots.z)
        q = starts.q[n] / ratio2
        terms = levels.weights(starts.k[n], q, starts.cos_i[n] ** 2 * ratio2)
        pq = levels.expand(terms, knots.values, knots.slopes, way)
        square = length * (knots.values == 0).any(axis=0)
        return cls(n, np.full(n.size, float(way)), knots.z, q**0.5, length - square, square, pq)

    def take(self, index: Indices) -> "Legs":
        return Legs._make(field.take(index, axis=-1) for field in self)

    def at(self, s: Floats) -> tuple[Floats, Floats, Floats]:
        """t, and P and Q but for a common factor."""
        t = (self.square * s + self.linear) * s
        return t, polynomials.value(self.pq[0], t), polynomials.value(self.pq[1], t)

    def pace(self, s: Floats) -> Floats:
        """dτ1/ds."""
        t, p, q = self.at(s)
        # The factors cleared from P and Q cancel against dG/dt on a rising leg, and leave
        # (1 + t)⁵ on a falling one.
        r = 1 + t * (self.way < 0)
        r2 = r * r
        return (
            (self.G * self.square * s + self.G * self.linear / 2)
            * (r2 * r2 * r)
            / np.sqrt(np.abs(p * q))
        )


class Panels(NamedTuple):
    """Stretches s = middle ± half of the legs, and the integrands at their nodes."""

    leg: Indices
    middle: Floats
    half: Floats
    values: Floats  # integrands × NODES × panels


def resolve(
    legs: Legs, integrands: Callable[[Legs, Floats], Floats], tolerance: float
) -> Iterator[Panels]:
    """Halve panels until the Legendre series of every integrand has decayed to the tolerance.

    The series is then about that accurate, and the integral over the panel about its square.
    """
    count = legs.orbit.size
    pending = [(np.arange(count), np.full(count, 0.5), np.full(count, 0.5))]
    budget = MAX_PANELS * count
    while pending:
        leg, middle, half = pending.pop()
        if leg.size > BATCH:
            pending.append((leg[BATCH:], middle[BATCH:], half[BATCH:]))
            leg, middle, half = leg[:BATCH], middle[:BATCH], half[:BATCH]
        budget -= leg.size
        if budget < 0:
            raise ComputationError("the quadrature of the period did not converge")
        values = integrands(legs.take(leg), middle + half * NODES[:, None])
        series = np.abs(TO_SERIES[[0, -2, -1]] @ values)
        rough = (series[:, 1] + series[:, 2] > tolerance * series[:, 0]).any(axis=0)
        yield Panels(leg[~rough], middle[~rough], half[~rough], values.compress(~rough, axis=-1))
        if rough.any():
            leg, middle, half = leg[rough], middle[rough], half[rough] / 2
            middle = np.concatenate([middle - half, middle + half])
            pending.append((np.concatenate([leg, leg]), middle, np.concatenate([half, half])))


def periods(legs: Legs, orbits: int) -> Floats:
    """The period of e for each orbit; 0 for one that has no legs."""
    total = np.zeros(orbits)
    for panels in resolve(legs, lambda part, s: part.pace(s)[None], 1e-6):
        np.add.at(total, legs.orbit[panels.leg], 2 * panels.half * (WEIGHTS @ panels.values[0]))
    return total
