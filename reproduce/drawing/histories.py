"""An element against τ1: a line, or the band that its oscillations fill."""

from typing import Any, Literal

import numpy as np
from matplotlib.axes import Axes

from reproduce.curves import Curve
from reproduce.drawing.angles import in_degrees, in_pi
from reproduce.drawing.plotting import trace
from reproduce.drawing.words import say
from reproduce.model import Floats

OSCILLATIONS_AN_INCH = 20  # more would merge into a block of ink
ENVELOPE_POINTS = 50

Line = tuple[list[Curve], dict[str, Any]]  # a case's curves, and their look
Unit = Literal["degrees", "radians", "pi"]


def history(ax: Axes, element: str, lines: list[Line], unit: Unit, lang: str = "en") -> None:
    """One of e, i, g and h against τ1. The unit is that of the angles' ticks."""
    scale = np.degrees(1) if unit == "degrees" and element != "e" else 1
    for curves, look in lines:
        for curve in curves:
            values = scale * getattr(curve, element)
            if fills_a_band(ax, curve, element):
                band(ax, *_envelope(curve.tau1, values), **look)
            else:
                trace(ax, curve, curve.tau1, values, **look)
    ax.set_ylabel(f"${element}$")
    ax.margins(x=0)
    if element == "e":
        return
    if unit == "degrees":
        in_degrees(ax.yaxis)
    elif unit == "pi":
        in_pi(ax.yaxis)
    else:
        ax.set_ylabel(f"${element}$, {say('rad', lang)}")


def oscillations(values: Floats) -> int:
    """To the nearest whole one: each crosses the middle of the range twice."""
    above = values > (values.min() + values.max()) / 2
    return (int(np.count_nonzero(np.diff(above))) + 1) // 2


def room_for_oscillations(ax: Axes) -> float:
    return OSCILLATIONS_AN_INCH * ax.bbox.width / ax.figure.dpi


def fills_a_band(ax: Axes, curve: Curve, element: str) -> bool:
    return not curve.stepped and oscillations(getattr(curve, element)) > room_for_oscillations(ax)


def band(ax: Axes, tau: Any, low: Any, high: Any, colour: str, **look: Any) -> None:
    ax.fill_between(tau, low, high, color=colour, alpha=0.18, lw=0)
    ax.plot(tau, low, tau, high, color=colour, **look)


def _envelope(tau: Floats, values: Floats) -> tuple[Floats, Floats, Floats]:
    points = min(ENVELOPE_POINTS, oscillations(values) // 2)  # each from whole oscillations
    first = np.linspace(0, tau.size, points, endpoint=False).astype(int)
    times = np.linspace(tau[0], tau[-1], points)
    return times, np.minimum.reduceat(values, first), np.maximum.reduceat(values, first)
