"""Geometry of the polar phase plane (g, e), from system (11). It exists for 0 < k < 0.4."""

import numpy as np

from reproduce.errors import BadInput
from reproduce.model import Floats

K_CRITICAL = 0.4


def centre(k: float) -> float:
    """e* of the centres at g = 0 and g = π."""
    _require_centre(k)
    return float(np.sqrt(1 - (5 * k / 2) ** (2 / 5)))


def frequency(k: float) -> float:
    """Angular frequency e*√2 of small oscillations about a centre."""
    return centre(k) * 2**0.5


def small_period(k: float) -> float:
    """Period of small oscillations about a centre."""
    return 2 * np.pi / frequency(k)


def half_width(k: float) -> float:
    """The largest |g| in the libration zone, reached as e → 0."""
    return float(np.arcsin(np.sqrt(2 / 5 - k)))


def nullcline(k: float, points: int = 201) -> tuple[Floats, Floats]:
    """(g, e) along dg/dτ1 = 0, that is sin²g = 2/5 − k/q^(5/2), over the centre at g = 0."""
    angle = np.linspace(0, np.pi, points)
    e = centre(k) * np.sin(angle)
    return _arch(angle, 2 / 5 - k / (1 - e**2) ** 2.5), e


def separatrix(k: float, points: int = 201) -> tuple[Floats, Floats]:
    """(g, e) along the level of W through e = 0, round the centre at g = 0.

    With G = √(1 − e²) it is sin²g = 2/5 − 2k (1 + G + G²) / (3 G³ (1 + G)).
    """
    angle = np.linspace(0, np.pi, points)
    e = separatrix_top(k) * np.sin(angle)
    G = np.sqrt(1 - e**2)
    return _arch(angle, 2 / 5 - 2 * k * (1 + G + G**2) / (3 * G**3 * (1 + G))), e


def separatrix_top(k: float) -> float:
    """The largest e in the libration zone, where the separatrix crosses g = 0."""
    _require_centre(k)
    # sin²g = 0 in the formula of `separatrix`: 3 G⁴ + 3 G³ − 5k (G² + G + 1) = 0.
    G = np.roots([3, 3, -5 * k, -5 * k, -5 * k])
    return float(np.sqrt(1 - G[G.imag == 0].real.max() ** 2))


def linear_solution(e0: float, k: float, tau: Floats) -> tuple[Floats, Floats]:
    """(g, e) of system (11) linearised about (0, e*), from the start (0, e0)."""
    e_star, phase = centre(k), frequency(k) * tau
    offset = e0 - e_star
    return -offset * np.sqrt(2 / (1 - e_star**2)) * np.sin(phase), e_star + offset * np.cos(phase)


def _require_centre(k: float) -> None:
    if not 0 < k < K_CRITICAL:
        raise BadInput(f"polar orbits have a centre only for 0 < k < {K_CRITICAL}, got k = {k}")


def _arch(angle: Floats, sin2_g: Floats) -> Floats:
    """g from left to right. The top is set to 0: a square root would magnify its rounding."""
    side = -np.sign(np.round(np.cos(angle), 12))
    return side * np.arcsin(np.sqrt(np.maximum(sin2_g, 0))) + 0.0
