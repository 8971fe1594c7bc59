"""MATLAB's rules for the step, checked against output that its users have published.

docs/porting.md has that evidence. It fixes STRETCH only to between 1.08 and 1.2.
"""

import math

import numpy as np

from reproduce.model import Floats
from reproduce.solvers.ode45.pair import FIFTH_ORDER, FOURTH_ORDER, Step, weights_with
from reproduce.solvers.ode45.problem import Problem, Vector

STRETCH = 1.1  # a step that would reach the end if it were this much longer goes there
WEIGHTS = weights_with(FIFTH_ORDER - FOURTH_ORDER)
FOR_ERROR = WEIGHTS[:, -1]


class Rules:
    refine = 4
    tests_listed_times = False  # for events: only the ends of steps
    interpolant = np.array(
        [
            [1, -183 / 64, 37 / 12, -145 / 128],
            [0, 0, 0, 0],
            [0, 1500 / 371, -1000 / 159, 1000 / 371],
            [0, -125 / 32, 125 / 12, -375 / 64],
            [0, 9477 / 3392, -729 / 106, 25515 / 6784],
            [0, -11 / 7, 11 / 3, -55 / 28],
            [0, 3 / 2, -4, 5 / 2],
        ]
    )

    def __init__(self, problem: Problem, rate: Vector) -> None:
        self.problem = problem
        self.longest = min(problem.max_step or problem.length / 10, problem.length)
        self.floor = np.full(problem.y0.shape, problem.atol / problem.rtol)  # below it, atol rules
        self.size = problem.first_step or self._first_size(rate)
        if min(self.size, self.longest) == np.inf:  # at rest, with no end: any step will do
            self.size = 1.0
        self.rejections = 0  # of the step in hand

    def propose(self, t: float) -> tuple[float, float]:
        """The next step, and the time at which it ends."""
        left = self.problem.end - t
        self.size = max(min(self.size, self.longest), _shortest(t))
        reach = self.size if self.rejections else STRETCH * self.size
        if reach >= abs(left):
            self.size = abs(left)
            return left, self.problem.end
        h = math.copysign(self.size, left)
        return h, t + h

    def weights(self, h: float) -> Floats:
        weights = h * WEIGHTS
        weights[:, -1] = FOR_ERROR  # the error is scaled by h last, which rounds differently
        return weights

    def error(self, step: Step, difference: Vector) -> float:
        """As a part of what is allowed. `difference` is between the two orders' mean rates."""
        size = np.maximum(np.abs(step.y), np.abs(step.y_new))
        return abs(step.h) * self._norm(difference, size) / self.problem.rtol

    def adapt(self, t: float, error: float) -> bool:
        """Size the next attempt, which starts at t. False if the step has vanished."""
        factor = 0.8 / error ** (1 / 5) if error else np.inf
        if error <= 1:
            if not self.rejections:
                self.size *= min(5, factor)
            self.rejections = 0
            return True
        if self.size <= _shortest(t):
            return False
        self.size *= 0.5 if self.rejections else max(0.1, factor)
        self.rejections += 1
        return True

    def _norm(self, vector: Vector, size: Vector) -> float:
        return float(np.maximum.reduce(np.abs(vector) / np.maximum(size, self.floor)))

    def _first_size(self, rate: Vector) -> float:
        gaps = np.abs(np.diff(self.problem.times))
        speed = self._norm(rate, np.abs(self.problem.y0))
        by_speed = 0.8 * self.problem.rtol ** (1 / 5) / speed if speed else np.inf
        return min(float(gaps[gaps > 0][0]), by_speed)


def _shortest(t: float) -> float:
    return max(16 * math.ulp(t), 1e-300)
