"""The loop of `ode45`: steps by one program's rules, and the rows that they give."""

import math
import warnings
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from numbers import Real
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from reproduce.errors import BadInput, GaveUp
from reproduce.model import Floats
from reproduce.solvers.ode45.events import EventFunction, Watch
from reproduce.solvers.ode45.problem import FLOAT, Function, Problem, Vector, pose, refuse
from reproduce.solvers.ode45.solution import Path, Solution

if TYPE_CHECKING:
    from reproduce.solvers.ode45.pair import Step

PROGRAMS = ("octave", "matlab")
MAX_ATTEMPTS = 1_000_000
MAX_REFINE = 10_000
FOREVER = 1e100  # a run with no end gives up at this time
MATLAB_LEAST_RTOL = 100 * float(np.finfo(float).eps)
ROOTS = "Where the original goes on in complex numbers, use np.emath.sqrt, log or power"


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
    args: tuple = (),
    **others: Any,
) -> Solution:
    """Integrate dy/dt = fun(t, y), real or complex, with the steps of Octave's or MATLAB's ode45.

    Parameters
    ----------
    fun : callable
        ``fun(t, y, *args)`` returns the rates of the vector y.
    t_span : array_like
        The start and the end, in either order, or a longer list of the times wanted. The end may
        be infinite if a terminal event stops the run.
    y0 : array_like
        The start. A matrix is taken column by column, as MATLAB's ``y0(:)``.
    rtol, atol : float
        The relative and the absolute tolerance. `atol` may have a value for each component.
    like : {"octave", "matlab"}
        Whose rules size the steps. MATLAB's are emulated from output that its users published.
    refine : int, optional
        Rows for each step, if `t_span` has two times: 1 like Octave, and 4 like MATLAB.
    max_step, first_step : float, optional
        The longest step, by default a tenth of the span, and the first one.
    events : callable, optional
        ``events(t, y, *args)`` returns ``(values, terminal, direction)``, from t and y alone. An
        event is a change of sign in a value, or between false and true: rising only if its
        direction is 1, falling only if it is −1, and either if it is 0.
    args : tuple
        Further arguments for `fun` and `events`.

    Returns
    -------
    Solution
        It unpacks as ``(t, y)``, with a row of y for each time, and has the attributes te, ye,
        ie, steps and failed. Called with times, it gives y there, like ``deval``.

    Raises
    ------
    ValueError
        For a bad argument.
    TypeError
        For an option that is not listed here.
    RuntimeError
        If the rates turn NaN, the step vanishes or a million attempts do not reach the end. The
        error's `t` says where.

    Examples
    --------
    >>> from reproduce import ode45
    >>> run = ode45(lambda t, y, rate: -rate * y, [0, 1], 1, like="matlab", args=(2,))
    >>> t, y = run
    >>> y.shape, run(0.5).round(4).tolist()
    ((41, 1), [0.3679])
    """
    if others:
        raise refuse(next(iter(others)))
    if like not in PROGRAMS:
        raise BadInput(f"like must be 'octave' or 'matlab', got {like!r:.60}")
    if refine is not None and not (isinstance(refine, Real) and refine in range(1, MAX_REFINE + 1)):
        raise BadInput(f"refine must be a whole number from 1 to {MAX_REFINE}, got {refine!r:.60}")
    problem = pose(fun, t_span, y0, rtol, atol, max_step, first_step, args)
    if math.isinf(problem.end) and events is None:
        raise BadInput("t_span must be finite, unless there are events to end the run")
    if like == "matlab" and problem.rtol < MATLAB_LEAST_RTOL:
        warnings.warn(f"rtol is raised to MATLAB's least, {MATLAB_LEAST_RTOL:g}", stacklevel=2)
        problem = replace(problem, rtol=MATLAB_LEAST_RTOL)
    with np.errstate(all="ignore"):  # NaN in a trial step rejects it, and is reported if it stays
        solution, doubts = _solve(problem, like, refine, events)
    for doubt in doubts:
        warnings.warn(doubt, stacklevel=2)
    return solution


