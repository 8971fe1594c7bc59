"""Whether g circulates or oscillates along a curve, decided from W and the separatrix.

An exact orbit keeps its level of W, and so its side of the separatrix. A loose solver lets W
drift, and can carry a circulating orbit inside: a capture.
"""

import numpy as np
from numpy.typing import NDArray

from reproduce.curves import ROWS_A_STEP, Curve
from reproduce.model import Floats
from reproduce.solvers.integrals.cycles import cycle

# A computed orbit near the separatrix crosses it to and fro, so it is judged over this much τ1:
# more than a period of any orbit in Figure 8.
WINDOW = 20.0


def oscillates(curve: Curve) -> bool:
    """Whether the orbit is inside the separatrix for most of its last WINDOW."""
    tau, inside = _sides(curve)
    late = np.linspace(max(tau[0], tau[-1] - WINDOW), tau[-1], 201)
    return bool(np.interp(late, tau, inside).mean() > 0.5)


def capture(curve: Curve) -> tuple[float, float] | None:
    """The first and the last τ1 inside, for an orbit that starts outside and does not stay so.

    A visit of under half a WINDOW does not show in g, and does not count.
    """
    tau, inside = _sides(curve)
    if inside[0] or np.trapezoid(inside.astype(float), tau) <= WINDOW / 2:
        return None
    return float(tau[inside][0]), float(tau[inside][-1])


def _sides(curve: Curve) -> tuple[Floats, NDArray[np.bool_]]:
    """The ends of the solver's steps, or of an exact curve, and which lie inside."""
    ends = slice(None, None, ROWS_A_STEP[curve.like] if curve.stepped else curve.e.size - 1)
    # A solver that has lost its way can leave the ranges of e and i.
    e, i = np.minimum(np.abs(curve.e[ends]), 1 - 1e-9), np.arccos(np.cos(curve.i[ends]))
    return curve.tau1[ends], cycle(e, i, curve.g[ends], k=curve.k).regime == "libration"
