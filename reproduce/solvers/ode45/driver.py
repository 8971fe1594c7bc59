"""The loop of `ode45`: steps by one program's rules, and the rows that they give."""

from collections.abc import Callable, Iterator
from functools import partial
from importlib import import_module
from numbers import Real
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from reproduce.errors import GaveUp
from reproduce.model import Floats
from reproduce.solvers.ode45.events import EventFunction, Watch
from reproduce.solvers.ode45.problem import Function, Problem, Vector, pose, refuse

if TYPE_CHECKING:
    from reproduce.solvers.ode45.pair import Step

PROGRAMS = ("octave", "matlab")
MAX_ATTEMPTS = 1_000_000
MAX_REFINE = 10_000


class Solution(tuple):
    """The pair (t, y), with the events and the counts of steps as attributes."""

    te: Floats  # when each event came
    ye: Vector  # the state then, a row each
    ie: Vector  # which of the event functions it was, from 0
    steps: int  # accepted
    failed: int  # rejected

    @property
    def t(self) -> Floats:
        return self[0]

    @property
    def y(self) -> Vector:
        return self[1]


def ode45(
    fun: Function,
    t_span: ArrayLike,
    y0: ArrayLike,
    *,
    rtol: float = 1e-3,
    atol: ArrayLike = 1e-6,
    like: str = "octave",
    refine: int | None = None,
    max_step: float | None = None,
    first_step: float | None = None,
    events: EventFunction | None = None,
    **others: Any,
) -> Solution:
    """Integrate dy/dt = fun(t, y), real or complex, with the steps of Octave's or MATLAB's ode45.

    `t_span` is (start, end), in either order, or a longer list of the times wanted. With two
    times, the result has the start and `refine` rows for each step: by default 1 like "octave",
    and 4 like "matlab". `atol` is one number, or one for each component.

    `events(t, y)` returns (values, terminal, direction). An event is a change of sign in one of
    the values: rising only if its direction is 1, falling only if it is −1, and either if it is 0.

    Returns (t, y), with a row of y for each time, and the attributes te, ye, ie, steps and failed.

    Raises ValueError for bad arguments, TypeError for an option that is not listed here, and
    RuntimeError if the rates turn NaN, the step vanishes or a million attempts do not reach the
    end; that error's `t` says where.

    MATLAB was never run for this project: its rules are held to output that its users published.
    """
    if others:
        raise refuse(next(iter(others)))
    if like not in PROGRAMS:
        raise ValueError(f"like must be 'octave' or 'matlab', got {like!r:.60}")
    if refine is not None and not (isinstance(refine, Real) and refine in range(1, MAX_REFINE + 1)):
        raise ValueError(
            f"refine must be a whole number from 1 to {MAX_REFINE}, got {refine!r:.60}"
        )
    problem = pose(fun, t_span, y0, rtol, atol, max_step, first_step)
    with np.errstate(all="ignore"):  # NaN in a trial step rejects it, and is reported if it stays
        return _solve(problem, like, refine, events)


def _solve(
    problem: Problem, like: str, refine: int | None, events: EventFunction | None
) -> Solution:
    rate = problem.rates(problem.start, problem.y0)
    if not np.isfinite(rate).all():
        raise GaveUp(
            f"fun returned NaN or infinity at the start, t = {problem.start:g}", problem.start
        )
    # Imported late: the tableau comes from scipy.integrate, which is slow to load.
    rules = import_module(f"{__package__}.{like}").Rules(problem, rate)
    watch = None if events is None else Watch(events, problem.start, problem.y0)
    row_times = _row_times(problem.times, int(refine or rules.refine))

    first = int(np.count_nonzero(problem.times == problem.start))
    times, states = [problem.times[:first]], [np.tile(problem.y0, (first, 1))]
    steps = failed = 0
    for step, t_new, rejected in _accepted_steps(problem, rules, rate):
        steps, failed = steps + 1, failed + rejected
        states_at = partial(_states, step, t_new, rules.interpolant)
        stop = None
        if watch:
            stop = watch.search(step.t, t_new, partial(_one_state, problem, states_at))
        times.append(row_times(step.t, t_new if stop is None else stop, stop is not None))
        states.append(states_at(times[-1]))
        if stop is not None:
            break

    y = problem.narrowed(np.concatenate(states))
    found = watch.found if watch else []
    solution = Solution((np.concatenate(times), y))
    solution.te = np.array([event.t for event in found])
    solution.ye = np.array([event.y for event in found]).reshape(-1, problem.y0.size)
    solution.ie = np.array([event.which for event in found], dtype=int)
    solution.steps, solution.failed = steps, failed
    return solution


def _accepted_steps(
    problem: Problem, rules: Any, rate: Vector
) -> Iterator[tuple["Step", float, int]]:
    """Each step, the time at which it ends, and how many attempts were rejected before it."""
    from reproduce.solvers.ode45.pair import Step

    t, y, rejected = problem.start, problem.y0, 0
    for _ in range(MAX_ATTEMPTS):
        h, t_new = rules.propose(t)
        step = Step.take(problem, t, y, rate, h)
        error = rules.error(step)
        finite = np.isfinite(error) and np.isfinite(step.y_new).all()
        if finite and error <= 1:
            yield step, t_new, rejected
            if t_new == problem.end:
                return
            t, rejected = t_new, 0
            y, rate = problem.narrowed(step.y_new), problem.narrowed(step.stages[-1])
        else:
            rejected += 1
        if not rules.adapt(t, error if finite else np.inf):
            cause = "the solution may be singular" if finite else "fun gives NaN or infinity"
            raise GaveUp(f"the step size vanished at t = {t:.9g}: {cause} there", t)
    raise GaveUp(
        f"{MAX_ATTEMPTS:,} attempted steps reached only t = {t:.9g}: the problem may be stiff", t
    )


def _row_times(wanted: Floats, refine: int) -> Callable[[float, float, bool], Floats]:
    """The function that gives the rows of a step from t to t_new, which an event may have cut."""
    direction = np.sign(wanted[-1] - wanted[0])
    rising, parts = direction * wanted, np.arange(1, refine + 1) / refine

    def equally_spaced(t: float, t_new: float, _: bool) -> Floats:
        times = t + (t_new - t) * parts
        times[-1] = t_new
        return times

    def listed(t: float, t_new: float, stopped: bool) -> Floats:
        first, last = np.searchsorted(rising, [direction * t, direction * t_new], side="right")
        times = wanted[first:last]
        return np.append(times, t_new) if stopped and t_new not in times else times

    return equally_spaced if wanted.size == 2 else listed


def _states(step: "Step", t_new: float, interpolant: Floats, times: Floats) -> Vector:
    """The interpolant, but the step's own result at its end."""
    if times.size == 1 and times[0] == t_new:
        return step.y_new[None]
    states = step.between(times, interpolant)
    states[times == t_new] = step.y_new
    return states


def _one_state(problem: Problem, states_at: Callable[[Floats], Vector], t: float) -> Vector:
    return problem.narrowed(states_at(np.array([t]))[0])
