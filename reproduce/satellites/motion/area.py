"""A satellite's area over its mass: as given, from the decay in its element set, or typical."""

from functools import cache
from typing import NamedTuple

import numpy as np

from reproduce.model import Floats
from reproduce.satellites import dates
from reproduce.satellites.motion.propagation import TYPICAL_M2_KG, Guess, follow
from reproduce.satellites.satellite import Satellite, height_km

GIVEN, STATED = "given", "as the file states"
FROM_SET, TYPICAL = "from the element set", "typical"
# Before any evidence, ln(A/m) is a mixture of normal laws: share, centre in m²/kg, and σ. The
# centres are those that foretold re-entries best, a little above the typical value.
POPULATIONS = ((0.85, 0.008, 0.5), (0.15, 0.027, 1.1))  # whole bodies, and debris
GIVEN_SIGMA = 0.2  # of ln(A/m), for the drag coefficient and the density of the air
LOG_GRID = np.linspace(np.log(5e-4), np.log(20), 500)

# A set's rate of decay is off by NOISE and by this PART of itself, with heavy tails. It is mostly
# noise above HIGHEST_KM, and where the Earth's rotation pulls at a half-day or one-day orbit.
NOISE_KM_DAY, RESONANT_NOISE_KM_DAY, PART, HIGHEST_KM = 0.004, 0.1, 0.35, 400
RESONANT_A_KM, RESONANCE_WIDTH_KM = (26_562, 42_164), 150


class Area(NamedTuple):
    """What is known of A/m."""

    central: float  # m²/kg
    source: str
    weights: Floats | None  # of the LOG_GRID; None for a given value

    def spread(self, normal_scores: Floats, parts: Floats) -> Floats:
        """Values that so many parts of all cases lie below; the scores are those of the parts."""
        if self.weights is None:
            return self.central * np.exp(GIVEN_SIGMA * normal_scores)
        return _quantiles(self.weights, parts)


def estimate(satellite: Satellite) -> Area:
    if satellite.area_to_mass is not None:
        source = STATED if satellite.area_to_mass == satellite._stated else GIVEN
        return Area(satellite.area_to_mass, source, None)
    observed = satellite._a_dot
    if observed is not None and height_km(satellite.a_km, satellite.e) < HIGHEST_KM:
        epoch = np.array([dates.to_days(satellite.epoch)])
        expected = follow(satellite, epoch, Guess(1.0)).first_a_dot * np.exp(LOG_GRID)
        noise = RESONANT_NOISE_KM_DAY if is_resonant(satellite) else NOISE_KM_DAY
        if observed < -noise or np.interp(np.log(TYPICAL_M2_KG), LOG_GRID, expected) < -noise:
            error = np.hypot(noise, PART * expected)
            likelihood = (1 + ((observed - expected) / error) ** 2 / 3) ** -2 / error  # Student's
            weights = _prior() * likelihood
            return Area(float(_quantiles(weights, 0.5)), FROM_SET, weights)
    return Area(TYPICAL_M2_KG, TYPICAL, _prior())


def is_resonant(satellite: Satellite) -> bool:
    return any(abs(satellite.a_km - a) < RESONANCE_WIDTH_KM for a in RESONANT_A_KM)


@cache
def _prior() -> Floats:
    laws = (
        share / sigma * np.exp(-(((LOG_GRID - np.log(centre)) / sigma) ** 2) / 2)
        for share, centre, sigma in POPULATIONS
    )
    return np.sum(list(laws), axis=0)


def _quantiles(weights: Floats, parts: Floats | float) -> Floats:
    below = (np.cumsum(weights) - weights / 2) / weights.sum()
    return np.exp(np.interp(parts, below, LOG_GRID))
