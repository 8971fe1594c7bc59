"""The Python half of --converged; reproduce_converged.m is the other."""

import functools
import inspect
from collections.abc import Callable
from typing import Any

import numpy as np

import reproduce
from reproduce.comparison.sides.side import CONVERGED_ATOL, CONVERGED_RTOL

SOLVERS = ("solve_ivp", "odeint", "ode45")
MAX_STEPS = 1_000_000  # of odeint between two times. Its own 500 are too few at these tolerances.


def install() -> None:
    from scipy import integrate

    for module, name in zip((integrate, integrate, reproduce), SOLVERS, strict=True):
        setattr(module, name, _tightened(getattr(module, name)))


def _tightened(solver: Callable) -> Callable:
    names = list(inspect.signature(solver).parameters)

    @functools.wraps(solver)
    def solve(*given: Any, **options: Any) -> Any:
        options |= dict(zip(names, given, strict=False))
        for name, tight in (("rtol", CONVERGED_RTOL), ("atol", CONVERGED_ATOL)):
            own = options.get(name)
            options[name] = tight if own is None else np.minimum(own, tight)
        if "mxstep" in names:
            options["mxstep"] = MAX_STEPS
        return solver(**options)

    return solve
