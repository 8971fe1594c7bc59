"""The rows of the result: so many for each step, or those at the listed times."""

import numpy as np

from reproduce.model import Floats
from reproduce.solvers.ode45.pair import Step, interpolate
from reproduce.solvers.ode45.problem import Problem, Vector

BATCH = 200  # steps whose rows are found together, which spares most of NumPy's overhead
FEW_STATES = 100  # with more, there is no overhead to spare


class Rows:
    def __init__(self, problem: Problem, refine: int, interpolant: Floats) -> None:
        self.wanted, self.interpolant = problem.times, interpolant
        self.listed = problem.times.size > 2
        self.direction = np.sign(problem.end - problem.start)
        self.rising, self.parts = self.direction * self.wanted, np.arange(1, refine + 1) / refine
        first = int(np.count_nonzero(problem.times == problem.start))
        self.times, self.states = [problem.times[:first]], [np.tile(problem.y0, (first, 1))]
        self.waiting: list[Step] = []

    def of(self, step: Step, stop: float | None = None) -> tuple[Floats, Vector]:
        """The times and states of one step, which an event may have cut short at `stop`."""
        end = step.t_new if stop is None else stop
        if self.listed:
            limits = self.direction * step.t, self.direction * end
            times = self.wanted[slice(*self.rising.searchsorted(limits, side="right"))]
            if stop is not None and stop not in times:
                times = np.append(times, stop)
        else:
            times = step.t + (end - step.t) * self.parts
            times[-1] = end
        return times, step.states_at(times, self.interpolant)

    def add(self, times: Floats, states: Vector) -> None:
        self._flush()
        self.times.append(times)
        self.states.append(states)

    def add_later(self, step: Step) -> None:
        """The rows of a whole step, for a caller that does not need them yet."""
        if self.listed or step.y.size > FEW_STATES or step.stages.dtype.kind == "c":
            self.add(*self.of(step))
            return
        self.waiting.append(step)
        if len(self.waiting) == BATCH:
            self._flush()

    def joined(self) -> tuple[Floats, Vector]:
        self._flush()
        return np.concatenate(self.times), np.concatenate(self.states)

    def _flush(self) -> None:
        if not self.waiting:
            return
        t, h, t_new, y, y_new, stages = map(np.array, zip(*self.waiting, strict=True))
        t, h, t_new = t[:, None], h[:, None], t_new[:, None]
        times = t + (t_new - t) * self.parts
        times[:, -1:] = t_new
        states = interpolate((times - t) / h, h[:, None], y[:, None], stages, self.interpolant)
        steps, rows = np.nonzero(times == t_new)
        states[steps, rows] = y_new[steps]
        self.times.append(times.ravel())
        self.states.append(states.reshape(times.size, -1))
        self.waiting = []
