"""Where an orbit turns: its level of W, followed both ways from the start.

With G = √(1 − e²) and c fixed, W = A(G) + B(G) sin²g, where B = e² sin²i / 2. So on one level

    P = B sin²g = W − A,      Q = B cos²g = A + B − W,      (dG/dτ1)² = 4 P Q,

and e moves between the nearest zeros of P or Q. A and A + B are sums of powers of G, so P and Q
are polynomials but for a power of G. They are expanded about a point of the orbit, never taken
as differences of W, which would lose every digit at e = 1e-6.

A place on an orbit is z = ln(G0/G), which is 0 at the start and rises with e. About any place,
towards higher e (way = +1) or lower (way = −1), the variable is t = exp|Δz| − 1 ≥ 0.
"""

from math import comb
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from reproduce.model import Floats
from reproduce.solvers import polynomials

Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

# Smaller e, sin i, |sin g| and |cos g| are raised to this. Centres, equatorial orbits and starts
# at a turning point then need no code of their own: each is the limit of its neighbours.
TINY = 1e-30
# A quantity counts as zero below this fraction of the terms that cancel in it.
ROUNDING = 16 * np.finfo(float).eps

# (1 + t)^CLEARING[way] clears the denominators of P and Q. BINOMIALS[way] then takes a value at
# t = 0, and the weights of the POWERS of 1/G, to the coefficients of the polynomial in t.
POWERS = (5, 3, 2, -2)
CLEARING = {1: 2, -1: 5}
BINOMIALS = {
    way: np.array(
        [[comb(m, j), *(comb(m + way * n, j) - comb(m, j) for n in POWERS)] for j in range(8)],
        dtype=float,
    )
    for way, m in CLEARING.items()
}


class Starts(NamedTuple):
    """Initial elements of many orbits, in the forms that keep their digits."""

    k: Floats
    e2: Floats
    q: Floats
    sin2_i: Floats
    cos_i: Floats
    values: Floats  # P and Q, a row each
    slopes: Floats  # dP/dz and dQ/dz
    fixed: Flags  # on a centre or a saddle, to rounding

    @classmethod
    def of(cls, e: Floats, i: Floats, g: Floats, k: Floats) -> "Starts":
        e2, q = np.maximum(e, TINY) ** 2, (1 - e) * (1 + e)
        sin2_i, cos_i = np.maximum(np.sin(i), TINY) ** 2, np.cos(i)
        shares = np.maximum(np.abs([np.sin(g), np.cos(g)]), TINY) ** 2
        cos2_i, swing = cos_i**2, k / (q * np.sqrt(q))
        k_term = swing * (1 - 5 * cos2_i)
        slopes = np.array([0.4 * q - k_term, 0.6 * q - cos2_i + k_term])
        # On an axis sin 2g = 0, the slope is ±G dg/dτ1. Rounding e0 itself moves q by ε.
        flat = np.abs(slopes) <= ROUNDING * (1 + swing * (1 + 5 * cos2_i) / q)
        fixed = (flat & (shares <= ROUNDING**2)).any(axis=0)
        return cls(k, e2, q, sin2_i, cos_i, e2 * sin2_i / 2 * shares, slopes, fixed)

    def eccentricity(self, z: Floats) -> Floats:
        return np.sqrt(np.clip(self.e2 - self.q * np.expm1(-2 * z), 0, 1))

    def inclination(self, z: Floats) -> Floats:
        sin2_i = self.sin2_i - self.cos_i**2 * np.expm1(2 * z)
        return np.arctan2(np.sqrt(np.maximum(sin2_i, 0)), self.cos_i * np.exp(z))


class Knots(NamedTuple):
    """Places where P or Q is least: the turning points, and the saddles that an orbit passes."""

    orbit: Indices
    z: Floats
    values: Floats  # P and Q; one of them is exactly 0 at a turning point
    slopes: Floats

    def take(self, index: Indices) -> "Knots":
        return Knots._make(field.take(index, axis=-1) for field in self)


class Level(NamedTuple):
    """The part of its level of W on which each orbit moves."""

    low: Knots
    high: Knots
    passed: list[Knots]
    separatrix: Flags


def follow(starts: Starts) -> Level:
    """Find both turning points of every orbit."""
    saddles = _saddles(starts)
    low, passed_below, stuck_below = _walk(starts, saddles, -1)
    high, passed_above, stuck_above = _walk(starts, saddles, 1)
    return Level(low, high, passed_below + passed_above, stuck_below | stuck_above)


def of_one(e0: float, i0: float, g0: float, k: float) -> tuple[Starts, Level]:
    starts = Starts.of(*np.array([[e0], [i0], [g0], [k]], dtype=float))
    return starts, follow(starts)


def weights(k: Floats, q: Floats, cos2_i: Floats) -> Floats:
    """The terms of P and Q at a place, as an array of 2 × POWERS × orbits."""
    swing = k / (q * np.sqrt(q))
    fifth, third = swing * cos2_i, swing / 3
    return np.array(
        [[fifth, -third, np.zeros_like(q), -0.2 * q], [-fifth, third, -cos2_i / 2, -0.3 * q]]
    )


def expand(terms: Floats, values: Floats, slopes: Floats, way: int) -> Floats:
    """P and Q about a place, cleared of denominators: 2 × 8 coefficients × orbits.

    The slope is handed in, not summed from the terms: beside a centre it is all cancellation,
    and must be rounded once for the whole orbit.
    """
    coefficients = BINOMIALS[way] @ np.concatenate([values[:, None], terms], axis=1)
    coefficients[:, 1] = CLEARING[way] * values + way * slopes
    return coefficients


