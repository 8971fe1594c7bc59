"""A satellite under ERFA's Moon and Sun and the Earth's J2 and J22, with nothing averaged.

It shares no equation with `forecast`, so it can confirm it. Dormand and Prince's method of order 8
is compiled here because a run has most of a million steps, and a library would call Python at each.
"""

from math import cos, sin, sqrt
from typing import NamedTuple

import numba
import numpy as np
from scipy.integrate import DOP853

from reproduce.model import Floats
from reproduce.model import constants as c
from reproduce.satellites.motion.sky import Sky

# In kilometres and days.
EARTH, MOON, SUN = (x * c.DAY_S**2 for x in (c.EARTH_GM_KM3_S2, c.MOON_GM_KM3_S2, c.SUN_GM_KM3_S2))
SPIN, RADIUS, J2 = c.EARTH_SPIN_RAD_S * c.DAY_S, c.EARTH_RADIUS_KM, c.EARTH_J2
STEPS = 28  # in a revolution, and shorter near the perigee. Then a drifts by 2 km in 75 years.
WEIGHTS = np.vstack([DOP853.A, DOP853.B])  # of the slopes: for each stage, and for the whole step


class Equator(NamedTuple):
    """Its ellipticity, and the right ascension of its long axis on day 0."""

    j22: float = 0.0
    angle: float = 0.0


class Osculating(NamedTuple):
    """The osculating orbit just after each of the days."""

    a_km: Floats
    e: Floats


def follow(a_km: float, start: Floats, days: Floats, sky: Sky, equator: Equator) -> Osculating:
    """From the perigee of the orbit with the vectors j and e, on the first of the days."""
    j, e = start
    size = np.linalg.norm(e)
    r = a_km * (1 - size) * e / size
    v = np.cross(j * sqrt(EARTH * a_km), r) / (r @ r)
    step = 2 * np.pi * sqrt(a_km / EARTH) / STEPS  # in days for each km of distance
    r, v = np.split(_integrate(np.r_[r, v, days[0]], days, step, sky, equator), 2, axis=1)
    distance = np.linalg.norm(r, axis=1)
    e = np.cross(v, np.cross(r, v)) / EARTH - r / distance[:, None]
    return Osculating(1 / (2 / distance - (v * v).sum(axis=1) / EARTH), np.linalg.norm(e, axis=1))


@numba.njit(nogil=True, fastmath=True, error_model="numpy")
def _integrate(y: Floats, days: Floats, step: float, sky: Sky, equator: Equator) -> Floats:
    """y is the position, the velocity and the time t. They are followed in s, where dt = r ds."""
    found, slopes = np.empty((days.size, 6)), np.zeros((len(WEIGHTS), 7))
    trial, bodies = np.empty(7), np.empty(9)
    for n in range(days.size):
        while y[6] < days[n]:
            for stage in range(len(WEIGHTS)):
                for k in range(7):
                    change = 0.0
                    for earlier in range(stage):
                        change += WEIGHTS[stage, earlier] * slopes[earlier, k]
                    trial[k] = y[k] + step * change
                if stage < len(WEIGHTS) - 1:
                    _interpolate(sky, trial[6], bodies)
                    _motion(trial, bodies, equator, slopes[stage])
            y, trial = trial, y
        for k in range(6):
            found[n, k] = y[k]
    return found


@numba.njit(inline="always")
def _interpolate(sky: Sky, day: float, now: Floats) -> None:
    """By a parabola through the three nearest rows."""
    place = (day - sky.first_day) / sky.spacing_days
    n = round(place)
    x = place - n
    for k in range(9):
        before, here, after = sky.rows[n - 1, k], sky.rows[n, k], sky.rows[n + 1, k]
        now[k] = here + x * (after - before) / 2 + x * x * (after - 2 * here + before) / 2


@numba.njit(inline="always")
def _motion(y: Floats, bodies: Floats, equator: Equator, slope: Floats) -> None:
    """`bodies` holds the Moon, the Sun and the Earth's pole."""
    r2 = y[0] ** 2 + y[1] ** 2 + y[2] ** 2
    height = y[0] * bodies[6] + y[1] * bodies[7] + y[2] * bodies[8]  # above the equator
    pull, bulge = EARTH / (r2 * sqrt(r2)), 1.5 * J2 * RADIUS**2 / r2
    # J22 adds 3 J22 GM R² (X² − Y²) / r⁵ to the force function, with X along the long axis. For
    # so small a term, the equator of 2000 will do.
    twice, oval = 2 * (equator.angle + SPIN * y[6]), 3 * equator.j22 * RADIUS**2 / r2
    turned = cos(twice) * y[0] + sin(twice) * y[1], sin(twice) * y[0] - cos(twice) * y[1], 0.0
    squares = y[0] * turned[0] + y[1] * turned[1]  # X² − Y²
    for k in range(3):
        slope[k] = y[3 + k]
        radial = (1 + bulge * (1 - 5 * height**2 / r2) + 5 * oval * squares / r2) * y[k]
        slope[3 + k] = -pull * (radial + 2 * bulge * height * bodies[6 + k] - 2 * oval * turned[k])
    for gm, at in ((MOON, 0), (SUN, 3)):
        from_earth, from_us = 0.0, 0.0  # squared distances
        for k in range(3):
            from_earth += bodies[at + k] ** 2
            from_us += (bodies[at + k] - y[k]) ** 2
        on_earth, on_us = gm / (from_earth * sqrt(from_earth)), gm / (from_us * sqrt(from_us))
        for k in range(3):
            slope[3 + k] += on_us * (bodies[at + k] - y[k]) - on_earth * bodies[at + k]
    slope[6] = 1
    for k in range(7):
        slope[k] *= sqrt(r2)
