"""Time along half a cycle, dτ1 = |dG| / (2 √(PQ)), by adaptive Gauss–Legendre quadrature.

On each arc P and Q are expanded about its own breakpoint, where the integrand is at its steepest.
From a turning point t grows as s², which removes the square-root singularity; from a saddle, as s.
`__init__.py` defines the terms.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from reproduce.errors import ComputationError
from reproduce.model import Floats
from reproduce.solvers.integrals import polynomials, turning_points
from reproduce.solvers.integrals.turning_points import (
    Breakpoints,
    Flags,
    Indices,
    InitialElements,
    PhaseCurve,
)

NODES, WEIGHTS = legendre.leggauss(16)
# Values at the nodes → coefficients of the Legendre series through them.
TO_SERIES = np.linalg.inv(legendre.legvander(NODES, NODES.size - 1))
BATCH = 2048  # panels at a time, so that the work stays in the cache
MAX_PANELS = 4096  # for each arc on average: a guard against an integrand that is all noise


class Arcs(NamedTuple):
    orbit: Indices
    direction: Floats  # +1 if e rises away from the breakpoint, −1 if it falls
    z: Floats  # of the breakpoint
    G: Floats  # at the breakpoint
    linear: Floats  # t = linear · s + square · s²
    square: Floats
    polynomial: Floats  # P and Q in powers of t, but for a common factor

    @classmethod
    def of(cls, initial: InitialElements, curve: PhaseCurve, wanted: Flags) -> "Arcs":
        """The arcs of the wanted orbits: all that rise, then all that fall."""
        parts = zip(curve.lowest, *curve.saddles, curve.highest, strict=True)
        points = Breakpoints._make(np.concatenate(part, axis=-1) for part in parts)
        order = np.lexsort((points.z, points.orbit))
        orbit = points.orbit[order]
        gaps = np.flatnonzero((orbit[1:] == orbit[:-1]) & wanted[orbit[1:]])
        lower, upper = points.take(order[gaps]), points.take(order[gaps + 1])
        length = np.expm1((upper.z - lower.z) / 2)
        halves = cls._from(initial, lower, length, 1), cls._from(initial, upper, length, -1)
        return cls._make(np.concatenate(part, axis=-1) for part in zip(*halves, strict=True))

    @classmethod
    def _from(
        cls, initial: InitialElements, points: Breakpoints, length: Floats, direction: int
    ) -> "Arcs":
        n, ratio2 = points.orbit, np.exp(2 * points.z)
        q = initial.q[n] / ratio2
        terms = turning_points.pq_terms(initial.k[n], q, initial.cos_i[n] ** 2 * ratio2)
        polynomial = turning_points.expand(terms, points.pq, points.pq_slopes, direction)
        square = length * (points.pq == 0).any(axis=0)
        directions = np.full(n.size, float(direction))
        return cls(n, directions, points.z, q**0.5, length - square, square, polynomial)

    def take(self, index: Indices) -> "Arcs":
        return Arcs._make(field.take(index, axis=-1) for field in self)

    def at(self, s: Floats) -> tuple[Floats, Floats, Floats]:
        """t, and P and Q but for a common factor."""
        t = (self.square * s + self.linear) * s
        return t, polynomials.value(self.polynomial[0], t), polynomials.value(self.polynomial[1], t)

    def dtau_ds(self, s: Floats) -> Floats:
        t, p, q = self.at(s)
        # The factors cleared from P and Q cancel against dG/dt on a rising arc, and leave
        # (1 + t)⁵ on a falling one.
        r = 1 + t * (self.direction < 0)
        r2 = r * r
        return (
            (self.G * self.square * s + self.G * self.linear / 2)
            * (r2 * r2 * r)
            / np.sqrt(np.abs(p * q))
        )


class Panels(NamedTuple):
    """Stretches s = middle ± half of the arcs, and the integrands at their nodes."""

    arc: Indices
    middle: Floats
    half: Floats
    values: Floats  # integrands × NODES × panels


def resolve(
    arcs: Arcs, integrands: Callable[[Arcs, Floats], Floats], tolerance: float
) -> Iterator[Panels]:
    """Halve panels until the Legendre series of every integrand has decayed to the tolerance.

    The series is then about that accurate, and the integral over the panel about its square.
    """
    count = arcs.orbit.size
    pending = [(np.arange(count), np.full(count, 0.5), np.full(count, 0.5))]
    budget = MAX_PANELS * count
    while pending:
        arc, middle, half = pending.pop()
        if arc.size > BATCH:
            pending.append((arc[BATCH:], middle[BATCH:], half[BATCH:]))
            arc, middle, half = arc[:BATCH], middle[:BATCH], half[:BATCH]
        budget -= arc.size
        if budget < 0:
            raise ComputationError("the quadrature of the period did not converge")
        values = integrands(arcs.take(arc), middle + half * NODES[:, None])
        series = np.abs(TO_SERIES[[0, -2, -1]] @ values)
        rough = (series[:, 1] + series[:, 2] > tolerance * series[:, 0]).any(axis=0)
        yield Panels(arc[~rough], middle[~rough], half[~rough], values.compress(~rough, axis=-1))
        if rough.any():
            arc, middle, half = arc[rough], middle[rough], half[rough] / 2
            middle = np.concatenate([middle - half, middle + half])
            pending.append((np.concatenate([arc, arc]), middle, np.concatenate([half, half])))


def periods(arcs: Arcs, orbits: int) -> Floats:
    """The period of e for each orbit; 0 for one that has no arcs."""
    total = np.zeros(orbits)
    for panels in resolve(arcs, lambda part, s: part.dtau_ds(s)[None], 1e-6):
        np.add.at(total, arcs.orbit[panels.arc], 2 * panels.half * (WEIGHTS @ panels.values[0]))
    return total
