"""Events: the zeros of the user's functions, located on the interpolant of each step."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from reproduce.model import Floats
from reproduce.solvers.ode45.problem import Vector

EventFunction = Callable[[float, Vector], tuple[ArrayLike, ArrayLike, ArrayLike]]

# An event within so many spacings of doubles of the start counts as at the start, and cannot stop
# the run. A run restarted from an event then gets away from it.
AT_START = 128


class Event(NamedTuple):
    t: float
    y: Vector
    which: int


class Watch:
    """Follows the event functions from step to step, and keeps what it has found."""

    def __init__(self, function: EventFunction, t: float, y: Vector) -> None:
        if not callable(function):
            raise ValueError(f"events must be a function of (t, y), got {function!r:.60}")
        self.function, self.start = function, t
        self.values = self._evaluate(t, y)[0]
        self.found: list[Event] = []

    def search(self, t: float, t_new: float, state: Callable[[float], Vector]) -> float | None:
        """Note the events of one step. Returns the time of a terminal one, if it has any."""
        before, (after, terminal, direction) = self.values, self._evaluate(t_new, state(t_new))
        if after.size != before.size:
            raise ValueError(f"events returned {before.size} values, and then {after.size}")
        self.values = after
        change = np.sign(after) - np.sign(before)
        # A zero that falls on the end of a step belongs to that step, and not to the next.
        crossing = (np.abs(change) > 0) & ((before != 0) | (t == self.start))
        crossing &= direction * change >= 0
        spacing = np.spacing(max(abs(t), abs(t_new)))

        def locate(n: int) -> float:
            """By bisection, to the far side of the zero."""
            near, far = t, t_new if before[n] else t
            while abs(far - near) > spacing:
                middle = (near + far) / 2
                if np.sign(self._evaluate(middle, state(middle))[0][n]) == np.sign(before[n]):
                    near = middle
                else:
                    far = middle
            return far

        stop = None
        zeros = [(locate(n), n) for n in np.flatnonzero(crossing).tolist()]
        for time, n in sorted(zeros, key=lambda zero: abs(zero[0] - t)):
            if stop is not None and abs(time - stop) > 4 * spacing:
                break
            self.found.append(Event(time, state(time), n))
            if stop is None and terminal[n] and abs(time - self.start) > AT_START * spacing:
                stop = time
        return stop

    def _evaluate(self, t: float, y: Vector) -> tuple[Floats, Floats, Floats]:
        result = self.function(t, y.copy())
        try:
            values, terminal, direction = (np.real_if_close(x).ravel() for x in result)
            values, terminal, direction = (
                np.broadcast_to(x.astype(float, casting="same_kind"), values.shape)
                for x in (values, terminal, direction if direction.size else np.zeros(1))
            )
        except (TypeError, ValueError):
            raise ValueError(
                "events must return (values, terminal, direction): real values, and for the other "
                f"two one number or one for each value; got {result!r:.60}"
            ) from None
        return values, terminal, direction
