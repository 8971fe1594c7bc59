"""Events: the changes of sign in the user's functions, located on the interpolant of each step."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from reproduce.errors import BadInput
from reproduce.model import Floats
from reproduce.solvers.ode45.problem import FLOAT, Problem, Vector

EventFunction = Callable[..., tuple[ArrayLike, ArrayLike, ArrayLike]]
State = Callable[[float], Vector]  # y at any time within a step

# An event within so many spacings of doubles of the start counts as at the start, and cannot stop
# the run. A run restarted from an event then gets away from it.
AT_START = 128
NUDGE = 1e-12  # of t and y: more than their rounding, and less than any motion that matters


class Event(NamedTuple):
    t: float
    y: Vector
    which: int


class Reading(NamedTuple):
    """What the event function says at one time."""

    t: float
    signs: Floats
    terminal: Floats  # one for all the values, or one for each
    direction: Floats  # the same


class Watch:
    """Follows the event functions from step to step, and keeps what it has found.

    The signs are −1, 0 and 1, so false is 0 and true is 1. A value that passes through an exact
    zero gives one event. One that rests there gives an event when it comes and when it leaves.
    """

    def __init__(self, function: EventFunction, problem: Problem) -> None:
        if not callable(function):
            raise BadInput(f"events must be a function of (t, y), got {function!r:.60}")
        self.function, self.problem = function, problem
        self.last = self._read(problem.start, problem.y0)
        self.just_fired = np.zeros(self.last.signs.size, dtype=bool)
        self.found: list[Event] = []
        self.doubts: dict[str, str] = {}  # the first of each kind of event that may be missing

    def passes_quietly(self, end: float, y_end: Vector, times: Floats, states: Vector) -> bool:
        """Move on to a step's end, if no sign has changed there or in these rows of the step."""
        signs = self.last.signs.tolist()
        rows = [(t, states[n]) for n, t in enumerate(times.tolist()) if t != end]
        for t, y in [*rows, (end, y_end)]:
            reading = self._read(t, self.problem.narrowed(y))
            if reading.signs.tolist() != signs:
                return False
        self.last = reading
        self.just_fired.fill(False)
        return True

    def search(self, times: list[float], state: State) -> float | None:
        """Note the events of a step, testing at these times, the last of which is its end.

        Returns the time of a terminal event, if there is one.
        """
        readings = [self.last, *(self._read(t, state(t)) for t in dict.fromkeys(times))]
        self.last = readings[-1]
        if any(reading.signs.size != readings[0].signs.size for reading in readings):
            sizes = readings[0].signs.size, self.last.signs.size
            raise BadInput("events returned {} values, and then {}".format(*sizes))
        signs = np.array([reading.signs for reading in readings])
        if np.isnan(signs).any():
            self.doubts.setdefault(
                "NaN", f"events returned NaN near t = {times[-1]:.9g}, where no event can be seen"
            )
        changes = np.diff(signs, axis=0)
        changed = np.abs(changes) > 0
        directions = np.array([np.resize(r.direction, r.signs.size) for r in readings[1:]])
        fired = changed & (directions * changes >= 0)
        fired_before, self.just_fired = np.vstack([self.just_fired, fired]), fired[-1]

        spacing = np.spacing(max(abs(readings[0].t), abs(times[-1])))
        zeros = []
        for part, n in np.argwhere(fired).tolist():
            before, after = readings[part], readings[part + 1]
            passing = before.signs[n] == 0 and not self._rests(n, before.t, after.t, state)
            if passing and before.t == self.problem.start:
                zeros.append((before.t, n, False))
            elif not (passing and fired_before[part, n]):
                # A lone change is sought over the whole step, so that the rows do not affect it.
                lone = changed[:, n].sum() == 1 and before.signs[n] == signs[0, n]
                near, far = (readings[0].t, times[-1]) if lone else (before.t, after.t)
                time = self._locate(n, before.signs[n], near, far, state, spacing)
                terminal = np.resize(after.terminal, after.signs.size)[n]
                zeros.append((time, n, bool(terminal)))

        stop = None
        for time, n, terminal in sorted(zeros, key=lambda zero: abs(zero[0] - readings[0].t)):
            if stop is not None and abs(time - stop) > 4 * spacing:
                break
            self.found.append(Event(time, state(time), n))
            if stop is None and terminal and abs(time - self.problem.start) > AT_START * spacing:
                stop = time
        return stop

    def check_rows(self, began: Reading, times: Floats, states: Vector) -> None:
        """Note a doubt if rows that were not tested show an event that the step's ends hide."""
        if "hidden" in self.doubts:
            return
        unchanged = began.signs * self.last.signs > 0
        unchanged |= (began.signs == 0) & (self.last.signs == 0)
        for t, y in zip(times[times != self.last.t].tolist(), states, strict=False):
            signs = self._read(t, self.problem.narrowed(y)).signs
            if signs.size == unchanged.size and (np.abs(signs - began.signs)[unchanged] > 0).any():
                self.doubts["hidden"] = (
                    f"an event near t = {t:.9g} comes and goes within one step, so it is missed, "
                    "as the original program would miss it: pass a shorter max_step"
                )
                return

    def _rests(self, n: int, t: float, t_next: float, state: State) -> bool:
        """Whether a value that is zero at t stays so when t and y are nudged the way they move."""
        y, y_next = state(t), state(t_next)
        uneven = np.linspace(1, 2, y.size)  # or a difference of two components would not change
        size = NUDGE * uneven * (np.abs(y) + np.abs(y_next))
        later = t + np.copysign(NUDGE * (abs(t) + abs(t_next)), t_next - t)
        return bool(self._read(later, y + np.sign(y_next - y) * size).signs[n] == 0)

    def _locate(
        self, n: int, sign: float, near: float, far: float, state: State, spacing: float
    ) -> float:
        """By bisection, to the far side of the change."""
        while abs(far - near) > spacing:
            middle = (near + far) / 2
            if self._read(middle, state(middle)).signs[n] == sign:
                near = middle
            else:
                far = middle
        return far

    def _read(self, t: float, y: Vector) -> Reading:
        result: Any = self.function(t, y.copy(), *self.problem.args)
        try:
            values, terminal, direction = map(_real, result)
            fits = terminal.size in (1, values.size) and direction.size in (0, 1, values.size)
        except (TypeError, ValueError):
            fits = False
        if not fits:
            raise BadInput(
                "events must return (values, terminal, direction): real values, and for the other "
                f"two one number or one for each value; got {result!r:.60}"
            )
        return Reading(t, np.sign(values), terminal, direction if direction.size else np.zeros(1))


def _real(given: ArrayLike) -> Floats:
    """A flat copy. Raises TypeError for text, or for numbers that are truly complex."""
    numbers = np.asarray(given).ravel()
    if numbers.dtype.kind == "c":
        numbers = np.real_if_close(numbers)
    return numbers.astype(FLOAT, casting="same_kind")
