"""One step of the Dormand–Prince 5(4) pair, on SciPy's copy of its tableau."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from scipy.integrate import RK45

from reproduce.model import Floats
from reproduce.solvers.ode45.problem import Problem, Vector

FIFTH_ORDER = np.append(RK45.B, 0)
# SciPy keeps the difference of the two sets of weights. These are the exact fractions again.
FOURTH_ORDER = np.array([float(Fraction(b).limit_denominator(10**6)) for b in FIFTH_ORDER + RK45.E])


@dataclass(frozen=True)
class Step:
    """From (t, y) to (t + h, y_new). The last of the seven stages is the rate at y_new."""

    t: float
    h: float
    y: Vector
    y_new: Vector
    stages: Vector

    @classmethod
    def take(cls, problem: Problem, t: float, y: Vector, rate: Vector, h: float) -> "Step":
        stages = np.empty((7, y.size), dtype=np.result_type(y, rate))
        stages[0] = rate
        for n in range(1, 7):
            node, weights = (RK45.C[n], RK45.A[n, :n]) if n < 6 else (1, RK45.B)
            state = y + weighted_sum(h * weights, stages)
            rate = _stage(problem, t + node * h, state)
            if rate.dtype.kind == "c":
                stages = stages.astype(complex, copy=False)
            stages[n] = rate
        return cls(t, h, y, state, stages)

    def between(self, times: Floats, interpolant: Floats) -> Vector:
        """y at times within the step, a row each.

        The interpolant has a row for each stage: the coefficients of s, s², s³ and s⁴ in that
        stage's weight, where s is the part of the step gone.
        """
        s = (times - self.t) / self.h
        return self.y + self.h * (s[:, None] ** np.arange(1, 5) @ (interpolant.T @ self.stages))


def weighted_sum(weights: Floats, stages: Vector) -> Vector:
    """Summed in order and without BLAS, so that it rounds alike on every processor."""
    return (weights[:, None] * stages[: weights.size]).cumsum(axis=0)[-1]


def _stage(problem: Problem, t: float, y: Vector) -> Vector:
    """Rounding can put the last step's t + h just past the end, where a table of `fun` stops."""
    try:
        return problem.rates(t, y)
    except Exception:
        if problem.covers(t):
            raise
    return problem.rates(problem.end, y)
