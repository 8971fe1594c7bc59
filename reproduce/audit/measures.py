"""What we compute for each of the paper's numbers and statements. None sees the printed value.

A measure returns a number or an outcome in words, and the evidence for it. One that follows
orbits takes a `solver`, so that a failed claim can be tried again as the authors may have seen it.
"""

from typing import Any

import numpy as np
import sympy as sp
from scipy.optimize import brentq

from reproduce.audit import derivation
from reproduce.curves import Case, Curve
from reproduce.curves.solving import solve
from reproduce.figures import fig5, fig6, fig8
from reproduce.model import constants, polar, units
from reproduce.model.equations import polar_rates
from reproduce.solvers.integrals.cycles import cycle

Measured = tuple[Any, str]

SIDEREAL_DAY_S = 86164.0905
SPAN = fig8.UNTIL


def variables() -> Measured:
    return ", ".join(derivation.VARIABLES), ""


def arguments() -> Measured:
    symbols = set().union(*(derivation.derived()[f"eq10-{x}"].free_symbols for x in "eigh"))
    return ", ".join(sorted(map(str, symbols))), ""


def conserved(formula: str) -> Measured:
    rate = derivation.along_flow(derivation.parse(formula), derivation.derived())
    return "is conserved" if derivation.same(rate, 0) else "changes", "symbolic"


def polar_solution() -> Measured:
    rate = derivation.derived()["eq10-i"].subs(derivation.i, sp.pi / 2)
    return "is a solution" if rate == 0 else "is no solution", "symbolic"


def critical_k() -> Measured:
    (k,) = sp.solve(derivation.derived()["e-star"], derivation.k)
    return float(k), ""


def point_type() -> Measured:
    """With a smooth first integral, imaginary eigenvalues make a centre of the full system."""
    matrices = [derivation.jacobian(derivation.derived(), g) for g in (0, sp.pi)]
    elliptic = all(m.trace() == 0 and sp.factor(m.det()).is_positive for m in matrices)
    return "are centres" if elliptic else "are not centres", "symbolic"


def mass_ratio(m1: float, m2: float) -> Measured:
    return m2 / (m1 + m2), ""


def geostationary_radius() -> Measured:
    return (constants.EARTH_GM_KM3_S2 * (SIDEREAL_DAY_S / (2 * np.pi)) ** 2) ** (1 / 3), ""


def ratio(a: float, b: float) -> Measured:
    return a / b, ""


def k_of_orbit(mu: float, a0: float) -> Measured:
    unrounded = units.paper().k(constants.GEOSTATIONARY_KM)
    return units.paper(mu).strength / a0**5, f"{unrounded:.3f} if μ and a0 are not rounded"


def opposition(k: float, e0: float, inclinations: list, until: float, solver: str) -> Measured:
    curves = [solve(Case("", k, e0, i0, 0, until, 20001), solver) for i0 in inclinations]
    weakest = max(np.corrcoef(curve.e, curve.i)[0, 1] for curve in curves)
    holds = weakest < -0.99 and all(_turns(curve.e) > 2 for curve in curves)
    outcome = "oscillate in opposition" if holds else "do not oscillate in opposition"
    return outcome, f"correlation {weakest:.5f}"


def inclination_extreme(
    k: float, e0: float, i0: float, until: float, which: str, solver: str
) -> Measured:
    return float(getattr(solve(Case("", k, e0, i0, 0, until, 20001), solver).i, which)()), ""


def tangents(k_values: list) -> Measured:
    worst = max(np.abs(polar_rates(*polar.nullcline(k)[::-1], k)[1]).max() for k in k_values)
    return "are vertical" if worst < 1e-12 else "are not vertical", f"|dg/dτ1| ≤ {worst:.0e}"


def summits(k_values: list) -> Measured:
    worst = 0.0
    for k in k_values:
        g, e = polar.nullcline(k)
        worst = max(worst, np.hypot(*polar_rates(e.max(), g[e.argmax()], k)))
    return "are stationary" if worst < 1e-12 else "are not stationary", f"rates ≤ {worst:.0e}"


def centre(k: float) -> Measured:
    return brentq(lambda e: polar_rates(e, 0, k)[1], 0, 0.99, xtol=1e-14), ""


def k_of_centre(e_star: float) -> Measured:
    return brentq(lambda k: polar_rates(e_star, 0, k)[1], 0, 1, xtol=1e-14), ""


