"""One periodic orbit at any time, from a table of half its cycle.

Quadrature gives τ1 and h along the way from e_min to e_max. The other half of the cycle is its
mirror image, and each whole cycle adds the same amounts to g and h. So a sample costs the same
however far off it lies.
"""

import numpy as np
from numpy.polynomial import legendre

from reproduce.model import Floats
from reproduce.model.equations import node_rate
from reproduce.solvers import legs, levels

CHUNK = 16384  # samples at a time
GRID = np.linspace(-1, 1, 33)  # on each panel, for the first guess when inverting τ1(x)


class Track:
    """A panel's coordinate x runs from −1 to 1 as e rises; a phase is τ1 since e_min."""

    def __init__(self, starts: levels.Starts, level: levels.Level, g0: float) -> None:
        self.starts, self.level = starts, level
        self.legs = legs.Legs.of(starts, level, np.array([True]))
        parts = zip(*legs.resolve(self.legs, self._rates, 1e-12), strict=True)
        leg, middle, half, values = (np.concatenate(part, axis=-1) for part in parts)
        way = self.legs.way[leg]
        order = np.lexsort((way * middle, -way, leg % (self.legs.z.size // 2)))
        self.leg, self.middle, self.half = leg[order], middle[order], (way * half)[order]

        values = (half * np.where(way > 0, values, values[:, ::-1]))[..., order]
        self.pace, node = legs.TO_SERIES @ values
        self.time, self.node = (legendre.legint(series, lbnd=-1) for series in (self.pace, node))
        totals = np.cumsum(legs.WEIGHTS @ values, axis=1)
        self.time_before, self.node_before = np.pad(totals, [(0, 0), (1, 0)])
        self.period = 2 * float(self.time_before[-1])

        # e rises while sin 2g > 0.
        self.start_phase = float(np.copysign(self._phase_of(0.0), np.sin(2 * g0)))
        _, g, h = self._unfold(np.array([self.start_phase]))
        self.g_offset, self.h_offset = np.pi * np.round((g0 - g[0]) / np.pi), -h[0]

    def sample(self, tau: Floats) -> Floats:
        """e, i, g and h − h0, a row each."""
        states = np.empty((4, tau.size))
        for first in range(0, tau.size, CHUNK):
            part = slice(first, first + CHUNK)
            z, g, h = self._unfold(tau[part] + self.start_phase)
            e, i = self.starts.eccentricity(z), self.starts.inclination(z)
            states[:, part] = e, i, g + self.g_offset, h + self.h_offset
        return states

    def time_to(self, z: float) -> float:
        """The first τ1 ≥ 0 at which e rises through the place z."""
        return (self._phase_of(z) - self.start_phase) % self.period

    def _rates(self, part: legs.Legs, s: Floats) -> Floats:
        """dτ1/ds and dh/ds."""
        t, p, q = part.at(s)
        z, starts = part.z + part.way * np.log1p(t), self.starts
        e2, ratio = starts.eccentricity(z) ** 2, np.exp(z)
        dh = node_rate(e2, starts.q / ratio**2, starts.cos_i * ratio, p / (p + q), starts.k)
        pace = part.pace(s)
        return np.array([pace, pace * dh])

    def _phase_of(self, z: float) -> float:
        part = self.legs.take(self.leg)
        t = np.expm1(np.maximum(part.way * (z - part.z), 0))
        s = np.where(part.square > 0, np.sqrt(t), t) / (np.sqrt(part.square) + part.linear)
        x = np.clip((s - self.middle) / self.half, -1, 1)
        return float(legendre.legval(x, self.time, tensor=False).sum())

    def _unfold(self, phase: Floats) -> tuple[Floats, Floats, Floats]:
        """z, g and h at any phase, from the tabulated half."""
        cycles = np.round(phase / self.period)
        rest = phase - cycles * self.period
        z, angle, h = self._rising(np.abs(rest))
        # A turning point lies on g = π/2 if Q vanishes there, and on g = 0 if P does.
        low, high = (np.pi * (end.values[1, 0] == 0) for end in (self.level.low, self.level.high))
        g = np.where(rest >= 0, angle, low - angle) + cycles * (high - low)
        return z, g, np.where(rest >= 0, h, -h) + 2 * cycles * self.node_before[-1]

    def _rising(self, phase: Floats) -> tuple[Floats, Floats, Floats]:
        """z, g in [0, π/2] and h at phases up to half the period."""
        panel = np.searchsorted(self.time_before[1:-1], phase)
        table = legendre.legval(GRID, self.time) + self.time_before[:-1, None]
        places = GRID + 2 * np.arange(self.leg.size)[:, None]
        x = np.clip(np.interp(phase, table.ravel(), places.ravel()) - 2 * panel, -1, 1)
        time, pace = self.time.take(panel, axis=1), self.pace.take(panel, axis=1)
        time[0] += self.time_before[panel] - phase
        for _ in range(3):  # Newton: the error of the guess, 1e-3, is squared each time
            step = legendre.legval(x, time, tensor=False) / legendre.legval(x, pace, tensor=False)
            x = np.clip(x - step, -1, 1)

        part = self.legs.take(self.leg[panel])
        t, p, q = part.at(self.middle[panel] + self.half[panel] * x)
        angle = np.arctan2(np.sqrt(np.abs(p)), np.sqrt(np.abs(q)))
        h = self.node_before[panel] + legendre.legval(x, self.node[:, panel], tensor=False)
        return part.z + part.way * np.log1p(t), angle, h
