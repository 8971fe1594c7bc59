"""The Moon, the Sun and the Earth's pole from ERFA's series, which need no download.

They are read at UTC. The minute or so by which TT differs only shifts the monthly terms in phase.
"""

import threading
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from reproduce.model import Floats
from reproduce.model.constants import EARTH_GM_KM3_S2, MOON_GM_KM3_S2
from reproduce.satellites import dates
from reproduce.satellites.dates import J2000_JD

SPACING_DAYS = 0.5  # a cubic through four rows then has the Moon to a few km
BLOCK = 512  # rows that are computed together


class Sky(NamedTuple):
    """A row for each time: the Moon and the Sun from the Earth in km, and the pole, all in GCRS."""

    first_day: float
    spacing_days: float
    rows: Floats


class _Almanac:
    """Room for all the years that we accept. Only blocks that are asked for cost time or memory."""

    def __init__(self) -> None:
        first, last = dates.to_days(dates.FIRST) - 10, dates.to_days(dates.LAST) + 10
        blocks = int((last - first) / SPACING_DAYS / BLOCK) + 1
        self.sky = Sky(
            first_day=float(first), spacing_days=SPACING_DAYS, rows=np.zeros((blocks * BLOCK, 9))
        )
        self.filled = np.zeros(blocks, dtype=bool)
        self.lock = threading.Lock()

    def fill(self, first: float, last: float) -> None:
        low, high = (int((t - self.sky.first_day) / SPACING_DAYS / BLOCK) for t in (first, last))
        with self.lock:
            for block in low + np.flatnonzero(~self.filled[low : high + 1]):
                rows = np.arange(block * BLOCK, (block + 1) * BLOCK)
                self.sky.rows[rows] = _tabulate(self.sky.first_day + SPACING_DAYS * rows)
                self.filled[block] = True


_almanac = cache(_Almanac)


def covering(first: float, last: float) -> Sky:
    """The sky over those days, and for a step of the integration beyond each end."""
    almanac = _almanac()
    almanac.fill(first - 8, last + 8)
    return almanac.sky


def teme(days: Floats) -> Floats:
    """The matrices from GCRS to a TLE's frame: the true equator and the mean equinox of date."""
    import erfa

    dpsi, _, obliquity, *_, to_true_of_date = erfa.pn00b(J2000_JD, days)
    return erfa.rz(dpsi * np.cos(obliquity), to_true_of_date)


def moon_frame(day: float) -> Floats:
    """The matrix from GCRS to axes whose z is normal to the Moon's orbit at that time."""
    import erfa

    moon = erfa.moon98(J2000_JD, day)
    normal = np.cross(moon["p"], moon["v"])
    axes = np.array([moon["p"], np.cross(normal, moon["p"]), normal])
    return axes / np.linalg.norm(axes, axis=1, keepdims=True)


def _tabulate(days: Floats) -> Floats:
    """The series are dear, so they are summed for every second row, and the pole's every fourth."""
    import erfa

    sparse = np.append(days, days[-1] + SPACING_DAYS)[::2]
    moon = erfa.DAU / 1000 * _with_midpoints(erfa.moon98(J2000_JD, sparse))
    barycentre = erfa.DAU / 1000 * _with_midpoints(erfa.plan94(J2000_JD, sparse, 3))  # Earth–Moon
    sun = moon * MOON_GM_KM3_S2 / (EARTH_GM_KM3_S2 + MOON_GM_KM3_S2) - barycentre
    pole = [np.interp(days, sparse[::2], component) for component in teme(sparse[::2])[:, 2].T]
    return np.column_stack([moon, sun, *pole])


def _with_midpoints(series: Any) -> Floats:
    """Positions for every row from ERFA's positions and velocities for every other, by Hermite."""
    p, v = series["p"], series["v"]
    middle = (p[:-1] + p[1:]) / 2 + SPACING_DAYS / 4 * (v[:-1] - v[1:])
    return np.stack([p[:-1], middle], axis=1).reshape(-1, 3)
