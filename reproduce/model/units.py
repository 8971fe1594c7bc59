"""Conversions between a, k, τ1 and years, from equation (9) and its geocentric twin."""

from dataclasses import dataclass
from typing import Any

from reproduce.model.constants import (
    EARTH_J2,
    EARTH_RADIUS_KM,
    MOON_DISTANCE_KM,
    MOON_MOTION_RAD_YEAR,
    MU,
)


@dataclass(frozen=True)
class Scaling:
    """What ties system (10) to an orbit: k = strength / a0⁵ and τ1 = pace · a0^(3/2) · n0 t."""

    strength: Any
    pace: Any

    def k(self, a_km: Any) -> Any:
        return self.strength / (a_km / MOON_DISTANCE_KM) ** 5

    def a_km(self, k: Any) -> Any:
        return MOON_DISTANCE_KM * (self.strength / k) ** (1 / 5)

    def tau(self, years: Any, a_km: Any) -> Any:
        return years * self.pace * (a_km / MOON_DISTANCE_KM) ** 1.5 * MOON_MOTION_RAD_YEAR

    def years(self, tau: Any, a_km: Any) -> Any:
        return tau / self.tau(1.0, a_km)


def paper(mu: Any = MU) -> Scaling:
    """Equation (9)."""
    return Scaling(mu * (1 - mu) ** 4 / 10, 15 * mu / (4 * (1 - mu) ** 3))


def geocentric(j2: float = EARTH_J2) -> Scaling:
    """The same system for elements about the Earth, where k comes from its oblateness alone."""
    oblateness = j2 * (EARTH_RADIUS_KM / MOON_DISTANCE_KM) ** 2
    return Scaling(oblateness * (1 - MU) / (5 * MU), 15 * MU / (4 * (1 - MU) ** 0.5))


MODELS = {"paper": paper(), "geocentric": geocentric()}
_IDEALISED = "Both models are idealised: for a real satellite, use `forecast`."
CAVEATS = {
    "paper": "Model: paper. It departs from direct integration of an Earth and a Moon alone, which "
    f"--model geocentric follows. {_IDEALISED}",
    "geocentric": "Model: geocentric. It follows direct integration of an Earth and a Moon alone, "
    f"from which the paper's model departs. {_IDEALISED}",
}
