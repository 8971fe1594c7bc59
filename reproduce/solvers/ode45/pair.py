"""One step of the Dormand–Prince 5(4) pair, on SciPy's copy of its tableau."""

from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np
from scipy.integrate import RK45

from reproduce.model import Floats
from reproduce.solvers.ode45.problem import FLOAT, Problem, Vector

FIFTH_ORDER = np.append(RK45.B, 0)
# SciPy keeps the difference of the two sets of weights. These are the exact fractions again.
FOURTH_ORDER = np.array([float(Fraction(b).limit_denominator(10**6)) for b in FIFTH_ORDER + RK45.E])

# Stage n is the rate at t + NODES[n] h, and at y + h Σ TABLEAU[n, m] (stage m) over those before.
NODES = [*RK45.C.tolist(), 1.0]
TABLEAU = np.vstack([np.pad(RK45.A, ((0, 0), (0, 2))), FIFTH_ORDER])
POWERS = np.arange(1, 5)
MANY_STATES = 4000  # from here on, only a row at a time fits in the processor's cache


class Step(NamedTuple):
    """From (t, y) to (t_new, y_new), over h. The last of the seven stages is the rate at y_new."""

    t: float
    h: float
    t_new: float  # t + h, but exactly the end of the span in the last step
    y: Vector
    y_new: Vector
    stages: Vector

    def states_at(self, times: Floats, interpolant: Floats) -> Vector:
        """y at times within the step, a row each; at its end, the step's own result."""
        if not times.size or (times.size == 1 and times[0] == self.t_new):
            return self.y_new[None] if times.size else np.empty((0, self.y.size))
        states = interpolate((times - self.t) / self.h, self.h, self.y, self.stages, interpolant)
        states[times == self.t_new] = self.y_new
        return states


def interpolate(s: Floats, h: Any, y: Vector, stages: Vector, interpolant: Floats) -> Vector:
    """y at the parts s of a step, or of each step in a stack.

    The interpolant has a row for each stage: the coefficients of s, s², s³ and s⁴ in its weight.
    """
    states = s[..., None] ** POWERS @ (interpolant.T @ stages)
    states *= h
    states += y
    return states


def weights_with(for_error: Floats) -> Floats:
    """For each stage, a column of its weights: in the six sums that follow, and in the error's."""
    return np.vstack([TABLEAU[1:], for_error]).T[:, :, None].copy()


def take_step(
    problem: Problem, t: float, h: float, t_new: float, y: Vector, rate: Vector, weights: Floats
) -> tuple[Step, Vector]:
    """The step, and the sum of its stages for the error. `weights` is scaled by h.

    Each stage is added to all the later sums as it comes. So they are summed in order and without
    BLAS, and round alike on every processor.
    """
    stages = np.empty((7, y.size), dtype=rate.dtype if rate.dtype.kind == "c" else y.dtype)
    stages[0] = rate
    sums = weights[0] * stages[0]
    start = np.float64(t)  # so that in `fun`, 1 / t is infinite at 0, and no error
    for n in range(1, 7):
        state, time = y + sums[0], start + NODES[n] * h
        try:
            rate = problem.rates(time, state if n < 6 else state.copy())
        except Exception:
            # Rounding can put the last step's t + h just past the end, where a table stops.
            if problem.covers(time):
                raise
            rate = problem.rates(problem.end, y + sums[0])
        if rate.dtype is not FLOAT and rate.dtype.kind == "c":
            stages, sums = stages.astype(complex, copy=False), sums.astype(complex, copy=False)
        stages[n] = rate
        sums = sums[1:]
        if y.size < MANY_STATES:
            sums += weights[n, n:] * rate
        else:
            for total, weight in zip(sums, weights[n, n:], strict=True):
                total += weight * rate
    return Step(t, h, t_new, y, state, stages), sums[0]
