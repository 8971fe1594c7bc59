"""Python against live Octave, for every variable of every curve."""

import time
from collections import Counter
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, as_completed
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
import scipy.integrate  # noqa: F401  (ode45 loads it late; like Octave's start, it is not timed)

from reproduce.curves import COLUMNS, SOLVERS, Curve
from reproduce.curves.solving import solve
from reproduce.engines import compute, with_kinds
from reproduce.figures import script
from reproduce.model import Floats
from reproduce.octave.pool import Pool
from reproduce.octave.session import Session

# Converged: this part of the variable's own range, plus FLOOR.
CONVERGED_PART, FLOOR = 1e-6, 1e-12
# Step for step: STEP_LIMIT, or less if the variable moves so little that a flat line would pass.
STEP_LIMIT, STEP_PART = 1e-6, 1e-3
# Figures of which only so many first steps can be compared, each with its reason.
EARLY_STEPS = {
    "fig3": 12,  # a step spans whole oscillations, and magnifies the rounding of the one before
}


class Finding(NamedTuple):
    """One variable of one curve. The numbers are None if there is nothing finite to compare."""

    curve: str
    variable: str
    verdict: str  # "pass", or what is wrong
    plotted: bool  # by the figure, and neither an input nor a constant
    difference: float | None = None  # the largest
    limit: float | None = None
    python: float | None = None  # the two values there
    octave: float | None = None


@dataclass(frozen=True)
class Row:
    """A finding, as `parity --json` prints it."""

    figure: str
    solver: str
    curve: str
    variable: str
    difference: float | None
    limit: float | None
    verdict: str
    python_seconds: float  # for all the figure's curves by this solver
    octave_seconds: float
    plotted: bool
    python: float | None
    octave: float | None

    @property
    def passed(self) -> bool:
        return self.verdict == "pass"


@dataclass(frozen=True)
class Parting:
    """The steps at which a sensitive curve parts from Octave's, and from its own nudged twin."""

    figure: str
    curve: str
    steps: int
    compared: int
    from_octave: int | None
    from_nudged: int | None


@dataclass(frozen=True)
class FigureParity:
    figure: str
    python: list[Curve]
    octave: list[Curve]
    rows: list[Row]
    nudged: list[Curve]  # for EARLY_STEPS: our ode45 again, with i0 changed in its last bits

    def partings(self) -> list[Parting]:
        python, octave = ({c.label: c for c in side} for side in (self.python, self.octave))
        return [
            Parting(
                self.figure,
                twin.name,
                python[twin.label].e.size - 1,
                EARLY_STEPS[self.figure],
                parting(python[twin.label], octave[twin.label]),
                parting(python[twin.label], twin),
            )
            for twin in self.nudged
            if twin.label in octave
        ]


class TimedCurves(NamedTuple):
    """A figure's curves by one solver, and the time that they took."""

    curves: list[Curve]
    seconds: float


def begin(names: Iterable[str], octaves: Pool) -> dict[Future, str]:
    """Set Octave to work, most samples first, so that the sessions end at about the same time."""
    order = sorted(names, key=lambda name: -sum(case.samples for case in script(name).CASES))
    return {octaves.submit(_in_octave, name): name for name in order}


def as_finished(begun: dict[Future, str]) -> Iterator[FigureParity]:
    for future in as_completed(begun):
        yield compare(begun[future], future.result())


def _in_octave(octave: Session, name: str) -> dict[str, TimedCurves]:
    return {
        solver: TimedCurves(octave.curves(name, solver), octave.seconds)
        for solver in SOLVERS["both"]
    }


def compare(name: str, octave: dict[str, TimedCurves]) -> FigureParity:
    """Our side of one figure against Octave's, converged and then step for step."""
    module = script(name)
    sensitive = module.CASES if name in EARLY_STEPS else []
    twins = [replace(case, i0_deg=case.i0_deg + 2 * np.spacing(case.i0_deg)) for case in sensitive]
    result = FigureParity(name, [], [], [], [solve(twin, "ode45") for twin in twins])
    for solver, side in octave.items():
        theirs = [without_sliver(curve) for curve in with_kinds(name, side.curves)]
        began = time.perf_counter()
        ours = compute(module, solver)
        took = time.perf_counter() - began
        if solver == "ode45":  # the geometry is the same by either solver
            ours, theirs = ([c for c in curves if c.stepped] for curves in (ours, theirs))
        result.python.extend(ours)
        result.octave.extend(theirs)
        for finding in judge(name, ours, theirs):
            found = finding._asdict()
            result.rows.append(
                Row(name, solver, python_seconds=took, octave_seconds=side.seconds, **found)
            )
    return result


def without_sliver(curve: Curve) -> Curve:
    """Octave's steps, less a last one that only makes up a rounding error in τ1.

    Whether it takes one hangs on the last bit of every earlier step.
    """
    tau = curve.tau1
    if curve.stepped and tau.size > 2 and abs(tau[-1] - tau[-2]) <= 4 * np.spacing(abs(tau[-1])):
        return replace(curve, **{column: getattr(curve, column)[:-1] for column in COLUMNS})
    return curve


def judge(figure: str, ours: list[Curve], theirs: list[Curve]) -> list[Finding]:
    """Every curve of either side gets a finding. A name must stand once on each."""
    python, octave = ({curve.name: curve for curve in side} for side in (ours, theirs))
    counts = {"Python": Counter(x.name for x in ours), "Octave": Counter(x.name for x in theirs)}
    findings = []
    for name in python | octave:
        faults = [
            f"{'repeated' if count[name] else 'missing'} in {side}"
            for side, count in counts.items()
            if count[name] != 1
        ]
        if faults:
            findings += [Finding(name, "all", fault, plotted=True) for fault in faults]
            continue
        for variable in ("k", *COLUMNS):
            if any(np.size(getattr(side[name], variable)) for side in (python, octave)):
                findings.append(_finding(figure, python[name], octave[name], variable))
    return findings


def _finding(figure: str, ours: Curve, theirs: Curve, variable: str) -> Finding:
    a, b = compared(figure, ours, variable), compared(figure, theirs, variable)
    given = variable == "g" and a.size == 1  # of a centre, whose e alone is computed
    plotted = variable in script(figure).PLOTTED and not given
    if a.size != b.size:
        return Finding(ours.name, variable, f"{a.size} points against {b.size}", plotted)
    if not all(np.isfinite(getattr(curve, variable)).all() for curve in (ours, theirs)):
        return Finding(ours.name, variable, "NaN", plotted)
    at = np.abs(a - b).argmax()
    difference, most = float(abs(a[at] - b[at])), limit(a, ours.stepped)
    verdict = "pass" if difference <= most else "mismatch"
    return Finding(
        ours.name, variable, verdict, plotted, difference, most, float(a[at]), float(b[at])
    )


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
