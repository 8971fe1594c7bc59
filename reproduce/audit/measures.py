"""What we compute for each of the paper's numbers and statements. None sees the printed value.

A measure tries the paper's own cases. If the statement is a general one, it also sweeps the range
of which the statement speaks. One that follows orbits takes a `solver`, so that a failed claim can
be tried again with a loose one.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import sympy as sp
from scipy.optimize import brentq

from reproduce.audit import derivation
from reproduce.curves import Case, Curve, regimes
from reproduce.curves.solving import solve
from reproduce.figures import fig5, fig8
from reproduce.model import constants, polar, units
from reproduce.model.equations import polar_rates
from reproduce.solvers.integrals.cycles import cycle

Solver = Callable[[Case], Curve]

SIDEREAL_DAY_S = 86164.0905
SPAN = fig8.UNTIL
EVERY_K = np.arange(1, 40) / 100  # that has a centre
EVERY_ANGLE = np.arange(0.025, 90, 0.05)  # degrees; the other quadrants mirror this one


class Measured(NamedTuple):
    value: Any  # a number or an outcome in words, for the paper's own cases
    evidence: str = ""
    everywhere: bool = True  # whether the outcome is the same over the whole range


def variables() -> Measured:
    return Measured(", ".join(derivation.VARIABLES))


def arguments() -> Measured:
    symbols = set().union(*(derivation.derived()[f"eq10-{x}"].free_symbols for x in "eigh"))
    return Measured(", ".join(sorted(map(str, symbols))))


def conserved(formula: str) -> Measured:
    rate = derivation.along_flow(derivation.parse(formula), derivation.derived())
    return Measured("is conserved" if derivation.same(rate, 0) else "changes", "symbolic")


def polar_solution() -> Measured:
    rate = derivation.derived()["eq10-i"].subs(derivation.i, sp.pi / 2)
    return Measured("is a solution" if rate == 0 else "is no solution", "symbolic")


def critical_k() -> Measured:
    (k,) = sp.solve(derivation.derived()["e-star"], derivation.k)
    return Measured(float(k))


def point_type() -> Measured:
    """With a smooth first integral, imaginary eigenvalues make a centre of the full system."""
    matrices = [derivation.jacobian(derivation.derived(), g) for g in (0, sp.pi)]
    elliptic = all(m.trace() == 0 and sp.factor(m.det()).is_positive for m in matrices)
    return Measured("are centres" if elliptic else "are not centres", "symbolic")


def mass_ratio(m1: float, m2: float) -> Measured:
    return Measured(m2 / (m1 + m2))


def geostationary_radius() -> Measured:
    return Measured((constants.EARTH_GM_KM3_S2 * (SIDEREAL_DAY_S / (2 * np.pi)) ** 2) ** (1 / 3))


def ratio(a: float, b: float) -> Measured:
    return Measured(a / b)


def k_of_orbit(mu: float, a0: float) -> Measured:
    unrounded = units.paper().k(constants.GEOSTATIONARY_KM)
    return Measured(
        units.paper(mu).strength / a0**5, f"{unrounded:.3f} if μ and a0 are not rounded"
    )


def opposition(k: float, e0: float, inclinations: list, until: float, solver: Solver) -> Measured:
    def correlation(curve: Curve) -> float:
        return (
            np.corrcoef(curve.e, curve.i)[0, 1] if min(map(_turns, (curve.e, curve.i))) > 2 else 0
        )

    weakest = max(correlation(solver(Case("", k, e0, i0, 0, until, 20001))) for i0 in inclinations)
    others = list(range(1, 90, 2))
    spans = 3 * cycle(e0, np.radians(others), k=k).period
    holds = [
        correlation(solve(Case("", k, e0, i0, 0, span, 101))) < -0.99
        for i0, span in zip(others, spans, strict=True)
    ]
    outcome = "oscillate in opposition" if weakest < -0.99 else "do not oscillate in opposition"
    evidence = f"correlation {weakest:.5f}; true for i0 {_stretches(others, holds, '{}°')}"
    return Measured(outcome, evidence, all(holds))


def ends_of_fall(curve: Curve) -> dict[str, float]:
    return {"start": float(curve.i[0]), "lowest": float(curve.i.min())}


def fall(k: float, e0: float, i0: float, until: float, end: str, solver: Solver) -> Measured:
    return Measured(ends_of_fall(solver(Case("", k, e0, i0, 0, until, 20001)))[end])


def tangents(k_values: list) -> Measured:
    def rate(k: float) -> float:
        g, e = polar.nullcline(k)
        return np.abs(polar_rates(e, g, k)[1]).max()

    return _vanishing(rate, k_values, "vertical", "|dg/dτ1|")


def summits(k_values: list) -> Measured:
    def rate(k: float) -> float:
        g, e = polar.nullcline(k)
        return np.hypot(*polar_rates(e.max(), g[e.argmax()], k))

    return _vanishing(rate, k_values, "stationary", "rates")


def centre(k: float) -> Measured:
    return Measured(brentq(lambda e: polar_rates(e, 0, k)[1], 0, 0.99, xtol=1e-14))


def k_of_centre(e_star: float) -> Measured:
    return Measured(brentq(lambda k: polar_rates(e_star, 0, k)[1], 0, 1, xtol=1e-14))


def stretch(k_values: list) -> Measured:
    def elongation(k: float) -> float:
        oval = _beside_centre(k, 1e-4)
        return np.ptp(oval.g) / np.ptp(oval.e)

    found = _trend(np.vectorize(elongation), k_values, EVERY_K[::-1], "k", "{:.2f}")
    return found._replace(evidence=f"Δg/Δe of small ovals: {found.evidence}")


def polar_regimes() -> Measured:
    """Over the orbits of Figure 5, sorted by where they start and not by what they do."""
    outcomes = []
    for inside in (True, False):
        cases = [case for case in fig5.CASES if (case.g0_deg == 0) == inside]
        turns = {"oscillates" if _turns(solve(case).g) else "is monotonic" for case in cases}
        outcomes.append(" or ".join(sorted(turns)))

    def holds(k: float) -> bool:
        """On a grid of starts, g librates just inside the drawn curve, and falls outside it."""
        e, g = np.meshgrid(np.arange(0.02, 1, 0.04), np.radians(np.arange(0, 91, 5)))
        edge_g, edge_e = polar.separatrix(k, 2001)
        inside = g < np.interp(e, edge_e[:1001], -edge_g[:1001], right=-1)
        librates = cycle(e, np.pi / 2, g, k=k).regime == "libration"
        return (librates == inside).all() and (polar_rates(e, g, k)[1][~inside] < 0).all()

    swept = [holds(k) for k in EVERY_K]
    evidence = f"{len(fig5.CASES)} orbits; true for k {_stretches(EVERY_K, swept, '{:.2f}')}"
    return Measured(", ".join(outcomes), evidence, all(swept))


def half_width(k: float) -> Measured:
    """The reach of an oval that passes e = 1e-8, and so hugs the separatrix."""
    oval = solve(Case("", k, 1e-8, 90, 0, cycle(1e-8, np.pi / 2, k=k).period))
    return Measured(float(np.abs(oval.g).max()))


def narrowing(k_values: list) -> Measured:
    widths = np.vectorize(lambda k: half_width(k).value)
    return _trend(widths, k_values, EVERY_K, "k", "{:.2f}")


def harmonic(k: float, offset: float) -> Measured:
    """`offset` is the start's distance from the centre, as a part of e*."""

    def departure(k: float) -> float:
        curve = _beside_centre(k, offset * polar.centre(k))
        g, e = polar.linear_solution(curve.e[0], k, curve.tau1)
        return max(np.abs(x - y).max() / np.ptp(y) for x, y in ((g, curve.g), (e, curve.e)))

    holds = [departure(other) < 0.01 for other in EVERY_K]
    where = _stretches(EVERY_K, holds, "{:.2f}")
    return Measured(
        "are harmonic" if departure(k) < 0.01 else "are not harmonic",
        f"to 1% of the swing, {offset:.1%} from e*; true for k {where}",
        all(holds),
    )