def _walk(starts: Starts, saddles: Floats, way: int) -> tuple[Knots, list[Knots], Flags]:
    """Go one way from the start to the first zero of P or Q.

    P and Q have a local minimum only at a saddle, and P + Q ≥ 0. So the zero lies before the
    first saddle, or else the edge of the domain, at which one of them is negative; it belongs to
    that one, and is its only zero in the bracket. Other islands on the level are never reached.
    """
    terms = weights(starts.k, starts.q, starts.cos_i**2)
    pq = expand(terms, starts.values, starts.slopes, way)
    sizes = np.abs(np.concatenate([starts.values[:, None], terms], axis=1))
    noise = ROUNDING * np.abs(BINOMIALS[way]) @ sizes

    # The edge is i = 0 one way and e = 0 the other. It can be a saddle itself only at e = 0.
    ratio, gap = (np.abs(starts.cos_i), starts.sin2_i) if way > 0 else (starts.q**0.5, starts.e2)
    stop = gap / (ratio * (1 + ratio))
    at_edge = polynomials.value(pq[0], stop)
    on_q = at_edge > 0
    stuck = (np.abs(at_edge) <= polynomials.value(noise[0], stop)) & (way < 0)

    ahead = np.expm1(way * saddles)
    for axis in (0, 1):
        n = np.flatnonzero((ahead[axis] >= 0) & (ahead[axis] < stop))
        t = ahead[axis, n]
        least = polynomials.value(pq[axis][:, n], t)
        doubt = polynomials.value(noise[axis][:, n], t + ROUNDING)
        blocked = least <= doubt
        n, t, touches = n[blocked], t[blocked], (least >= -doubt)[blocked]
        stop[n], on_q[n], stuck[n] = t, axis == 1, touches

    falling = np.where(on_q, pq[1], pq[0])
    turn = polynomials.root(falling, np.zeros_like(stop), stop, _first_zero(*falling[:3]))
    turn = np.where(stuck, stop, turn)
    end = _knots(pq, np.arange(turn.size), turn, way)
    end.values[on_q.astype(int), end.orbit] = 0

    passed = []
    for t in ahead:
        n = np.flatnonzero(((t > 0) | ((t == 0) & (way > 0))) & (t < turn))
        passed.append(_knots(pq[:, :, n], n, t[n], way))
    return end, passed, stuck


def _first_zero(c0: Floats, c1: Floats, c2: Floats) -> Floats:
    """The first positive zero of a parabola with c0 > 0; not finite and positive if it has none."""
    with np.errstate(all="ignore"):
        radical = np.sqrt(c1**2 - 4 * c0 * c2)
        return np.where(c1 < 0, 2 * c0 / (radical - c1), -(radical + c1) / (2 * c2))


def _knots(pq: Floats, orbit: Indices, t: Floats, way: int) -> Knots:
    r, m = 1 + t, CLEARING[way]
    values, slopes = polynomials.value_and_slope(pq.swapaxes(0, 1), t)
    cleared = r**m
    slopes = way * (r * slopes - m * values) / cleared
    return Knots(orbit, way * np.log1p(t), np.maximum(values / cleared, TINY**8), slopes)


def _saddles(starts: Starts) -> Floats:
    """z of the saddle on g = 0 and of the one on g = π/2, or NaN. Each axis has one at most."""
    k, c = starts.k, starts.q * starts.cos_i**2
    G = np.full((2, k.size), np.nan)

    # On g = 0, the lesser root of 0.4 G⁷ − k G² + 5 k c, which lies in 5c < G² < 7c.
    n = np.flatnonzero(k > 1.4 * (7 * c) ** 2.5)
    G[0, n] = _sparse_root({7: 0.4, 2: -k[n], 0: 5 * (k * c)[n]}, *np.sqrt([5 * c[n], 7 * c[n]]))

    # On g = π/2, the middle root of 0.6 G⁷ − c G³ + k G² − 5 k c, if it has three (only for
    # k < 1e-4). That lies between the roots of 4.2 G⁵ − 3 c G + 2 k, the derivative over G.
    dip = np.sqrt(np.sqrt(c / 7))
    n = np.flatnonzero((k > 0) & (k < 1.2 * c * dip) & (k < 1e-4))
    if n.size:
        k, c, dip = k[n], c[n], dip[n]
        left = _sparse_root({5: 4.2, 1: -3 * c, 0: 2 * k}, 2 * k / (3 * c), dip)
        right = _sparse_root({5: -4.2, 1: 3 * c, 0: -2 * k}, dip, 1.5 * dip)
        septic: dict = {7: 0.6, 3: -c, 2: k, 0: -5 * k * c}
        at_left, at_right = (sum(a * x**j for j, a in septic.items()) for x in (left, right))
        middle = _sparse_root(septic, left, right)
        G[1, n] = np.where((at_left > 0) & (at_right < 0), middle, np.nan)
    return np.log(np.sqrt(starts.q) / G)


def _sparse_root(terms: dict, low: Floats, high: Floats) -> Floats:
    coefficients = np.zeros((max(terms) + 1, low.size))
    for power, coefficient in terms.items():
        coefficients[power] = coefficient
    return polynomials.root(coefficients, low, high, low * (1 + 1e-9))
