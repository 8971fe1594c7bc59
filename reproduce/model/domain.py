"""The values that the model accepts. Every refusal names the argument."""

import math
import warnings
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from reproduce.errors import BadInput
from reproduce.model import Floats
from reproduce.model.constants import EARTH_RADIUS_KM, MOON_DISTANCE_KM
from reproduce.model.quantities import without_unit

MAX_K = 1e12
MAX_TAU = 1e15
FINITE = "be finite, not NaN or infinite"
TWO_TURNS = 4 * np.pi

# For each quantity: which values pass, and how to say so.
RULES: dict[str, tuple[Callable, str]] = {
    "e0": (lambda e: (e >= 0) & (e < 1), "lie in [0, 1)"),
    "i0": (
        lambda i: (i >= 0) & (i <= np.pi),
        "lie in [0, π] radians (if it is in degrees, convert it with numpy.radians)",
    ),
    "i0_deg": (lambda i: (i >= 0) & (i <= 180), "lie in [0, 180] degrees"),
    "k": (lambda k: (k >= 0) & (k <= MAX_K), f"be non-negative and at most {MAX_K:g}"),
    "until": (lambda t: (abs(t) >= 1e-9) & (abs(t) <= MAX_TAU), f"be 1e-9 to {MAX_TAU:g} in size"),
    "years": (lambda t: (abs(t) >= 1e-6) & (abs(t) <= 1e12), "be 1e-6 to 1e12 in size"),
    "timeout": (lambda t: (t > 0) & (t <= 86400), "be positive and at most 86400 seconds"),
    "tolerance": (lambda x: x >= 0, "not be negative"),
    "area_to_mass": (lambda x: (x >= 0) & (x <= 100), "lie in [0, 100] m²/kg"),
    "size_km": (lambda a: a > 0, "be positive"),
    "a_km": (
        lambda a: (a > EARTH_RADIUS_KM) & (a < MOON_DISTANCE_KM),
        f"lie between the Earth's radius, {EARTH_RADIUS_KM:.0f} km, and the Moon's distance, "
        f"{MOON_DISTANCE_KM:.0f} km",
    ),
}
UNITS = dict.fromkeys(("i0", "g0", "h0", "g", "h"), "rad") | {
    "size_km": "km",
    "area_to_mass": "m**2/kg",
}


def checked(name: str, value: ArrayLike, rule: str | None = None, finite: bool = True) -> Floats:
    """The value as an array of floats that meet the rule, by default that of `name`."""
    rule = rule or name
    value = without_unit(name, value, UNITS.get(rule, ""))
    try:
        if value is None or np.iscomplexobj(value):
            raise TypeError
        array = np.asarray(value, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise BadInput(f"{name} must be real and numeric, got {value!r:.60}") from None
    passes = np.isfinite(array) if finite else ~np.isnan(array)
    requirement = FINITE if finite else "not be NaN"
    if passes.all() and rule in RULES:
        passes, requirement = RULES[rule][0](array), RULES[rule][1]
    if not passes.all():
        where = f" at index {np.argwhere(~passes)[0].tolist()}" if array.ndim else ""
        raise BadInput(f"{name} must {requirement}, got {array[~passes][0]:.15g}{where}")
    return array


def number(name: str, value: ArrayLike, rule: str | None = None) -> float:
    """As `checked`, for an argument that takes one value."""
    array = checked(name, value, rule)
    if array.ndim:
        raise BadInput(f"{name} must be a single number, got an array of shape {array.shape}")
    return float(array)


def fault(name: str, value: float) -> str | None:
    """Why `number` would refuse this float, if it would. It is fast enough for a table's cells."""
    if not math.isfinite(value):
        return f"{name} must {FINITE}, got {value:.15g}"
    if name in RULES and not RULES[name][0](value):
        return f"{name} must {RULES[name][1]}, got {value:.15g}"
    return None


def warn_of_degrees(*, unwrapped: bool = False, **angles: ArrayLike) -> None:
    """Of an angle beyond two turns.

    An `unwrapped` one may rightly be so large, and is suspect only if it is a number as people
    type them, of at most four decimals.
    """
    for name, values in angles.items():
        large = np.extract(np.abs(values) > TWO_TURNS, values)
        if unwrapped:
            large = large[np.abs(large) < 1e6]
            large = large[large.round(4) == large]
        if large.size:
            warnings.warn(
                f"{name} = {large[0]:g} is taken as radians, and is over two turns: if it is in "
                "degrees, convert it with numpy.radians",
                stacklevel=3 if unwrapped else 4,
            )