def period(k: float) -> Measured:
    return Measured(cycle(polar.centre(k), np.pi / 2, k=k).period)


def swing(k: float, e0: float, inclinations: list) -> Measured:
    def swings(i0: Any) -> Any:
        result = cycle(e0, np.radians(i0), k=k)
        return result.e_max - result.e_min

    # The paper's e0 is the polar centre's, rounded. Nearer the pole, the swing is that rounding.
    found = _trend(swings, inclinations, EVERY_ANGLE[EVERY_ANGLE < 89.9], "i0", "{:.1f}°")
    extremes = f"{swings(EVERY_ANGLE).max():.3f} at most, and {swings(90):.3f} at 90°"
    return found._replace(evidence=f"{found.evidence}; {extremes}")


def perigee(k: float, e0: float, inclinations: list) -> Measured:
    def lowest(i0: Any) -> Any:
        return 1 - cycle(e0, np.radians(i0), k=k).e_max

    found = _trend(lowest, inclinations, EVERY_ANGLE, "i0", "{:.1f}°")
    return found._replace(evidence=f"1 − e: {found.evidence}")


def behaviour(k: float, e0: float, inclinations: list, perigees: list, solver: Solver) -> Measured:
    curves = [solver(Case("", k, e0, i, g, SPAN)) for i in inclinations for g in perigees]
    outcome = ", ".join("oscillates" if regimes.oscillates(x) else "circulates" for x in curves)
    if len(inclinations) > 1:
        name, found = "i0", _regime(k, e0, EVERY_ANGLE, perigees[0])
    else:
        name, found = "g0", _regime(k, e0, inclinations[0], EVERY_ANGLE)
    where = _stretches(EVERY_ANGLE, found == "circulation", "{:.1f}°")
    return Measured(outcome, f"it circulates for {name} {where}")


