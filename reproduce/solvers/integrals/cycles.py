"""The cycle of e from the two first integrals, tested against quadruple-precision integration."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from reproduce.errors import BadInput
from reproduce.model import Floats
from reproduce.model.domain import checked, warn_of_degrees
from reproduce.solvers.integrals import quadrature, turning_points

REGIMES = ("circulation", "libration", "stationary", "separatrix")
CHUNK = 8192  # orbits at a time: bounds the memory and keeps the work in the cache


@dataclass(frozen=True)
class Cycle:
    """What `cycle` returns: floats and a string for one orbit, and arrays for many."""

    e_min: Any
    e_max: Any
    period: Any
    regime: Any


def cycle(e0: ArrayLike, i0: ArrayLike, g0: ArrayLike = 0.0, *, k: ArrayLike) -> Cycle:
    """Find the range of the eccentricity, its period and the perigee's regime, with no time steps.

    All four arguments broadcast against each other.

    Parameters
    ----------
    e0 : array_like
        The eccentricity at the start, in [0, 1).
    i0, g0 : array_like
        The inclination to the Moon's orbit, in [0, π], and the argument of perigee, in radians.
    k : array_like
        The model's one parameter, which falls as the fifth power of the orbit's size.

    Returns
    -------
    Cycle
        `e_min`, `e_max`, the `period` of e in τ1, and the `regime` of g, which is one of:

        - "circulation": g gains or loses π in each period. Equatorial orbits belong here, with
          constant e.
        - "libration": g oscillates about a multiple of π/2.
        - "stationary": a centre, a saddle or e0 = 0. e is constant, and the period is that of the
          neighbouring orbits: finite if the start is stable and infinite if it is not.
        - "separatrix": the orbit tends to a saddle or to e = 0, to within rounding. The period is
          infinite, and that limit is one of the extremes.

        An orbit that reaches e = 1 (k = 0, i0 = π/2) has e_max = 1, and the period and regime of
        its neighbours.

    Raises
    ------
    ValueError
        For a value outside those ranges.

    Examples
    --------
    >>> import numpy as np
    >>> from reproduce import cycle
    >>> one = cycle(0.3297, np.radians(75), k=0.3)
    >>> round(one.e_max, 4), round(one.period, 2), one.regime
    (0.6546, 11.66, 'libration')
    """
    arrays = [checked("e0", e0), checked("i0", i0), checked("g0", g0), checked("k", k)]
    warn_of_degrees(unwrapped=True, g0=arrays[2])
    try:
        arrays = list(np.broadcast_arrays(*arrays))
    except ValueError:
        shapes = ", ".join(str(array.shape) for array in arrays)
        raise BadInput(f"e0, i0, g0 and k do not broadcast together: shapes {shapes}") from None
    shape, size = arrays[0].shape, arrays[0].size
    numbers, regimes = np.empty((3, size)), np.empty(size, dtype=np.array(REGIMES).dtype)
    for first in range(0, size, CHUNK):
        part = slice(first, first + CHUNK)
        numbers[:, part], regimes[part] = _cycles(*(array.flat[part] for array in arrays))
    fields = [*numbers, regimes]
    return Cycle(*(field.reshape(shape) if shape else field.item() for field in fields))


def inclination_range(e0: float, i0: float, g0: float, k: float) -> tuple[float, float]:
    """The least and greatest i of one orbit, which come at the extremes of e."""
    initial, curve = turning_points.of_one(e0, i0, g0, k)
    if e0 < turning_points.TINY or initial.stationary[0] or i0 in (0, np.pi):
        return i0, i0
    ends = [i0, *initial.inclination(np.concatenate([curve.lowest.z, curve.highest.z])).tolist()]
    return min(ends), max(ends)


def _cycles(e: Floats, i: Floats, g: Floats, k: Floats) -> tuple[list[Floats], Any]:
    initial = turning_points.InitialElements.of(e, i, g, k)
    curve = turning_points.follow(initial)
    circular = e < turning_points.TINY
    period = quadrature.periods(
        quadrature.Arcs.of(initial, curve, ~curve.separatrix & ~circular), e.size
    )
    period[curve.separatrix] = np.inf
    # At e = 0, dg/dτ1 = a cos²g + b sin²g: g turns by π in π/√(ab), or never.
    with np.errstate(divide="ignore"):
        period[circular] = np.pi / np.sqrt(np.abs(initial.pq_slopes[:, circular].prod(axis=0)))
    period[circular & (initial.pq_slopes.prod(axis=0) > 0)] = np.inf

    stationary = initial.stationary | circular
    e_min = np.where(stationary, e, np.minimum(initial.eccentricity(curve.lowest.z), e))
    e_max = np.where(stationary, e, np.maximum(initial.eccentricity(curve.highest.z), e))
    # A separatrix that ends on e = 0 leaves only the rounding of e0² there.
    e_min[curve.separatrix & (e_min**2 <= turning_points.ROUNDING * e**2)] = 0
    same_axis = (curve.lowest.pq[0] == 0) == (curve.highest.pq[0] == 0)
    # The first that applies counts. If both turning points are on one axis of g, it librates.
    regime = np.select(
        [stationary, curve.separatrix, same_axis],
        ["stationary", "separatrix", "libration"],
        "circulation",
    )
    return [e_min, e_max, period], regime
