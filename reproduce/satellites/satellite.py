"""A satellite's mean elements, and the orbits that averaging can follow."""

import math
from dataclasses import dataclass, field
from typing import Any

from reproduce.model import Floats
from reproduce.model.constants import EARTH_GM_KM3_S2, EARTH_RADIUS_KM
from reproduce.model.domain import number
from reproduce.satellites import dates, vectors
from reproduce.satellites.motion import sky

LEAST_PERIOD_MINUTES = 225  # below it, drag and the Earth's finer field lead; SGP4 parts there too
# A period of six days. However eccentric, such an orbit keeps out of the Moon's Hill sphere.
GREATEST_A_KM = 140_000
LOW, FAR = "low orbit", "too near the Moon"


@dataclass(frozen=True)
class Satellite:
    """Elements averaged over a revolution, at the date `epoch`.

    The inclination i, the argument of perigee g and the node h are in radians, and refer to the
    equator and equinox of that date, as a TLE's do. The epoch is ISO text, a date, a datetime or a
    numpy.datetime64, in UTC unless it names a zone, and is kept as the last. `id` is the catalogue
    number, if there is one.
    """

    a_km: float
    e: float
    i: float
    g: float
    h: float
    epoch: Any
    name: str = ""
    id: int | None = field(default=None, kw_only=True)

    def __post_init__(self) -> None:
        rules = {"a_km": "size_km", "e": "e0", "i": "i0", "g": "g", "h": "h"}
        for name, rule in rules.items():
            object.__setattr__(self, name, number(name, getattr(self, name), rule))
        object.__setattr__(self, "epoch", dates.single("epoch", self.epoch))


def state_of(satellite: Satellite) -> Floats:
    """j and e in GCRS."""
    state = vectors.from_elements(satellite.e, satellite.i, satellite.g, satellite.h)
    return vectors.out_of(sky.teme(dates.to_days(satellite.epoch)), state)


def height_km(a_km: Any, e: Any) -> Any:
    """Of the perigee, above the equatorial radius."""
    return a_km * (1 - e) - EARTH_RADIUS_KM


def eccentricity_at(a_km: float, height_km: float) -> float:
    """That which brings the perigee to this height."""
    return 1 - (EARTH_RADIUS_KM + height_km) / a_km


def exclusion(a_km: float) -> tuple[str, str] | None:
    """Why an orbit of this size is not followed: in a few words, and with the numbers."""
    if a_km > GREATEST_A_KM:
        return FAR, f"a is {a_km:.7g} km, and averaging holds up to {GREATEST_A_KM} km"
    minutes = 2 * math.pi * math.sqrt(a_km**3 / EARTH_GM_KM3_S2) / 60
    if minutes < LEAST_PERIOD_MINUTES:
        return LOW, f"the period is {minutes:.1f} minutes, and the least is {LEAST_PERIOD_MINUTES}"
    return None


def label(identity: int | None, name: str) -> str:
    return " ".join(str(part) for part in (identity, name) if part not in (None, ""))