def least_range(k: float, e0: float, i0: float, perigees: list, solver: Solver) -> Measured:
    def ranges(starts: Any, solver: Solver) -> Any:
        return np.degrees([np.ptp(solver(Case("", k, e0, i0, g0, SPAN)).g) for g0 in starts])

    own, others = ranges(perigees, solver), np.arange(91)
    swept = ranges(others, solve)
    beaten = swept < swept[perigees[own.argmin()]]
    evidence = ", ".join(f"{x:.1f}°" for x in own)
    if beaten.any():
        evidence += f"; less for g0 {_stretches(others, beaten, '{}°')}, down to {swept.min():.1f}°"
    return Measured(f"g0 = {perigees[own.argmin()]}°", evidence, not beaten.any())


def regime_count(k: float, e0: float, inclinations: list) -> Measured:
    """Over every g0 at these inclinations together. `everywhere` is for each of them alone."""

    def has_both(i0: Any) -> Any:
        found = _regime(k, e0, np.array(i0)[:, None], np.arange(91))
        return (found == "libration").any(axis=1) & (found == "circulation").any(axis=1)

    own, others = has_both(inclinations), EVERY_ANGLE[::2]
    first = others[has_both(others)][:1]
    evidence = "".join(f"both occur only from i0 = {i0:.1f}°" for i0 in first) or "both never occur"
    for i0 in np.array(inclinations)[~own]:
        found = _regime(k, np.arange(1, 96)[:, None] / 100, i0, np.arange(0, 91, 5))
        evidence += f"; at {i0}°, {' or '.join(np.unique(found))} for every g0, and e0 to 0.95"
    return Measured("both regimes" if own.any() else "one regime", evidence, own.all() == own.any())


def boundaries(k: float, e0: float, i0: float | None = None, g0: float | None = None) -> list:
    """Where the regime changes, in degrees below 90, along whichever of i0 and g0 is not given."""
    angles = np.arange(0.005, 90, 0.01)
    regime = _regime(k, e0, *(angles if fixed is None else fixed for fixed in (i0, g0)))
    return (angles[:-1][regime[1:] != regime[:-1]] + 0.005).tolist()


def _regime(k: float, e0: Any, i0_deg: Any, g0_deg: Any) -> Any:
    return cycle(e0, np.radians(i0_deg), np.radians(g0_deg), k=k).regime


def _beside_centre(k: float, offset: float) -> Curve:
    return solve(Case("", k, polar.centre(k) + offset, 90, 0, polar.small_period(k), 401))


def _turns(values: Any) -> int:
    return int(np.count_nonzero(np.diff(np.diff(values) > 0)))


def _vanishing(rate: Callable, k_values: list, quality: str, name: str) -> Measured:
    worst, holds = max(map(rate, k_values)), [rate(k) < 1e-12 for k in EVERY_K]
    return Measured(
        f"are {quality}" if worst < 1e-12 else f"are not {quality}",
        f"{name} ≤ {worst:.0e}; true for k {_stretches(EVERY_K, holds, '{:.2f}')}",
        all(holds),
    )


def _trend(function: Callable, points: list, sweep: Any, name: str, form: str) -> Measured:
    """The way in which the function goes over the paper's points, and where else it does so."""
    values = function(np.array(points))
    steps, evidence = np.diff(values), ", ".join(f"{x:.3f}" for x in values)
    if not ((steps > 0).all() or (steps < 0).all()):
        return Measured("has no trend", evidence)
    alike = np.sign(np.diff(function(sweep))) == np.sign(steps[0])
    where = _stretches(sweep, np.append(alike, False) | np.append(False, alike), form)
    return Measured(
        "grows" if steps[0] > 0 else "falls", f"{evidence}; true for {name} {where}", alike.all()
    )


def _stretches(points: Any, holds: Any, form: str) -> str:
    """The runs of points at which something holds, in words."""
    order = np.argsort(points)
    points, holds = np.asarray(points)[order], np.asarray(holds)[order]
    edges = np.flatnonzero(np.diff(holds, prepend=False, append=False))
    runs = (
        f"from {form.format(points[first])} to {form.format(points[after - 1])}"
        for first, after in edges.reshape(-1, 2)
    )
    return " and ".join(runs) or "nowhere"
