"""Whether the polar centre is linearly stable as the Moon's node turns, by Floquet's multipliers.

The motion is averaged over the satellite's orbit, the month and the year, but not over the 18.6
years of the node. The centre then becomes an orbit with that period. Each turn of the node
multiplies a small departure from it by a 4 × 4 matrix, whose eigenvalues are the multipliers. None
is larger than 1 if the orbit is linearly stable. So no run's length enters.

Vectors have the ecliptic for their plane, and a column for each orbit.
"""

from itertools import groupby
from typing import NamedTuple

import numpy as np

from reproduce.model import Floats
from reproduce.model import constants as c
from reproduce.satellites import vectors

MOON_TIDE = c.MOON_GM_KM3_S2 / (c.MOON_DISTANCE_KM**3 * (1 - c.MOON_E**2) ** 1.5)
SUN_TIDE = c.SUN_GM_KM3_S2 / (c.AU_KM**3 * (1 - c.SUN_E**2) ** 1.5)
AXIS = np.array([0, np.sin(np.radians(c.OBLIQUITY_DEG)), np.cos(np.radians(c.OBLIQUITY_DEG))])
STEPS = 60  # of Runge–Kutta in a turn of the node. Twice as many move no multiplier by 0.001.
# The part of the tide that turns is let in by stages, with one step of Newton's method at each.
STAGES = (0.1, 0.25, 0.45, 0.7, 1, 1, 1, 1, 1)
NUDGE = 1e-7  # of each element, for the derivatives
CLOSED = 1e-6  # an orbit that returns this closely is periodic
UNSTABLE = 1.001  # a multiplier above this is no error of the derivatives


class Periodic(NamedTuple):
    """The periodic orbit at each radius. Its multiplier is NaN if none lies near the centre."""

    a_km: Floats
    multiplier: Floats  # the size of the largest

    def unstable(self) -> list[dict[str, float]]:
        bands = []
        for band in _runs(self.multiplier > UNSTABLE):
            largest = float(self.multiplier[band].max())
            growth = {"multiplier": largest, "years": c.MOON_NODE_YEARS / np.log(largest)}
            bands.append(self._ends(band) | growth)
        return bands

    def absent(self) -> list[dict[str, float]]:
        """Where none was found near e*. It may still exist, further from e* than was sought."""
        return [self._ends(band) for band in _runs(np.isnan(self.multiplier))]

    def _ends(self, band: list[int]) -> dict[str, float]:
        return {"from_km": float(self.a_km[band[0]]), "to_km": float(self.a_km[band[-1]])}


def periodic(a_km: Floats, e_star: Floats, near: float, steps: int = STEPS) -> Periodic:
    """An orbit counts only if its e stays so `near` to e*."""
    start = np.array(np.broadcast_arrays(e_star, np.pi / 2, 0, np.pi / 2))  # e, i, g and h
    nudges = NUDGE * np.eye(4, 5, 1)[..., None]  # none, and then one in each element
    with np.errstate(all="ignore"):  # far from the centre, Newton's method may go astray
        for turning in STAGES:
            starts = (start[:, None] + nudges).reshape(4, -1)
            ends, e = _one_turn(starts, np.tile(a_km, 5), turning, steps)
            ends, e = np.nan_to_num(ends, posinf=0, neginf=0).reshape(4, 5, -1), e[:, : a_km.size]
            matrices = (ends[:, 1:] - ends[:, :1]).transpose(2, 0, 1) / NUDGE
            missed = ends[:, 0] - start
            start = start - np.linalg.solve(matrices - np.eye(4), missed.T[..., None])[..., 0].T
    is_found = (np.abs(missed).max(axis=0) < CLOSED) & (np.abs(e - e_star).max(axis=0) < near)
    largest = np.abs(np.linalg.eigvals(matrices)).max(axis=1)
    return Periodic(a_km, np.where(is_found, largest, np.nan))


def _one_turn(start: Floats, a_km: Floats, turning: float, steps: int) -> tuple[Floats, Floats]:
    """The elements after a turn of the node, and e on the way."""
    y, e = vectors.from_elements(*start).reshape(-1, 6).T, []
    step = c.MOON_NODE_YEARS * c.YEAR_S / steps
    for n in range(steps):
        early, middle, late = (_tide(-2 * np.pi * (n + x) / steps, turning) for x in (0, 0.5, 1))
        first = _rates(y, a_km, early)
        second = _rates(y + step / 2 * first, a_km, middle)
        third = _rates(y + step / 2 * second, a_km, middle)
        y = y + step / 6 * (first + 2 * (second + third) + _rates(y + step * third, a_km, late))
        e.append(np.linalg.norm(y[3:], axis=0))
    ends = np.array(vectors.to_elements(y.T.reshape(-1, 2, 3)))
    ends[2] = (ends[2] + np.pi) % (2 * np.pi) - np.pi
    return ends, np.array(e)


def _tide(node: float, turning: float) -> Floats:
    """The sum over both bodies of its strength, times the square of its orbit's pole."""
    sin, cos = np.sin(np.radians(c.MOON_TILT_DEG)), np.cos(np.radians(c.MOON_TILT_DEG))
    pole = np.array([sin * np.sin(node), -sin * np.cos(node), cos])
    mean = np.diag([sin**2 / 2, sin**2 / 2, cos**2])
    return MOON_TIDE * (mean + turning * (np.outer(pole, pole) - mean)) + np.diag([0, 0, SUN_TIDE])


def _rates(y: Floats, a_km: Floats, tide: Floats) -> Floats:
    """Of j and e, by Milankovitch's equations, for J2 and the tide."""
    j, e, motion = y[:3], y[3:], np.sqrt(c.EARTH_GM_KM3_S2 / a_km**3)
    q, along = (j * j).sum(axis=0), AXIS @ j
    bulge = 1.5 * c.EARTH_J2 * motion * (c.EARTH_RADIUS_KM / a_km) ** 2 / (q * q * np.sqrt(q))
    by_j = bulge * (np.outer(AXIS, along) + (1 - 5 * along**2 / q) / 2 * j)
    by_j += 0.75 / motion * (tide @ j)
    by_e = 0.75 / motion * (2 * np.trace(tide) * e - 5 * tide @ e)
    return np.vstack([_cross(j, by_j) + _cross(e, by_e), _cross(j, by_e) + _cross(e, by_j)])


def _cross(u: Floats, v: Floats) -> Floats:
    """Several times faster than NumPy's own, for columns."""
    return np.array([u[n - 2] * v[n - 1] - u[n - 1] * v[n - 2] for n in range(3)])


def _runs(chosen: np.ndarray) -> list[list[int]]:
    """The indices of each stretch that is chosen."""
    return [list(run) for yes, run in groupby(range(chosen.size), chosen.__getitem__) if yes]
