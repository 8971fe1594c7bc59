"""Octave's rules for the step, checked against Octave 7 to 11.

The order of operations matters on sensitive problems. With the error taken as a difference of two
results, and the growth as a product of two roots, the steps equal Octave's to the bit.
"""

import math

import numpy as np
from scipy.integrate import RK45

from reproduce.model import Floats
from reproduce.solvers.ode45.pair import FOURTH_ORDER, Step, weights_with
from reproduce.solvers.ode45.problem import Problem, Vector

EPS = float(np.finfo(float).eps)
WEIGHTS = weights_with(FOURTH_ORDER)


class Rules:
    refine = 1  # as in Octave 7; later versions default to 4
    interpolant = RK45.P
    tests_listed_times = True  # for events, as Octave 7 does

    def __init__(self, problem: Problem, rate: Vector) -> None:
        self.problem = problem
        self.atol = np.full(problem.y0.shape, problem.atol)  # faster than one number
        self.longest = min(problem.max_step or problem.length / 10, problem.length)
        self.size = min(problem.first_step or self._first_size(rate), self.longest)
        # Octave can fall a rounding error short of the end and add a step that long; we do not.
        latest = np.abs(problem.times[np.isfinite(problem.times)]).max()
        self.sliver = min(16 * math.ulp(latest), self.longest / 2)

    def propose(self, t: float) -> tuple[float, float]:
        """The next step, and the time at which it ends."""
        left = self.problem.end - t
        self.size = min(self.size, abs(left))
        h = math.copysign(self.size, left)
        return h, self.problem.end if abs(self.problem.end - (t + h)) <= self.sliver else t + h

    def weights(self, h: float) -> Floats:
        return h * WEIGHTS

    def error(self, step: Step, total: Vector) -> float:
        """As a part of what is allowed. `total` is the step of the fourth order."""
        fourth = step.y + total
        size = np.maximum(np.abs(step.y), np.abs(step.y_new))
        return float(np.maximum.reduce(self._scaled(step.y_new - fourth, size)))

    def adapt(self, t: float, error: float) -> bool:
        """Size the next attempt, which starts at t. False if the step has vanished."""
        growth = 0.38 ** (1 / 6) * (1 / (error + EPS)) ** (1 / 6)
        self.size = min(self.size * min(max(growth, 0.8), 1.5), self.longest)
        return self.size > max(math.ulp(t), 1e-300)

    def _scaled(self, vector: Vector, size: Vector) -> Vector:
        return np.abs(vector) / np.maximum(self.atol, self.problem.rtol * size)

    def _first_size(self, rate: Vector) -> float:
        """Hairer's rule. Its probe goes forwards whichever way the integration runs.

        So it can leave the span, and with it a table that `fun` reads. Octave then gets NaN, and
        judges by the other components; a Python function may raise, which we take for all NaN.
        """

        def norm(vector: Vector) -> float:
            return float(np.fmax.reduce(self._scaled(vector, np.abs(vector)), initial=0))

        t, y = self.problem.start, self.problem.y0
        size, speed = norm(y), norm(rate)
        probe = 1e-6 if min(size, speed) < 1e-5 else 0.01 * size / speed
        try:
            change = norm(self.problem.rates(t + probe, y + probe * rate) - rate)
        except Exception:
            if self.problem.covers(t + probe):
                raise
            change = 0.0
        fastest = max(speed, change / probe)
        step = max(1e-6, probe / 1000) if fastest <= 1e-15 else (0.01 / fastest) ** (1 / 6)
        return min(100 * probe, step)
