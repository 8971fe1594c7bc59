"""A solver that takes the steps of GNU Octave's `ode45`, held to live Octave 7.3.

Written from a description of that solver's behaviour, on SciPy's Dormand–Prince tableau.
"""

from collections.abc import Callable
from fractions import Fraction

import numpy as np
from numpy.typing import ArrayLike

from reproduce.errors import ComputationError
from reproduce.model import Floats
from reproduce.model.domain import checked, number

MAX_ATTEMPTS = 1_000_000
EPS = float(np.finfo(float).eps)


def ode45(
    fun: Callable[[float, Floats], ArrayLike],
    t_span: ArrayLike,
    y0: ArrayLike,
    *,
    rtol: float = 1e-3,
    atol: ArrayLike = 1e-6,
) -> tuple[Floats, Floats]:
    """Integrate dy/dt = fun(t, y) over t_span = (start, end), forwards or backwards.

    Returns (t, y) as Octave does: the start and every accepted step, a row of y each. `atol` is
    one number, or one for each component.

    Raises ValueError for bad arguments, and RuntimeError if the rates turn NaN, the step
    vanishes or a million attempts do not reach the end.
    """
    from scipy.integrate import RK45

    span, y = checked("t_span", t_span), np.atleast_1d(checked("y0", y0).squeeze())
    rtol, floor = number("rtol", rtol), checked("atol", atol)
    if span.shape != (2,) or span[0] == span[1]:
        raise ValueError(f"t_span must be two different times (start, end), got {span}")
    if y.ndim != 1 or not y.size:
        raise ValueError(f"y0 must be a number or a vector, got shape {y.shape}")
    if rtol <= 0 or (floor <= 0).any() or floor.shape not in ((), y.shape):
        raise ValueError("rtol and atol must be positive, and atol one number or one a component")

    def rate(t: float, state: Floats) -> Floats:
        result = np.asarray(fun(t, state.copy())).ravel()
        if result.size != state.size or result.dtype.kind not in "iuf":
            raise ValueError(f"fun must return {state.size} real rates, got {result!r:.60}")
        return result.astype(float)

    def norm(vector: Floats, size: Floats) -> float:
        return float(np.max(np.abs(vector) / np.maximum(floor, rtol * np.abs(size))))

    def advance(state: Floats, weights: Floats) -> Floats:
        """Summed in order and without BLAS, so that it rounds alike on every processor."""
        return state + (weights[:, None] * stages[: weights.size]).cumsum(axis=0)[-1]

    # The order of operations matters on sensitive problems. With the error taken as a difference
    # of two results, and the growth as a product of two roots, the steps equal Octave's to the bit.
    embedded = np.append(RK45.B, 0) + RK45.E
    fourth_order = np.array([float(Fraction(b).limit_denominator(10**6)) for b in embedded])

    t, end = span.tolist()
    way, longest = np.sign(end - t), abs(end - t) / 10
    times, states = [t], [y]
    stages = np.empty((7, y.size))
    # Octave can fall a rounding error short of the end and add a step of that length; we do not.
    sliver = min(16 * np.spacing(np.abs(span).max()), longest / 2)
    with np.errstate(all="ignore"):  # NaN in a trial step rejects it, and is reported below
        stages[0] = rate(t, y)
        if not np.isfinite(stages[0]).all():
            raise ComputationError(f"fun returned NaN or infinity at the start, t = {t:g}")
        step = min(_first_step(rate, norm, t, y, stages[0]), longest)
        for _ in range(MAX_ATTEMPTS):
            h = way * step
            for n in range(1, 6):
                stages[n] = rate(t + RK45.C[n] * h, advance(y, h * RK45.A[n, :n]))
            trial = advance(y, h * RK45.B)
            stages[6] = rate(t + h, trial)
            estimate = trial - advance(y, h * fourth_order)
            error = norm(estimate, np.maximum(np.abs(y), np.abs(trial)))
            finite = np.isfinite(error) and np.isfinite(trial).all()
            if finite and error <= 1:
                t = end if abs(end - (t + h)) <= sliver else t + h
                y, stages[0] = trial, stages[6]
                times.append(t)
                states.append(y)
                if t == end:
                    return np.array(times), np.array(states)
            growth = 0.38 ** (1 / 6) * (1 / (error + EPS)) ** (1 / 6) if finite else 0
            step = min(step * min(max(growth, 0.8), 1.5), longest)
            if step <= max(abs(np.spacing(t)), 1e-300):
                cause = "the solution may be singular" if finite else "fun gives NaN or infinity"
                raise ComputationError(f"the step size vanished at t = {t:.9g}: {cause} there")
            step = min(step, abs(end - t))
    raise ComputationError(
        f"{MAX_ATTEMPTS:,} attempted steps reached only t = {t:.9g}: the problem may be stiff"
    )


def _first_step(rate: Callable, norm: Callable, t: float, y: Floats, f: Floats) -> float:
    """Hairer's rule. As in Octave, its probe goes forwards whichever way the integration runs."""
    size, speed = norm(y, y), norm(f, f)
    probe = 1e-6 if min(size, speed) < 1e-5 else 0.01 * size / speed
    change = rate(t + probe, y + probe * f) - f
    fastest = max(speed, norm(change, change) / probe)
    step = max(1e-6, probe / 1000) if fastest <= 1e-15 else (0.01 / fastest) ** (1 / 6)
    return min(100 * probe, step)