def stretch(k_values: list) -> Measured:
    ovals = [_beside_centre(k, 1e-4) for k in k_values]
    trend, evidence = _trend([np.ptp(oval.g) / np.ptp(oval.e) for oval in ovals])
    return trend, f"Δg/Δe of small ovals: {evidence}"


def polar_regimes() -> Measured:
    """Over the orbits of Figure 5, sorted by where they start and not by what they do."""
    outcomes = []
    for inside in (True, False):
        cases = [case for case in fig5.CASES if (case.g0_deg == 0) == inside]
        turns = {"oscillates" if _turns(solve(case).g) else "is monotonic" for case in cases}
        outcomes.append(" or ".join(sorted(turns)))
    return ", ".join(outcomes), f"{len(fig5.CASES)} orbits"


def half_width(k: float) -> Measured:
    """The reach of an oval that passes e = 1e-8, and so hugs the separatrix."""
    oval = solve(Case("", k, 1e-8, 90, 0, cycle(1e-8, np.pi / 2, k=k).period))
    return float(np.abs(oval.g).max()), ""


def narrowing(k_values: list) -> Measured:
    return _trend([half_width(k)[0] for k in k_values])


def harmonic(k: float) -> Measured:
    offset = min(fig6.OFFSETS)
    curve = _beside_centre(k, offset)
    g, e = polar.linear_solution(curve.e[0], k, curve.tau1)
    worst = max(np.abs(x - y).max() / np.ptp(y) for x, y in ((g, curve.g), (e, curve.e)))
    outcome = "are harmonic" if worst < 0.01 else "are not harmonic"
    return outcome, f"to {worst:.1%} of the swing, {offset} from e*"


def period(k: float) -> Measured:
    return cycle(polar.centre(k), np.pi / 2, k=k).period, ""


def swing(k: float, e0: float, inclinations: list) -> Measured:
    result = cycle(e0, np.radians(inclinations), k=k)
    return _trend(result.e_max - result.e_min)


def perigee(k: float, e0: float, inclinations: list) -> Measured:
    trend, evidence = _trend(1 - cycle(e0, np.radians(inclinations), k=k).e_max)
    return trend, f"1 − e: {evidence}"


def behaviour(k: float, e0: float, inclinations: list, perigees: list, solver: str) -> Measured:
    """g circulates if it covers π in the second half of the span, as a librating g never can."""
    curves = [solve(Case("", k, e0, i, g, SPAN), solver) for i in inclinations for g in perigees]
    turning = [np.ptp(curve.g[curve.tau1 >= SPAN / 2]) >= np.pi for curve in curves]
    ranges = ", ".join(f"{np.degrees(np.ptp(curve.g)):.1f}°" for curve in curves)
    return ", ".join("circulates" if x else "oscillates" for x in turning), f"range {ranges}"


def least_range(k: float, e0: float, i0: float, perigees: list, solver: str) -> Measured:
    curves = [solve(Case("", k, e0, i0, g0, SPAN), solver) for g0 in perigees]
    ranges = np.degrees([np.ptp(curve.g) for curve in curves])
    return f"g0 = {perigees[ranges.argmin()]}°", ", ".join(f"{x:.1f}°" for x in ranges)


def regimes(k: float, e0: float, inclinations: list) -> Measured:
    found = cycle(e0, np.radians(inclinations)[:, None], np.radians(np.arange(181)), k=k).regime
    each = zip(inclinations, found, strict=True)
    evidence = "; ".join(f"{i0}°: {' or '.join(np.unique(row))}" for i0, row in each)
    return "one regime" if np.unique(found).size == 1 else "both regimes", evidence


def boundaries(k: float, e0: float, i0: float | None = None, g0: float | None = None) -> list:
    """Where the regime changes, in degrees below 90, along whichever of i0 and g0 is not given."""
    angles = np.arange(0.005, 90, 0.01)
    i, g = (np.radians(angles if fixed is None else fixed) for fixed in (i0, g0))
    regime = cycle(e0, i, g, k=k).regime
    return (angles[:-1][regime[1:] != regime[:-1]] + 0.005).tolist()


def _beside_centre(k: float, offset: float) -> Curve:
    return solve(Case("", k, polar.centre(k) + offset, 90, 0, polar.small_period(k)))


def _turns(values: Any) -> int:
    return int(np.count_nonzero(np.diff(np.diff(values) > 0)))


def _trend(values: Any) -> Measured:
    steps = np.diff(values)
    trend = "grows" if (steps > 0).all() else "falls" if (steps < 0).all() else "has no trend"
    return trend, ", ".join(f"{x:.3f}" for x in values)
