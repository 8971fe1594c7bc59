"""From a case to its curve, by either solver."""

from types import SimpleNamespace

import numpy as np

from reproduce.curves import ROWS_A_STEP, Case, Curve
from reproduce.solvers.integrals.trajectories import evolve
from reproduce.solvers.ode45.driver import ode45

# Where a trial step of ode45 has e > 1, Octave and MATLAB go on in complex numbers.
COMPLEX = SimpleNamespace(sqrt=np.emath.sqrt, sin=np.sin, cos=np.cos)


def solve(case: Case, solver: str = "converged", like: str = "octave") -> Curve:
    if solver == "ode45":
        tau, y = ode45(*case.problem(COMPLEX), like=like, refine=ROWS_A_STEP[like])
        e, i, g, h = y.real.T  # all that either program would plot
        return Curve(case.name, case.k, tau, e, i, g, h, stepped=True, like=like, kind=case.kind)
    path = evolve(*case.start, k=case.k, tau=np.linspace(0, case.until, case.samples))
    return Curve(case.name, case.k, path.tau, path.e, path.i, path.g, path.h, kind=case.kind)