def _solve(
    problem: Problem, like: str, refine: int | None, events: EventFunction | None
) -> tuple[Solution, list[str]]:
    """The solution, and doubts about its events."""
    # Imported late: the tableau comes from scipy.integrate, which is slow to load.
    from reproduce.solvers.ode45 import matlab, octave
    from reproduce.solvers.ode45.rows import Rows

    rate = problem.first_rates()
    if not np.isfinite(rate).all():
        raise GaveUp(
            f"fun returned NaN or infinity at the start, t = {problem.start:g}. {ROOTS}",
            problem.start,
        )
    rules = matlab.Rules(problem, rate) if like == "matlab" else octave.Rules(problem, rate)
    watch = None if events is None else Watch(events, problem)
    rows = Rows(problem, int(refine or rules.refine), rules.interpolant)
    path, steps, failed = Path(rules.interpolant), 0, 0
    for step, rejected in _accepted_steps(problem, rules, rate):
        path.add(step)
        steps, failed = steps + 1, failed + rejected
        if watch is None:
            rows.add_later(step)
            continue
        times, states = rows.of(step)
        if watch.passes_quietly(step.t_new, step.y_new, times, states):
            rows.add(times, states)
            continue
        began, state = watch.last, partial(_one_state, problem, step, rules.interpolant)
        tests_rows = rows.listed and rules.tests_listed_times
        stop = watch.search([*times.tolist(), step.t_new] if tests_rows else [step.t_new], state)
        times, states = rows.of(step, stop)
        rows.add(times, states)
        if not tests_rows:
            watch.check_rows(began, times, states)
        if stop is not None:
            break

    times, states = rows.joined()
    found = watch.found if watch else []
    solution = Solution((times, problem.narrowed(states)))
    solution.te = np.array([event.t for event in found])
    solution.ye = np.array([event.y for event in found]).reshape(-1, problem.y0.size)
    solution.ie = np.array([event.which for event in found], dtype=int)
    solution.steps, solution.failed, solution._path = steps, failed, path
    return solution, list(watch.doubts.values()) if watch else []


def _accepted_steps(problem: Problem, rules: Any, rate: Vector) -> Iterator[tuple["Step", int]]:
    """Each step, and how many attempts were rejected before it."""
    from reproduce.solvers.ode45.pair import take_step

    t, y, rejected = problem.start, problem.y0, 0
    endless = math.isinf(problem.end)
    for _ in range(MAX_ATTEMPTS):
        if endless and abs(t) > FOREVER:
            raise GaveUp(f"no terminal event had come by t = {t:.9g}", t)
        h, t_new = rules.propose(t)
        step, for_error = take_step(problem, t, h, t_new, y, rate, rules.weights(h))
        error = rules.error(step, for_error)
        finite = math.isfinite(error) and np.count_nonzero(np.isfinite(step.y_new)) == y.size
        if finite and error <= 1:
            yield step, rejected
            if step.t_new == problem.end:
                return
            t, rejected = step.t_new, 0
            y, rate = step.y_new, step.stages[-1]
            if rate.dtype is not FLOAT:
                y, rate = problem.narrowed(y), problem.narrowed(rate)
        else:
            rejected += 1
        if not rules.adapt(t, error if finite else np.inf):
            singular = "the solution may be singular there"
            cause = singular if finite else f"fun gives NaN or infinity there. {ROOTS}"
            raise GaveUp(f"the step size vanished at t = {t:.9g}: {cause}", t)
    cause = "no terminal event has come" if endless else "the problem may be stiff"
    raise GaveUp(f"{MAX_ATTEMPTS:,} attempted steps reached only t = {t:.9g}: {cause}", t)


def _one_state(problem: Problem, step: "Step", interpolant: Floats, t: float) -> Vector:
    return problem.narrowed(step.states_at(np.array([t]), interpolant)[0])
