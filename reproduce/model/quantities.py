"""Numbers that carry a unit, from astropy or pint. NumPy alone would drop it in silence."""

import sys
from typing import Any

from reproduce.errors import BadInput

LIBRARIES = ("astropy.units", "pint")


def without_unit(name: str, value: Any, unit: str) -> Any:
    """The value in that unit, which is "" for a pure number. A plain value is left as it is."""
    if not any(library in sys.modules for library in LIBRARIES):
        return value
    if isinstance(value, list | tuple):
        return [without_unit(name, item, unit) for item in value]
    from_pint = hasattr(value, "m_as")
    own = value.units if from_pint else getattr(value, "unit", None)
    if own is None or not hasattr(value, "to"):
        return value
    try:
        return value.m_as(unit) if from_pint else value.to(unit).value
    except (TypeError, ValueError):
        wanted = f"convert to {unit}" if unit else "be a plain number, with no unit"
        raise BadInput(f"{name} is in {own}, and must {wanted}") from None
