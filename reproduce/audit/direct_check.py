"""Direct integration beside the two averaged models."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from reproduce.errors import Collision
from reproduce.model import Floats, units
from reproduce.model.constants import EARTH_J2
from reproduce.solvers import threebody
from reproduce.solvers.integrals.cycles import cycle
from reproduce.solvers.integrals.trajectories import evolve
from reproduce.solvers.threebody import Run, Start

NAMES = {
    "direct": "direct integration",
    "paper": "the paper's model",
    "geocentric": "geocentric model",
}


@dataclass(frozen=True)
class Averaged:
    """One model's elements at the times of the direct run, or until it reaches e = 1."""

    k: float
    e_max: float
    years: Floats
    e: Floats
    i: Floats
    g: Floats
    h: Floats


@dataclass(frozen=True)
class Check:
    start: Start
    direct: Run
    paper: Averaged
    geocentric: Averaged

    def tracks(self) -> dict[str, Any]:
        return {"direct": self.direct, "paper": self.paper, "geocentric": self.geocentric}

    def remarks(self) -> dict[str, str]:
        """Why g or h is not what it usually is."""
        remarks = {}
        if self.start.equatorial:
            remarks["h"] = "an equatorial orbit has no node"
        if np.isnan(self.direct.g).any():
            least = threebody.least_eccentricity(self.start.j2, self.direct.a_km[0])
            remarks["g"] = f"no direct perigee while e < {least:.2g}"
        return remarks

    def summary(self) -> dict[str, dict[str, Any]]:
        run, end = self.direct, float(self.direct.years[-1])
        direct: dict[str, Any] = {"e_max": float(run.e.max()), "years": end, "outcome": run.outcome}
        for event in ("impact", "escape"):
            direct[f"{event}_years"] = end if run.outcome == event else None
        summary = {"direct": direct | {"jacobi_drift": run.jacobi_drift}}
        for name, model in (("paper", self.paper), ("geocentric", self.geocentric)):
            summary[name] = {"e_max": model.e_max, "k": model.k}
        for name, track in self.tracks().items():
            has_node = track.h.size > 1 and not self.start.equatorial
            slope = np.polyfit(track.years, track.h, 1)[0] if has_node else np.nan
            summary[name]["node_deg_per_year"] = float(np.degrees(slope))
        return summary


def check(start: Start, years: float, report: Callable[[float], None] = lambda _: None) -> Check:
    """The paper's model starts from the elements as given, the other from geocentric ones."""
    run = threebody.integrate(start, years, report)
    given = (start.a_km, start.e0, start.i0, start.g0, 0.0)
    a_km, e0, i0, g0, h0 = run.first
    about_earth = (a_km, e0, i0, g0 + 2 * np.pi * round((start.g0 - g0) / (2 * np.pi)), h0)
    geocentric = units.geocentric(EARTH_J2 * start.j2)
    return Check(
        start,
        run,
        _averaged(start, units.paper(), given, run.years),
        _averaged(
            start, geocentric, about_earth if start.frame == "barycentric" else given, run.years
        ),
    )


def _averaged(start: Start, scaling: units.Scaling, elements: tuple, years: Floats) -> Averaged:
    a_km, e0, i0, g0, h0 = elements
    k, tau = float(scaling.k(a_km)), scaling.tau(years, a_km)
    try:
        path = evolve(e0, i0, g0, h0, k=k, tau=tau)
        whole = cycle(e0, i0, g0, k=k)
        e_max = whole.e_max if tau[-1] >= whole.period else float(path.e.max())
    except Collision as collision:
        path, e_max = evolve(e0, i0, g0, h0, k=k, tau=tau[tau < collision.tau]), 1.0
    g, h = threebody.existing_angles(start, path.e > 0, path.g, path.h)
    return Averaged(k, e_max, years[: path.e.size], path.e, path.i, g, h)
