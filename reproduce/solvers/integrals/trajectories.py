"""The converged solution of system (10), tested against quadruple-precision trajectories."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from reproduce.errors import BadInput, Collision
from reproduce.model import Floats
from reproduce.model.domain import MAX_TAU, checked, number, warn_of_degrees
from reproduce.model.equations import rates
from reproduce.solvers.integrals import stepwise, turning_points
from reproduce.solvers.integrals.half_cycle import HalfCycle

MAX_SAMPLES = 10_000_000
SEPARATRIX_HORIZON = 200.0  # τ1; by then rounding has taken an orbit off its separatrix


@dataclass(frozen=True)
class Trajectory:
    """Elements at the times `tau`, in its shape. Radians; g and h are unwrapped."""

    tau: Floats
    e: Floats
    i: Floats
    g: Floats
    h: Floats


def evolve(
    e0: float, i0: float, g0: float = 0.0, h0: float = 0.0, *, k: float, tau: ArrayLike
) -> Trajectory:
    """Follow one orbit of the paper's equations from τ1 = 0, as accurately as rounding allows.

    The cost depends on the number of times and not on their span, except on a separatrix, which
    has no period and is integrated step by step.

    Parameters
    ----------
    e0 : float
        The eccentricity at the start, in [0, 1).
    i0, g0, h0 : float
        The inclination to the Moon's orbit, in [0, π], the argument of perigee and the node, in
        radians.
    k : float
        The model's one parameter, which falls as the fifth power of the orbit's size.
    tau : array_like
        The times τ1, of any sign, order and shape.

    Returns
    -------
    Trajectory
        `tau`, `e`, `i`, `g` and `h`, in the shape of `tau`. g and h are unwrapped.

    Raises
    ------
    ValueError
        For a value outside those ranges, and for an orbit that reaches e = 1 within the span;
        that error's `tau` says when.

    Examples
    --------
    >>> import numpy as np
    >>> from reproduce import evolve
    >>> path = evolve(0.3297, np.radians(75), np.radians(35), k=0.3, tau=[0, 50])
    >>> path.e.round(4).tolist()
    [0.3297, 0.742]
    """
    e0, i0, k = number("e0", e0), number("i0", i0), number("k", k)
    g0, h0 = number("g0", g0), number("h0", h0)
    warn_of_degrees(unwrapped=True, g0=g0, h0=h0)
    times = checked("tau", tau)
    if times.size > MAX_SAMPLES:
        raise BadInput(f"tau holds {times.size:,} samples; the limit is {MAX_SAMPLES:,} a call")
    if np.abs(times).max(initial=0) > MAX_TAU:
        raise BadInput(f"tau must lie within ±{MAX_TAU:g}: beyond that, rounding leaves no phase")
    flat = times.ravel()
    states = _states(e0, i0, g0, k, flat)
    states[:, flat == 0] = [[e0], [i0], [g0], [0.0]]
    if i0 in (0, np.pi):
        states[0], states[1] = e0, i0
    states[3] += h0
    return Trajectory(times.copy(), *states.reshape(4, *times.shape))


def time_to_reach(e0: float, i0: float, g0: float, k: float, e: float) -> float | None:
    """The first τ1 ≥ 0 at which the eccentricity is at least e < 1, or None if it never is."""
    if e0 >= e:
        return 0.0
    initial, curve = turning_points.of_one(e0, i0, g0, k)
    z = float(np.log(initial.q[0] / ((1 - e) * (1 + e))) / 2)
    if e0 < turning_points.TINY or initial.stationary[0] or z > curve.highest.z[0]:
        return None
    if curve.separatrix[0]:
        return stepwise.time_to(e0, i0, g0, k, e, SEPARATRIX_HORIZON)
    return HalfCycle(initial, curve, g0).time_to(z)


def _states(e0: float, i0: float, g0: float, k: float, tau: Floats) -> Floats:
    initial, curve = turning_points.of_one(e0, i0, g0, k)
    if e0 == 0 or initial.stationary[0]:
        g = g0 if initial.stationary[0] else _circular_g(i0, g0, k, tau)
        return np.array(np.broadcast_arrays(e0, i0, g, rates(e0, i0, g0, k)[3] * tau))
    if curve.separatrix[0] or e0 < turning_points.TINY:
        return stepwise.integrate(e0, i0, g0, k, tau)
    half_cycle = HalfCycle(initial, curve, g0)
    if initial.eccentricity(curve.highest.z)[0] > 1 - np.finfo(float).eps * 2:
        ahead = half_cycle.period / 2 - half_cycle.start_phase
        if tau.max(initial=0) >= ahead:
            raise Collision(ahead)
        if tau.min(initial=0) <= ahead - half_cycle.period:
            raise Collision(ahead - half_cycle.period)
    return half_cycle.sample(tau)


def _circular_g(i0: float, g0: float, k: float, tau: Floats) -> Floats:
    """g at e = 0, where dg/dτ1 = a cos²g + b sin²g.

    It is the direction of a vector with x' = −b y and y' = a x, which turns by π in each π/√(ab)
    if ab > 0 and otherwise settles on a fixed direction.
    """
    a, b = rates(0.0, i0, np.array([0, np.pi / 2]), k)[2]
    omega, half_turns = np.sqrt(abs(a * b)), np.zeros_like(tau)
    if a * b > 0:
        half_turns = np.round(omega * tau / np.pi)
        phase = omega * tau - np.pi * half_turns
        even, odd = np.cos(phase), np.sin(phase) / omega
    else:
        even, odd = np.ones_like(tau), np.tanh(omega * tau) / omega if omega else tau
    x, y = np.cos(g0), np.sin(g0)
    turned = np.arctan2(odd * (a * x**2 + b * y**2), even + odd * (a - b) * x * y)
    return g0 + turned + np.sign(a) * np.pi * half_turns
