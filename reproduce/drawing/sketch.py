"""A drawing board for Figures 1 and 2: points in space, seen in orthographic projection."""

from typing import Any

import numpy as np

from reproduce.drawing.style import BLACK, panels
from reproduce.model import Floats

X, Y, Z = np.eye(3)
ORIGIN = np.zeros(3)


def turned(u: Floats, v: Floats, angle: Any) -> Floats:
    """The vector u turned by the angle, or by each of several, towards v at right angles to it."""
    return np.multiply.outer(np.cos(angle), u) + np.multiply.outer(np.sin(angle), v)


class Board:
    def __init__(self, azimuth_deg: float, elevation_deg: float, window: tuple) -> None:
        azimuth, elevation = np.radians([azimuth_deg, elevation_deg])
        right, up = turned(Y, -X, azimuth), turned(Z, -turned(X, Y, azimuth), elevation)
        self.view = np.column_stack([right, up])
        self.figure, self.ax = panels(1, 1, 3.0, width=4.0, left=0, right=0, top=0, bottom=0)
        self.ax.set(xlim=window[:2], ylim=window[2:], aspect="equal")
        self.ax.set_axis_off()

    def line(self, points: Any, colour: str = BLACK, **look: Any) -> None:
        self.ax.plot(*(np.asarray(points) @ self.view).T, color=colour, **({"lw": 0.8} | look))

    def plane(self, radius: float) -> None:
        """A disc in the plane of the Moon's orbit."""
        rim = radius * turned(X, Y, np.linspace(0, 2 * np.pi, 181))
        self.ax.fill(*(rim @ self.view).T, color="0.94", zorder=0)

    def label(self, point: Floats, text: str, offset: tuple, colour: str = BLACK) -> None:
        """Text centred at an offset, in points, from its place."""
        look: Any = {"textcoords": "offset points", "ha": "center", "va": "center"}
        self.ax.annotate(text, tuple(point @ self.view), offset, color=colour, **look)

    def arrow(self, tip: Floats, text: str, offset: tuple, colour: str = BLACK) -> None:
        """An axis or a radius vector from the origin."""
        look = {"arrowstyle": "-|>", "color": colour, "lw": 0.8, "shrinkA": 0, "shrinkB": 2}
        self.ax.annotate("", tuple(tip @ self.view), (0, 0), arrowprops=look)
        self.label(tip, text, offset, colour)

    def body(self, point: Floats, text: str, offset: tuple, size: float) -> None:
        self.line([point], marker="o", ms=size, zorder=5)
        self.label(point, text, offset)

    def angle(self, arc: Floats, text: str, offset: tuple, colour: str) -> None:
        self.line(arc, colour, lw=1.3)
        self.label(arc[len(arc) // 2], text, offset, colour)
