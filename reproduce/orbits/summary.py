"""What one orbit does, in τ1 and, if it has a size, in kilometres and years."""

from dataclasses import dataclass

import numpy as np

from reproduce.curves import Case, Curve
from reproduce.curves.solving import solve
from reproduce.errors import BadInput
from reproduce.model.constants import EARTH_RADIUS_KM
from reproduce.model.domain import RULES
from reproduce.model.units import MODELS
from reproduce.solvers.integrals.cycles import cycle, inclination_range
from reproduce.solvers.integrals.trajectories import time_to_reach

DEFAULT_PERIODS, DEFAULT_UNTIL = 3, 50.0  # the latter for an orbit with no period
SAMPLES_A_PERIOD, MIN_SAMPLES, MAX_SAMPLES = 200, 2001, 100_001


@dataclass(frozen=True)
class Summary:
    """The fields that need a size are None without one; so is an impact that never comes."""

    model: str
    k: float
    a_km: float | None
    e0: float
    i0_deg: float
    g0_deg: float
    regime: str
    e_min: float
    e_max: float
    i_min_deg: float
    i_max_deg: float
    period: float
    period_years: float | None = None
    perigee_min_km: float | None = None
    impact_tau1: float | None = None
    impact_years: float | None = None

    def follow(self, until: float) -> Curve:
        samples = np.clip(SAMPLES_A_PERIOD * abs(until) / self.period, MIN_SAMPLES, MAX_SAMPLES)
        return solve(Case("orbit", self.k, self.e0, self.i0_deg, self.g0_deg, until, int(samples)))

    def span(self, until: float | None, years: float | None) -> float:
        """The τ1 to draw."""
        if until is not None and years is not None:
            raise BadInput("give --until or --years, not both")
        if years is not None:
            if self.a_km is None:
                raise BadInput(
                    f"k = {self.k:g} fits no orbit between the Earth and the Moon, so it has no "
                    "years: give --a-km, or --until"
                )
            return MODELS[self.model].tau(years, self.a_km)
        return until or (DEFAULT_PERIODS * self.period if self.period < np.inf else DEFAULT_UNTIL)


def size_and_k(k: float | None, a_km: float | None, model: str) -> tuple[float | None, float]:
    """From one of k and a, both; a is None if it would not lie between the Earth and the Moon."""
    if k is None and a_km is not None:
        return a_km, MODELS[model].k(a_km)
    if k is None or a_km is not None:
        raise BadInput("give exactly one of --k and --a-km")
    size = MODELS[model].a_km(k) if k else np.inf
    return size if RULES["a_km"][0](size) else None, k


def summarise(
    e0: float, i0_deg: float, g0_deg: float, k: float, a_km: float | None, model: str
) -> Summary:
    start = e0, float(np.radians(i0_deg)), float(np.radians(g0_deg))
    result = cycle(*start, k=k)
    i_min, i_max = np.degrees(inclination_range(*start, k)).tolist()
    sized = {}
    if a_km is not None:
        years = MODELS[model].years(1.0, a_km)
        sized = {"period_years": years * result.period, "perigee_min_km": a_km * (1 - result.e_max)}
        impact = time_to_reach(*start, k, 1 - EARTH_RADIUS_KM / a_km)
        if impact is not None:
            sized |= {"impact_tau1": impact, "impact_years": years * impact}
    return Summary(
        model,
        k,
        a_km,
        e0,
        i0_deg,
        g0_deg,
        i_min_deg=i_min,
        i_max_deg=i_max,
        regime=result.regime,
        e_min=result.e_min,
        e_max=result.e_max,
        period=result.period,
        **sized,
    )
