"""The cost of a step of `ode45`, against SciPy's RK45 on the same system."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from scipy.integrate import solve_ivp

from reproduce import ode45
from reproduce.model import Floats
from timing import Row, best, shown

SPANS = {2: 300, 6: 300, 20_000: 10}  # by the number of states


def rows() -> Iterator[Row]:
    """Per attempted step, with rates that cost next to nothing. RK45 gives one row a step."""
    for size, end in SPANS.items():
        problem = _problem(size, end)
        peer = partial(solve_ivp, *problem, rtol=1e-6)
        for like, refine in (("octave", 1), ("matlab", 1), ("matlab", 4)):
            ours = partial(ode45, *problem, rtol=1e-6, like=like, refine=refine)
            yield _row(f"like {like}, {size:,} states, `refine={refine}`", ours, peer)

    problem = _problem(2, SPANS[2])
    peer = partial(solve_ivp, *problem, rtol=1e-6, events=lambda _, y: y[0] - 5)
    for like in ("octave", "matlab"):
        ours = partial(ode45, *problem, rtol=1e-6, like=like, events=lambda _, y: (y[0] - 5, 1, 0))
        yield _row(f"like {like}, 2 states, waiting for an event", ours, peer)


def _row(case: str, ours: Callable, peer: Callable) -> Row:
    run, (took, rival) = ours(), best(ours, peer, repeats=9)
    took, rival = took / (run.steps + run.failed), rival / (peer().nfev // 6)
    work = f"A step of `ode45` {case}"
    return work, shown(took), f"RK45 {shown(rival)}", f"{took / rival:.2f}× the time"


def _problem(size: int, end: float) -> tuple[Callable, tuple[float, float], Floats]:
    return partial(_oscillators, np.resize([1.0, -1.0], size)), (0, end), np.linspace(1, 2, size)


def _oscillators(signs: Floats, _: float, y: Floats) -> Floats:
    return signs * y[::-1]
