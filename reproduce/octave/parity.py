"""Python against live Octave, for every variable of every curve."""

import time
from collections import Counter
from dataclasses import dataclass, replace

import numpy as np
import scipy.integrate  # noqa: F401  (ode45 loads it late; like Octave's start, it is not timed)

from reproduce.figures import script
from reproduce.figures.curves import COLUMNS, Curve, compute, solve
from reproduce.model import Floats
from reproduce.octave.session import Session

# Converged: this part of the variable's own range, plus FLOOR.
CONVERGED_PART, FLOOR = 1e-6, 1e-12
# Step for step: STEP_LIMIT, or less if the variable moves so little that a flat line would pass.
STEP_LIMIT, STEP_PART = 1e-6, 1e-3
# Figures of which only so many first steps can be compared, each with its reason.
EARLY_STEPS = {
    "fig3": 12,  # a step spans whole oscillations, and magnifies the rounding of the one before
}


@dataclass(frozen=True)
class Row:
    figure: str
    solver: str
    curve: str
    variable: str
    difference: float | None  # the largest; None if there is nothing finite to compare
    limit: float | None
    verdict: str  # "pass", or what is wrong
    python_seconds: float  # for all the figure's curves by this solver
    octave_seconds: float


@dataclass(frozen=True)
class Comparison:
    figure: str
    python: list[Curve]
    octave: list[Curve]
    rows: list[Row]
    nudged: list[Curve]  # for EARLY_STEPS: our ode45 again, with i0 changed in its last bits

    def partings(self) -> list[dict]:
        """Where each sensitive curve parts from Octave's, and from its own nudged twin."""
        python, octave = ({c.label: c for c in side} for side in (self.python, self.octave))
        return [
            {
                "figure": self.figure,
                "curve": twin.name,
                "steps": python[twin.label].e.size - 1,
                "compared": EARLY_STEPS[self.figure],
                "from_octave": parting(python[twin.label], octave[twin.label]),
                "from_nudged": parting(python[twin.label], twin),
            }
            for twin in self.nudged
            if twin.label in octave
        ]


def compare(name: str, octave: Session) -> Comparison:
    """Run both sides of one figure, converged and then step for step."""
    module = script(name)
    sensitive = module.CASES if name in EARLY_STEPS else []
    twins = [replace(case, i0_deg=case.i0_deg + 2 * np.spacing(case.i0_deg)) for case in sensitive]
    result = Comparison(name, [], [], [], [solve(twin, "ode45") for twin in twins])
    for solver in ("converged", "ode45"):
        theirs = [without_sliver(curve) for curve in octave.curves(name, solver)]
        began = time.perf_counter()
        ours = compute(module, solver)
        seconds = time.perf_counter() - began, octave.seconds
        if solver == "ode45":  # the geometry is the same by either solver
            ours, theirs = ([c for c in side if c.stepped] for side in (ours, theirs))
        result.python.extend(ours)
        result.octave.extend(theirs)
        result.rows.extend(Row(name, solver, *row, *seconds) for row in judge(name, ours, theirs))
    return result


def without_sliver(curve: Curve) -> Curve:
    """Octave's steps, less a last one that only makes up a rounding error in τ1.

    Whether it takes one hangs on the last bit of every earlier step.
    """
    tau = curve.tau1
    if curve.stepped and tau.size > 2 and abs(tau[-1] - tau[-2]) <= 4 * np.spacing(abs(tau[-1])):
        return replace(curve, **{column: getattr(curve, column)[:-1] for column in COLUMNS})
    return curve


def judge(
    figure: str, ours: list[Curve], theirs: list[Curve]
) -> list[tuple[str, str, float | None, float | None, str]]:
    """Curve, variable, largest difference, limit and verdict."""
    python, octave = ({curve.name: curve for curve in side} for side in (ours, theirs))
    counts = Counter(curve.name for curve in theirs)
    rows: list[tuple[str, str, float | None, float | None, str]] = []
    for name in python | octave:
        if name not in python or counts[name] != 1:
            side = "Octave" if name in python else "Python"
            fault = "repeated" if counts[name] > 1 else "missing"
            rows.append((name, "all", None, None, f"{fault} in {side}"))
            continue
        for variable in ("k", *COLUMNS):
            a, b = (compared(figure, side[name], variable) for side in (python, octave))
            if a.size != b.size:
                rows.append((name, variable, None, None, f"{a.size} points against {b.size}"))
            elif not all(np.isfinite(getattr(s[name], variable)).all() for s in (python, octave)):
                rows.append((name, variable, None, None, "NaN"))
            elif a.size:
                difference, most = float(np.abs(a - b).max()), limit(a, python[name].stepped)
                verdict = "pass" if difference <= most else "mismatch"
                rows.append((name, variable, difference, most, verdict))
    return rows


def compared(figure: str, curve: Curve, variable: str) -> Floats:
    """The values of a variable that the two sides must share."""
    values = np.atleast_1d(getattr(curve, variable))
    return values[: EARLY_STEPS[figure] + 1] if curve.stepped and figure in EARLY_STEPS else values


def parting(ours: Curve, theirs: Curve) -> int | None:
    """The first step at which two runs of ode45 differ by more than STEP_LIMIT, if any."""
    size = min(ours.e.size, theirs.e.size)
    gaps = [np.abs(getattr(ours, c)[:size] - getattr(theirs, c)[:size]) for c in COLUMNS]
    apart = np.flatnonzero(~(np.max(gaps, axis=0) <= STEP_LIMIT))
    return int(apart[0]) if apart.size else None


def limit(values: Floats, stepped: bool) -> float:
    if stepped:
        return min(STEP_LIMIT, STEP_PART * float(np.ptp(values)) + FLOOR)
    return CONVERGED_PART * float(np.ptp(values)) + FLOOR


def worst(rows: list[Row]) -> Row:
    """The row that uses most of its limit."""
    return max(
        rows,
        key=lambda r: r.difference / r.limit if r.difference is not None and r.limit else np.inf,
    )
