"""One periodic orbit at any time, from a table of half its cycle.

Quadrature gives τ1 and h from e_min to e_max. The other half of the cycle is its mirror image, and
each whole cycle adds the same amounts to g and h. So a sample costs the same however far off it
lies. `__init__.py` defines the terms.
"""

import numpy as np
from numpy.polynomial import legendre

from reproduce.model import Floats
from reproduce.model.equations import node_rate
from reproduce.solvers.integrals import quadrature
from reproduce.solvers.integrals.turning_points import InitialElements, PhaseCurve

CHUNK = 16384  # samples at a time
GRID = np.linspace(-1, 1, 33)  # on each panel, for the first guess when inverting τ1(x)


class HalfCycle:
    """A panel's coordinate x runs from −1 to 1 as e rises; a phase is τ1 since e_min."""

    def __init__(self, initial: InitialElements, curve: PhaseCurve, g0: float) -> None:
        self.initial, self.curve = initial, curve
        self.arcs = quadrature.Arcs.of(initial, curve, np.array([True]))
        parts = zip(*quadrature.resolve(self.arcs, self._rates, 1e-12), strict=True)
        arc, middle, half, values = (np.concatenate(part, axis=-1) for part in parts)
        direction = self.arcs.direction[arc]
        # Put the panels in order of rising e.
        order = np.lexsort((direction * middle, -direction, arc % (self.arcs.z.size // 2)))
        self.arc, self.middle, self.half = arc[order], middle[order], (direction * half)[order]

        values = (half * np.where(direction > 0, values, values[:, ::-1]))[..., order]
        # Legendre series in x, a column for each panel; then τ1 and h where each panel begins.
        self.dtau_dx, dh_dx = quadrature.TO_SERIES @ values
        self.tau, self.h = (legendre.legint(series, lbnd=-1) for series in (self.dtau_dx, dh_dx))
        totals = np.cumsum(quadrature.WEIGHTS @ values, axis=1)
        self.tau_before, self.h_before = np.pad(totals, [(0, 0), (1, 0)])
        self.period = 2 * float(self.tau_before[-1])

        # e rises while sin 2g > 0.
        self.start_phase = float(np.copysign(self._phase_of(0.0), np.sin(2 * g0)))
        _, g, h = self._at_phase(np.array([self.start_phase]))
        self.g_offset, self.h_offset = np.pi * np.round((g0 - g[0]) / np.pi), -h[0]

    def sample(self, tau: Floats) -> Floats:
        """e, i, g and h − h0, a row each."""
        states = np.empty((4, tau.size))
        for first in range(0, tau.size, CHUNK):
            part = slice(first, first + CHUNK)
            z, g, h = self._at_phase(tau[part] + self.start_phase)
            e, i = self.initial.eccentricity(z), self.initial.inclination(z)
            states[:, part] = e, i, g + self.g_offset, h + self.h_offset
        return states

    def time_to(self, z: float) -> float:
        """The first τ1 ≥ 0 at which e rises through z."""
        return (self._phase_of(z) - self.start_phase) % self.period

    def _rates(self, part: quadrature.Arcs, s: Floats) -> Floats:
        """dτ1/ds and dh/ds."""
        t, p, q = part.at(s)
        z, initial = part.z + part.direction * np.log1p(t), self.initial
        e2, ratio = initial.eccentricity(z) ** 2, np.exp(z)
        dh = node_rate(e2, initial.q / ratio**2, initial.cos_i * ratio, p / (p + q), initial.k)
        dtau_ds = part.dtau_ds(s)
        return np.array([dtau_ds, dtau_ds * dh])

    def _phase_of(self, z: float) -> float:
        part = self.arcs.take(self.arc)
        t = np.expm1(np.maximum(part.direction * (z - part.z), 0))
        s = np.where(part.square > 0, np.sqrt(t), t) / (np.sqrt(part.square) + part.linear)
        x = np.clip((s - self.middle) / self.half, -1, 1)
        return float(legendre.legval(x, self.tau, tensor=False).sum())

    def _at_phase(self, phase: Floats) -> tuple[Floats, Floats, Floats]:
        """z, g and h at any phase, from the tabulated half."""
        cycles = np.round(phase / self.period)
        rest = phase - cycles * self.period
        z, angle, h = self._in_first_half(np.abs(rest))
        # A turning point lies on g = π/2 if Q vanishes there, and on g = 0 if P does.
        low, high = (np.pi * (end.pq[1, 0] == 0) for end in (self.curve.lowest, self.curve.highest))
        g = np.where(rest >= 0, angle, low - angle) + cycles * (high - low)
        return z, g, np.where(rest >= 0, h, -h) + 2 * cycles * self.h_before[-1]

    def _in_first_half(self, phase: Floats) -> tuple[Floats, Floats, Floats]:
        """z, g in [0, π/2] and h at phases up to half the period."""
        panel = np.searchsorted(self.tau_before[1:-1], phase)
        table = legendre.legval(GRID, self.tau) + self.tau_before[:-1, None]
        abscissae = GRID + 2 * np.arange(self.arc.size)[:, None]
        x = np.clip(np.interp(phase, table.ravel(), abscissae.ravel()) - 2 * panel, -1, 1)
        time, dtau_dx = self.tau.take(panel, axis=1), self.dtau_dx.take(panel, axis=1)
        time[0] += self.tau_before[panel] - phase
        for _ in range(3):  # Newton: the error of the guess, 1e-3, is squared each time
            miss, slope = (legendre.legval(x, series, tensor=False) for series in (time, dtau_dx))
            x = np.clip(x - miss / slope, -1, 1)

        part = self.arcs.take(self.arc[panel])
        t, p, q = part.at(self.middle[panel] + self.half[panel] * x)
        angle = np.arctan2(np.sqrt(np.abs(p)), np.sqrt(np.abs(q)))
        h = self.h_before[panel] + legendre.legval(x, self.h[:, panel], tensor=False)
        return part.z + part.direction * np.log1p(t), angle, h
