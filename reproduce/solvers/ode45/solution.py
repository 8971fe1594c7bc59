"""The result of `ode45`: the pair (t, y), which can also be called for y at other times."""

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from reproduce.errors import BadInput
from reproduce.model import Floats
from reproduce.model.domain import checked
from reproduce.solvers.ode45.problem import Vector

if TYPE_CHECKING:
    from reproduce.solvers.ode45.pair import Step

MAX_KEPT_BYTES = 100_000_000
# Large steps are copied into blocks: fresh memory comes far faster in large pieces.
BLOCK_BYTES = 16_000_000
STEP_BYTES = 500  # that a step takes beside its numbers


class Path:
    """The accepted steps, for as long as they fit in MAX_KEPT_BYTES."""

    def __init__(self, interpolant: Floats) -> None:
        self.interpolant = interpolant
        self.steps: list[Step] = []
        self.size = 0  # in bytes
        self.spare: list[Vector] = []

    def add(self, step: "Step") -> None:
        self.size += step.stages.nbytes + step.y_new.nbytes + STEP_BYTES
        if self.size > MAX_KEPT_BYTES:
            self.steps, self.spare = [], []
        elif step.stages.nbytes < BLOCK_BYTES // 500 or step.stages.dtype != float:
            self.steps.append(step)
        else:
            count = BLOCK_BYTES // step.stages.nbytes + 1
            self.spare = self.spare or list(np.empty((count, *step.stages.shape)))
            stages = self.spare.pop()
            stages[:] = step.stages
            self.steps.append(step._replace(stages=stages))

    def states_at(self, times: Floats) -> Vector:
        if not self.steps:
            raise BadInput(
                f"this run's steps took over {MAX_KEPT_BYTES // 10**6} MB, and were not kept: "
                "list the times that you want in t_span"
            )
        direction = np.sign(self.steps[0].h)
        ends = direction * np.array([step.t_new for step in self.steps])
        owners = np.searchsorted(ends, direction * times)
        order = np.argsort(owners, kind="stable")
        groups = np.split(order, np.flatnonzero(np.diff(owners[order])) + 1)
        rows = [self.steps[owners[x[0]]].states_at(times[x], self.interpolant) for x in groups]
        return np.concatenate(rows)[np.argsort(order)]


class Solution(tuple):
    """The pair (t, y), with the events and the counts of steps as attributes."""

    te: Floats  # when each event came
    ye: Vector  # the state then, a row each
    ie: Vector  # which of the event functions it was, from 0
    steps: int  # accepted
    failed: int  # rejected
    _path: Path

    @property
    def t(self) -> Floats:
        return self[0]

    @property
    def y(self) -> Vector:
        return self[1]

    def __call__(self, times: ArrayLike) -> Vector:
        """y at any times within the run, like `deval`: a row for each, or one row for a number."""
        wanted = checked("times", times)
        first, last = sorted((self.t[0], self.t[-1]))
        if (outside := wanted[(wanted < first) | (wanted > last)]).size:
            raise BadInput(
                f"times must lie within the run, {first:.17g} to {last:.17g}, got {outside[0]:.17g}"
            )
        states = self._path.states_at(wanted.ravel()) if wanted.size else self.y[:0]
        states = states if self.y.dtype.kind == "c" else states.real
        return states.reshape(*wanted.shape, self.y.shape[1])
