"""Pieces that the figures share: lines by solver, angle axes, time histories and legends."""

from fractions import Fraction
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, Locator, MaxNLocator, MultipleLocator

from reproduce.curves import ROWS_A_STEP, Curve
from reproduce.drawing.style import BLACK
from reproduce.drawing.words import say
from reproduce.model import Floats

TAU = r"$\tau_1$"
STEPPED: dict[str, Any] = {"ls": (0, (3, 1.5)), "lw": 0.8, "marker": "o", "ms": 2.8, "mew": 0.7}
STEPPED["mfc"] = "white"
STEPPED_NAMES = {
    "octave": "ode45, default tolerances",
    "matlab": "ode45, MATLAB's defaults (emulated)",
}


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


def in_degrees(axis: Axis) -> None:
    """Ticks for an axis whose data are degrees."""
    axis.set_major_locator(DegreeLocator())
    axis.set_major_formatter(FuncFormatter(_degrees))


def _degrees(x: float, _: int) -> str:
    if abs(x) >= 1e6:
        digits, power = f"{x:.5e}".split("e")
        return rf"${float(digits):g}\times10^{{{int(power)}}}$ deg"
    return f"{x:z.12g}°".replace("-", "−")


def in_pi(axis: Axis) -> None:
    """Ticks at multiples of π/2 for an axis whose data are radians."""

    def text(x: float, _: int) -> str:
        part = Fraction(round(2 * x / np.pi), 2)
        top = {0: "0", 1: "π", -1: "−π"}.get(part.numerator, f"{part.numerator}π")
        return top.replace("-", "−") + ("/2" if part.denominator == 2 else "")

    axis.set_major_locator(MultipleLocator(np.pi / 2))
    axis.set_major_formatter(FuncFormatter(text))


def trace(ax: Axes, curve: Curve, x: Floats, y: Floats, colour: str, **look: Any) -> None:
    """A solid line for a converged curve; dashes, with a ring at each step, for ode45."""
    if curve.stepped:
        look |= STEPPED | {"markevery": ROWS_A_STEP[curve.like]}
    ax.plot(x, y, color=colour, **look)


def history(ax: Axes, element: str, lines: list[tuple[list[Curve], str]], until: float) -> None:
    """One of e, i, g and h against τ1, for pairs of a case's curves and its colour."""
    for curves, colour in lines:
        for curve in curves:
            values = getattr(curve, element)
            trace(ax, curve, curve.tau1, values if element == "e" else np.degrees(values), colour)
    if element != "e":
        in_degrees(ax.yaxis)
    ax.set(xlim=(0, until), ylabel=f"${element}$")


def key(label: str, colour: str, **look: Any) -> Line2D:
    return Line2D([], [], color=colour, label=label, **look)


def legend(figure: Figure, keys: list[Line2D], curves: list[Curve], lang: str) -> None:
    """Keys in a row above the panels, where they cover nothing; the solvers in a second row."""
    rows = [keys] if keys else []
    if stepped := [curve for curve in curves if curve.stepped]:
        row = [key(say(STEPPED_NAMES[stepped[0].like], lang), BLACK, **STEPPED)]
        if any(curve.kind == "orbit" and not curve.stepped for curve in curves):
            row.insert(0, key(say("converged", lang), BLACK))
        rows.append(row)
    for n, row in enumerate(rows):
        anchor = (0.5, 1 - (0.15 + 0.2 * n) / figure.get_figheight())
        figure.legend(handles=row, loc="center", bbox_to_anchor=anchor, ncols=len(row))


def headroom(curves: list[Curve], inches: float) -> float:
    """The top margin, with room for the solvers' row of the legend if it has one."""
    return inches + 0.2 * any(curve.stepped for curve in curves)
