"""One satellite followed through the real sky, held to observed orbits in `hindcast`."""

import math
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from reproduce.errors import EXTRAS, require
from reproduce.model import Floats, constants
from reproduce.model.constants import DAY_S, EARTH_RADIUS_KM, YEAR_DAYS
from reproduce.satellites import dates as calendar
from reproduce.satellites import vectors
from reproduce.satellites.dates import MAX_YEARS, Dates
from reproduce.satellites.motion import sky
from reproduce.satellites.satellite import (
    Satellite,
    eccentricity_at,
    exclusion,
    height_km,
    state_of,
)

DRAG_KM, REENTRY_KM = 600, 80  # heights of the perigee
MAX_DATES = 1_000_000
FORCES = (  # as averaging.Forces, in km and days
    constants.EARTH_GM_KM3_S2 * DAY_S**2,
    constants.MOON_GM_KM3_S2 * DAY_S**2,
    constants.SUN_GM_KM3_S2 * DAY_S**2,
    EARTH_RADIUS_KM,
    constants.EARTH_J2,
    constants.EARTH_J3,
    constants.EARTH_J4,
)


@dataclass(frozen=True)
class Forecast:
    """Mean elements and the perigee's height at each `date`, in its shape; NaN past a re-entry.

    Angles are in radians, with g and h in [0, 2π), and refer to the equator and equinox of their
    date. `reentry` is when the perigee first falls below 80 km, or None if it does not within the
    dates. Before the epoch that means that the orbit cannot be older; a later one takes precedence.
    """

    date: Dates
    e: Floats
    i: Floats
    g: Floats
    h: Floats
    height_km: Floats
    reentry: np.datetime64 | None


class Run(NamedTuple):
    """One integration away from the epoch. Times are days from J2000, or NaN for never."""

    states: Floats  # in GCRS; past the re-entry, the state at it
    lowest_km: float
    drag: float
    reentry: float

    def beyond(self, days: Floats, epoch: float) -> Any:
        """Which of the days lie past the re-entry."""
        return np.abs(days - epoch) > abs(self.reentry - epoch)


def forecast(satellite: Satellite, dates: Any) -> Forecast:
    """The satellite's mean elements at the dates, which may come in any order and before its epoch.

    The forces are the Moon, the Sun, J2 to J4 and J2². There is no drag, which matters once the
    perigee is under 600 km, and no light pressure, manoeuvre or position along the orbit.

    Raises ValueError for a low orbit (a period under 225 minutes), for one too near the Moon (a
    over 140,000 km), and for a date outside 1800–2500 or over 500 years from the epoch.
    """
    if not isinstance(satellite, Satellite):
        raise ValueError(f"satellite must be one Satellite, got {satellite!r:.60}")
    if np.size(dates) > MAX_DATES:
        raise ValueError(f"dates holds {np.size(dates):,} dates; the limit is {MAX_DATES:,} a call")
    when = calendar.checked("dates", dates)
    days, epoch = calendar.to_days(when.ravel()), calendar.to_days(satellite.epoch)
    check(satellite, np.abs(days - epoch).max(initial=0))

    states, reentry = np.empty((days.size, 2, 3)), None
    outwards = np.argsort(np.abs(days - epoch))
    for side in (outwards[days[outwards] < epoch], outwards[days[outwards] >= epoch]):
        if side.size:
            run = follow(satellite, days[side])
            states[side] = run.states
            if not math.isnan(run.reentry):
                states[side[run.beyond(days[side], epoch)]] = np.nan
                reentry = calendar.from_days(run.reentry)
    return in_elements(satellite, when, states, reentry)


def check(satellite: Satellite, span_days: float) -> None:
    if reason := exclusion(satellite.a_km):
        raise ValueError(
            f"{satellite.name or 'this orbit'} cannot be followed, " + ": ".join(reason)
        )
    if span_days > MAX_YEARS * YEAR_DAYS + 1:
        raise ValueError(
            f"a forecast may span {MAX_YEARS} years, and this one spans {span_days / YEAR_DAYS:.0f}"
        )


def follow(satellite: Satellite, days: Floats) -> Run:
    """Integrate through the days, which lead away from the epoch."""
    averaging, a = _averaging(), satellite.a_km
    epoch, end = float(calendar.to_days(satellite.epoch)), float(days[-1])
    step_days, points = resolution(a)
    heavens = sky.covering(min(epoch, end), max(epoch, end))
    states, e_max, drag, reentry = averaging.integrate(
        averaging.Orbit(a, *_anomalies(points), averaging.Forces(*FORCES), heavens),
        state_of(satellite),
        epoch,
        math.copysign(step_days, end - epoch),
        np.ascontiguousarray(days, dtype=float),
        eccentricity_at(a, DRAG_KM),
        eccentricity_at(a, REENTRY_KM),
    )
    return Run(states, height_km(a, e_max), drag, reentry)


def in_elements(
    satellite: Satellite, when: Dates, states: Floats, reentry: np.datetime64 | None = None
) -> Forecast:
    """From states in GCRS, one for each date, to the elements of date."""
    of_date = vectors.into(sky.teme(calendar.to_days(when.ravel())), states)
    e, i, g, h = (
        x.reshape(when.shape)[()] for x in vectors.to_elements(of_date, satellite.g, satellite.h)
    )
    return Forecast(when[()], e, i, g, h, height_km(satellite.a_km, e), reentry)


def resolution(a_km: float) -> tuple[float, int]:
    """The step in days, and the points round the orbit. They serve for any e that a allows."""
    # A far apogee feels the Moon's higher multipoles, and their faster terms.
    if a_km > 120_000:
        return 1.0, 32
    if a_km > 45_000:
        return 2.0, 16
    # Else the Moon's fortnightly term limits the step, or J2, to a twentieth of a radian.
    motion = DAY_S * math.sqrt(constants.EARTH_GM_KM3_S2 / a_km**3)
    fastest_turn = 3 * constants.EARTH_J2 * motion / (2 - EARTH_RADIUS_KM / a_km) ** 2
    return min(4.0, 0.05 / fastest_turn), 8


@cache
def _anomalies(points: int) -> tuple[Floats, Floats]:
    anomaly = 2 * np.pi * np.arange(points) / points
    return np.cos(anomaly), np.sin(anomaly)


@cache
def _averaging() -> Any:
    require(*EXTRAS["satellites"])
    from reproduce.satellites.motion import averaging

    return averaging
