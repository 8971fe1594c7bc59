"""An orbit as two vectors, which stay regular where the elements do not.

j = √(1 − e²) ŵ is normal to the orbit, and e points to the perigee. A state is an array whose last
two axes hold j and e, a row each.
"""

from typing import Any

import numpy as np

from reproduce.model import Floats

NOUGHT = 1e-13  # an e or a sin i below this is rounding, and its direction means nothing


def from_elements(e: Any, i: Any, g: Any, h: Any) -> Floats:
    """From four numbers, or four arrays of one length."""
    sin_i, cos_i, sin_h, cos_h = np.sin(i), np.cos(i), np.sin(h), np.cos(h)
    normal = np.array([sin_i * sin_h, -sin_i * cos_h, cos_i])
    node = np.array([cos_h, sin_h, 0 * cos_h])
    ahead = np.array([-cos_i * sin_h, cos_i * cos_h, sin_i])  # 90° past the node
    state = np.array([np.sqrt(1 - e**2) * normal, e * (np.cos(g) * node + np.sin(g) * ahead)])
    return state if state.ndim == 2 else state.transpose(2, 0, 1)


def to_elements(state: Floats, g0: float = 0.0, h0: float = 0.0) -> tuple[Any, Any, Any, Any]:
    """e, i, g and h, the last two in [0, 2π). With no perigee g is g0, and with no node h is h0."""
    (jx, ex), (jy, ey), (jz, ez) = state.T
    e, across = np.sqrt(ex**2 + ey**2 + ez**2), np.hypot(jx, jy)
    i = np.arctan2(across, jz)
    h = np.where(across < NOUGHT, h0, np.arctan2(jx, -jy))
    along_node = ex * np.cos(h) + ey * np.sin(h)
    ahead = (ey * np.cos(h) - ex * np.sin(h)) * np.cos(i) + ez * np.sin(i)
    g = np.where(e < NOUGHT, g0, np.arctan2(ahead, along_node))
    return e, i, _wrapped(g), _wrapped(h)


def into(frame: Floats, state: Floats) -> Floats:
    """From GCRS to the frame whose axes are the rows of the matrix."""
    return state @ frame.mT


def out_of(frame: Floats, state: Floats) -> Floats:
    return state @ frame


def plane_angle_deg(one: Floats, other: Floats) -> Floats:
    a, b = one[..., 0, :], other[..., 0, :]
    return np.degrees(np.arctan2(np.linalg.norm(np.cross(a, b), axis=-1), (a * b).sum(axis=-1)))


def _wrapped(angle: Floats) -> Floats:
    """An angle a rounding error below 0 becomes 0, and not 2π."""
    return np.maximum((angle + NOUGHT) % (2 * np.pi) - NOUGHT, 0)
