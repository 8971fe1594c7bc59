"""Figure 2. The elements of the orbit: node h, inclination i, perigee g and true anomaly ϑ."""

import numpy as np
from matplotlib.figure import Figure

from reproduce.curves import Curve
from reproduce.drawing.sketch import ORIGIN, Board, X, Y, Z, turned
from reproduce.drawing.style import BLUE, GREEN, GREY, VERMILION
from reproduce.drawing.words import say
from reproduce.model import Floats

FIGURE_KIND = "sketch"

A, E = 0.85, 0.25
NODE, INCLINATION, PERIGEE, ANOMALY = np.radians([50, 40, 60, 45])


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    board = Board(azimuth_deg=25, elevation_deg=24, window=(-1.2, 1.3, -0.92, 0.95))
    node, east = turned(X, Y, NODE), turned(Y, -X, NODE)
    ahead = turned(east, Z, INCLINATION)  # in the orbit's plane, 90° past the node

    def orbit(u: Floats) -> Floats:
        """Points at the angles u from the node."""
        radius = A * (1 - E**2) / (1 + E * np.cos(u - PERIGEE))
        return radius[:, None] * turned(node, ahead, u)

    rise, perigee, satellite = orbit(np.array([0, PERIGEE, PERIGEE + ANOMALY]))
    board.plane(1.1)
    board.label(1.1 * X, say("plane of the Moon's orbit", lang), (125, -29), GREY)
    board.arrow(1.3 * X, r"$\xi$", (-6, -2))
    board.arrow(1.3 * Y, r"$\eta$", (5, 0))
    board.arrow(0.95 * Z, r"$\zeta$", (-7, -2))
    board.arrow(1.3 * node, "$X_1$", (9, 0), GREY)
    board.line(orbit(np.linspace(0, np.pi, 91)), BLUE, lw=1.5)
    board.line(orbit(np.linspace(np.pi, 2 * np.pi, 91)), BLUE, lw=1, ls="--")
    board.line([perigee, ORIGIN, satellite], BLUE, lw=0.6)

    board.angle(0.4 * turned(X, Y, np.linspace(0, NODE)), "$h$", (-1, -7), GREEN)
    board.angle(0.3 * turned(node, ahead, np.linspace(0, PERIGEE)), "$g$", (8, 2), VERMILION)
    anomaly = np.linspace(PERIGEE, PERIGEE + ANOMALY)
    board.angle(0.4 * turned(node, ahead, anomaly), r"$\vartheta$", (7, 5), BLUE)
    board.line([rise, rise + 0.3 * east], GREY)
    tilt = np.linspace(0, INCLINATION)
    board.angle(rise + 0.15 * turned(east, Z, tilt), "$i$", (6, 1), GREEN)
    board.body(ORIGIN, "$O$", (-9, 5), 5)
    board.body(perigee, say("perigee", lang), (24, 3), 2.5)
    board.body(satellite, "$M$", (7, 8), 5)
    return board.figure


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig2")
