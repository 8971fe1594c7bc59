"""Pieces that the figures share: lines by solver, and legends."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from reproduce.curves import ROWS_A_STEP, Curve
from reproduce.drawing.style import BLACK
from reproduce.drawing.words import say
from reproduce.model import Floats

TAU = r"$\tau_1$"
SHORT_ROW = 4  # keys of a legend. A longer row is measured, and set smaller if it does not fit.
STEPPED: dict[str, Any] = {"ls": (0, (3, 1.5)), "lw": 0.8, "marker": "o", "ms": 2.8, "mew": 0.7}
STEPPED["mfc"] = "white"
STEPPED_NAMES = {
    "octave": "ode45, default tolerances",
    "matlab": "ode45, MATLAB's defaults (emulated)",
}


def trace(ax: Axes, curve: Curve, x: Floats, y: Floats, colour: str, **look: Any) -> None:
    """A solid line for a converged curve; dashes, with a ring at each step, for ode45."""
    if curve.stepped:
        look = STEPPED | {"marker": look.get("marker", "o"), "markevery": ROWS_A_STEP[curve.like]}
    ax.plot(x, y, color=colour, **look)


def key(label: str, colour: str, **look: Any) -> Line2D:
    return Line2D([], [], color=colour, label=label, **look)


def legend(figure: Figure, keys: list[Line2D], curves: list[Curve], lang: str) -> None:
    """Keys in a row above the panels, where they cover nothing; the solvers in a second row."""
    rows = [keys] if keys else []
    if stepped := [curve for curve in curves if curve.stepped]:
        row = [key(say(STEPPED_NAMES[stepped[0].like], lang), BLACK, **STEPPED)]
        if any(curve.is_orbit and not curve.stepped for curve in curves):
            row.insert(0, key(say("converged", lang), BLACK))
        rows.append(row)
    for n, row in enumerate(rows):
        anchor = (0.5, 1 - (0.15 + 0.2 * n) / figure.get_figheight())
        place: dict[str, Any] = {"loc": "center", "bbox_to_anchor": anchor, "ncols": len(row)}
        drawn = figure.legend(handles=row, **place)
        if (
            len(row) > SHORT_ROW
            and (over := drawn.get_window_extent().width / figure.bbox.width) > 1
        ):
            drawn.remove()
            figure.legend(handles=row, fontsize=0.97 * drawn.prop.get_size() / over, **place)


def headroom(curves: list[Curve], inches: float) -> float:
    """The top margin, with room for the solvers' row of the legend if it has one."""
    return inches + 0.2 * any(curve.stepped for curve in curves)
