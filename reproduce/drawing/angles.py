"""Ticks for angles: in degrees, or in multiples of π."""

from fractions import Fraction
from typing import Any

import numpy as np
from matplotlib.axis import Axis
from matplotlib.ticker import FuncFormatter, Locator, MaxNLocator

FINEST = 16  # the least tick is π / FINEST


class DegreeLocator(Locator):
    """Round numbers of degrees, or multiples of 90° once the axis spans a turn."""

    def __call__(self) -> Any:
        assert self.axis is not None
        low, high = self.axis.get_view_interval()
        if not 300 <= high - low < 1e5:
            return MaxNLocator(5, steps=[1, 2, 3, 5, 10]).tick_values(low, high)
        unit = 90 if high - low < 1000 else 360
        steps = MaxNLocator(6, steps=[1, 2, 4, 5, 10], integer=True)
        return unit * np.asarray(steps.tick_values(low / unit, high / unit))


class PiLocator(Locator):
    """Multiples of π, or of its halves, quarters and so on; on a very short axis, plain radians."""

    def __call__(self) -> Any:
        assert self.axis is not None
        low, high = np.sort(self.axis.get_view_interval()) / np.pi
        if high - low < 2 / FINEST:
            return MaxNLocator(4).tick_values(np.pi * low, np.pi * high)
        if high - low > 3:
            steps = MaxNLocator(7, steps=[1, 2, 4, 5, 10], integer=True)
            return np.pi * np.asarray(steps.tick_values(low, high))
        step = max(2 ** np.ceil(np.log2((high - low) / 6)), 1 / FINEST)
        return np.pi * step * np.arange(np.floor(low / step), np.ceil(high / step) + 1)


def in_degrees(axis: Axis) -> None:
    """Ticks for an axis whose data are degrees."""
    axis.set_major_locator(DegreeLocator())
    axis.set_major_formatter(FuncFormatter(_degrees))


def in_pi(axis: Axis) -> None:
    """Ticks for an axis whose data are radians."""
    axis.set_major_locator(PiLocator())
    axis.set_major_formatter(FuncFormatter(_pi))


def _degrees(x: float, _: int) -> str:
    if abs(x) >= 1e6:
        digits, power = f"{x:.5e}".split("e")
        return rf"${float(digits):g}\times10^{{{int(power)}}}$ deg"
    return f"{x:z.12g}°".replace("-", "−")


def _pi(x: float, _: int) -> str:
    part = Fraction(round(FINEST * x / np.pi), FINEST)
    if not np.isclose(x, float(part) * np.pi, rtol=1e-14, atol=1e-15):
        return f"{x:.12g}".replace("-", "−")
    text = {0: "0", 1: "π", -1: "−π"}.get(part.numerator, f"{part.numerator}π")
    if part.denominator > 1:
        text += f"/{part.denominator}"
    return text.replace("-", "−")
