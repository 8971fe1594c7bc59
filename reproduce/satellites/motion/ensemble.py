"""A fixed set of runs over what is not known, and the chance and the window that they give."""

import math
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from reproduce.model import Floats
from reproduce.satellites import dates
from reproduce.satellites.motion import area
from reproduce.satellites.motion.area import Area
from reproduce.satellites.motion.propagation import Guess, Run, follow
from reproduce.satellites.satellite import Satellite

MEMBERS = 16
# Each unknown takes the middle of each sixteenth of its law once. These orders keep them unrelated.
PARTS = (np.arange(MEMBERS) + 0.5) / MEMBERS
SCORES = np.array([NormalDist().inv_cdf(part) for part in PARTS])
CYCLE_ORDER = [9, 2, 13, 6, 11, 0, 15, 4, 7, 12, 3, 8, 1, 14, 5, 10]
PERIGEE_ORDER = [4, 11, 14, 1, 7, 8, 2, 13, 15, 0, 5, 10, 12, 9, 3, 6]
SIZE_ORDER = [13, 6, 3, 8, 0, 11, 14, 9, 12, 4, 1, 15, 5, 7, 10, 2]

SAFE_KM = 300  # a perigee that stays above this, even with the most drag, has no chance
# Standard deviations: of the solar cycle's height in its logarithm, and of the start.
CYCLE_SIGMA, PERIGEE_SIGMA_KM = 0.3, 2.0
RESONANT_A_SIGMA_KM = 6.0  # the resonance with the Earth's rotation moves a, and is not modelled
# The window is the range of the runs, widened each way by these days and this part of the wait.
MARGIN_DAYS, MARGIN_PART = 10.0, 0.03


@dataclass(frozen=True)
class Ensemble:
    """Times are days from J2000, or NaN if beyond the span."""

    area: Area
    central: Run
    is_uncertain: bool = False  # it meets the air, going forwards and with drag
    chance: float = 0.0
    earliest: float = math.nan  # the window
    latest: float = math.nan
    last_down: float = math.nan  # of all the runs


def run(satellite: Satellite, days: Floats) -> Ensemble:
    """The central run goes through the days, which lead away from the epoch."""
    known, epoch, end = area.estimate(satellite), float(dates.to_days(satellite.epoch)), days[-1:]
    central = follow(satellite, days, Guess(known.central))
    if days[-1] < epoch or math.isnan(central.drag):
        return Ensemble(known, central)
    if not known.central:
        return Ensemble(known, central, False, float(central.reenters), central.stop, central.stop)

    # Most orbits that touch the air are far from coming down, which one more run can show.
    each = guesses(satellite, known)
    worst = Guess(
        area_to_mass=max(guess.area_to_mass for guess in each),
        solar_cycle=max(guess.solar_cycle for guess in each),
        perigee_km=min(guess.perigee_km for guess in each),
        rough=True,
    )
    if central.lowest_km > SAFE_KM and follow(satellite, end, worst).lowest_km > SAFE_KM:
        return Ensemble(known, central, True)

    stops = np.array([central.stop, *(follow(satellite, end, guess).stop for guess in each)])
    waits = np.where(np.isnan(stops), np.inf, stops - epoch)
    earliest = epoch + max(waits.min() * (1 - MARGIN_PART) - MARGIN_DAYS, 0)
    latest = epoch + waits.max() * (1 + MARGIN_PART) + MARGIN_DAYS
    earliest, latest = (float(day) if day <= days[-1] else math.nan for day in (earliest, latest))
    chance = float(np.isfinite(waits).mean())
    return Ensemble(known, central, True, chance, earliest, latest, float(stops.max()))


def guesses(satellite: Satellite, known: Area) -> list[Guess]:
    a_sigma = RESONANT_A_SIGMA_KM if area.is_resonant(satellite) else 0.0
    columns = (
        known.spread(SCORES, PARTS),
        np.exp(CYCLE_SIGMA * SCORES[CYCLE_ORDER]),
        PERIGEE_SIGMA_KM * SCORES[PERIGEE_ORDER],
        a_sigma * SCORES[SIZE_ORDER],
    )
    return [Guess(*values)._replace(rough=True) for values in np.transpose(columns).tolist()]
