"""System (10) integrated step by step with DOP853: for separatrices, and as the cross-check."""

from itertools import count
from typing import Any

import numpy as np

from reproduce.errors import Collision, ComputationError
from reproduce.model import Floats
from reproduce.model.equations import rates

MAX_EVALUATIONS = 500_000  # some ten seconds
RADIAL = 1 - 1e-13  # e = 1 itself is singular; τ1 is then within 1e-6 of it


def integrate(e0: float, i0: float, g0: float, k: float, tau: Floats) -> Floats:
    """e, i, g and h − h0, a row each, at times of either sign and in any order."""
    states = np.tile(np.array([[e0], [i0], [g0], [0.0]]), tau.size)
    for side in (tau > 0, tau < 0):
        if side.any():
            end = tau[side][np.abs(tau[side]).argmax()]
            solution = _solve(e0, i0, g0, k, end, RADIAL)
            if solution.t_events[0].size:
                raise Collision(solution.t_events[0][0])
            states[:, side] = solution.sol(tau[side])
    return states


def time_to(e0: float, i0: float, g0: float, k: float, e: float, until: float) -> float | None:
    """The first τ1 in (0, until] at which the eccentricity rises through e."""
    times = _solve(e0, i0, g0, k, until, min(e, RADIAL)).t_events[0]
    return float(times[0]) if times.size else None


def _solve(e0: float, i0: float, g0: float, k: float, end: float, e_stop: float) -> Any:
    from scipy.integrate import solve_ivp

    evaluations = count()

    def system(tau: float, y: Floats) -> tuple:
        if next(evaluations) > MAX_EVALUATIONS:
            raise ComputationError(
                f"this orbit has no period and must be integrated step by step, which reached its "
                f"limit of steps at tau1 = {tau:.6g}; ask for a shorter span"
            )
        return rates(y[0], y[1], y[2], k)

    def arrival(_: float, y: Floats) -> float:
        return y[0] - e_stop

    # solve_ivp reads these two from the function: stop there, when e is rising.
    arrival.terminal = True  # type: ignore[attr-defined]
    arrival.direction = 1  # type: ignore[attr-defined]
    with np.errstate(invalid="ignore", divide="ignore"):  # a trial step past e = 1 is rejected
        solution = solve_ivp(
            system,
            (0, end),
            [e0, i0, g0, 0],
            "DOP853",
            dense_output=True,
            events=arrival,
            rtol=3e-14,
            atol=[1e-300, 1e-15, 1e-15, 1e-15],  # e keeps its digits however small it is
        )
    if not solution.success:
        raise ComputationError(f"integration failed at tau1 = {solution.t[-1]:.6g}")
    return solution
