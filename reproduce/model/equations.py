"""Systems (10) and (11) and their first integrals, checked against the symbolic derivation.

`xp` supplies sqrt, sin and cos: numpy by default, sympy when the audit checks this very code.
"""

from typing import Any

import numpy as np


def rates(e: Any, i: Any, g: Any, k: Any, xp: Any = np) -> tuple[Any, Any, Any, Any]:
    """System (10), corrected: the rates of e, i, g and h with respect to τ1.

    The text we had prints sin²g for sin 2g in de and di, and k for 2k in dh.
    """
    q = 1 - e**2
    root_q, sin_i, cos_i = xp.sqrt(q), xp.sin(i), xp.cos(i)
    sin_g, sin_2g = xp.sin(g), xp.sin(2 * g)
    de = e * root_q * sin_i**2 * sin_2g / 2
    di = -(e**2) * sin_i * cos_i * sin_2g / (2 * root_q)
    dg = -k * (1 - 5 * cos_i**2) / q**2 + (2 * q / 5 + sin_g**2 * (e**2 - sin_i**2)) / root_q
    dh = node_rate(e**2, q, cos_i, sin_g**2, k, xp)
    return de, di, dg, dh


def node_rate(e2: Any, q: Any, cos_i: Any, sin2_g: Any, k: Any, xp: Any = np) -> Any:
    """The last line of (10), from e², q = 1 − e² and sin²g, so that a caller keeps their digits."""
    return -2 * k * cos_i / q**2 - cos_i * (q / 5 + e2 * sin2_g) / xp.sqrt(q)


def polar_rates(e: Any, g: Any, k: Any, xp: Any = np) -> tuple[Any, Any]:
    """System (11): the rates of e and g at i = π/2."""
    q = 1 - e**2
    de = e * xp.sqrt(q) * xp.sin(2 * g) / 2
    dg = -k / q**2 + xp.sqrt(q) * (2 - 5 * xp.sin(g) ** 2) / 5
    return de, dg


def integral_c(e: Any, i: Any, xp: Any = np) -> Any:
    """The first integral that the paper names: c = (1 − e²) cos²i."""
    return (1 - e**2) * xp.cos(i) ** 2


def integral_w(e: Any, i: Any, g: Any, k: Any, xp: Any = np) -> Any:
    """The second first integral W: the Hamiltonian (7), rescaled and less its constant terms."""
    tilt = 1 - 3 * xp.cos(i) ** 2
    tide = (2 + 3 * e**2) * tilt - 15 * e**2 * xp.sin(i) ** 2 * xp.cos(2 * g)
    return k * tilt / (3 * xp.sqrt(1 - e**2) ** 3) + tide / 60
