"""Figure 1. The inertial frame Oξηζ, and the frame Oxyz that turns with the Earth and the Moon.

O is their barycentre. The mass ratio is exaggerated, so that O stands clear of the Earth.
"""

import numpy as np
from matplotlib.figure import Figure

from reproduce.curves import Curve
from reproduce.drawing.sketch import ORIGIN, Board, X, Y, Z, turned
from reproduce.drawing.style import BLUE, GREY, VERMILION
from reproduce.drawing.words import say

FIGURE_KIND = "sketch"

MASS_RATIO, ALPHA = 0.3, np.radians(65)


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    board = Board(azimuth_deg=20, elevation_deg=30, window=(-1.05, 1.25, -0.72, 1.0))
    x, y = turned(X, Y, ALPHA), turned(Y, -X, ALPHA)
    earth, moon, satellite = -MASS_RATIO * x, (1 - MASS_RATIO) * x, np.array([0, 0.35, 0.75])

    board.plane(0.9)
    board.line((1 - MASS_RATIO) * turned(X, Y, np.linspace(0, 2 * np.pi, 181)), GREY, ls=":")
    board.arrow(1.2 * X, r"$\xi$", (-6, -3))
    board.arrow(1.15 * Y, r"$\eta$", (5, 0))
    board.arrow(1.05 * Z, r"$\zeta,\ z$", (-13, -2))
    board.arrow(1.25 * x, "$x$", (5, -3), BLUE)
    board.arrow(1.1 * y, "$y$", (5, 3), BLUE)
    board.line([earth, ORIGIN], BLUE)
    board.angle(0.35 * turned(X, Y, np.linspace(0, ALPHA)), r"$\alpha$", (0, -8), BLUE)
    board.label(ORIGIN, "$O$", (-11, -4))

    radius = np.linalg.norm(satellite)
    across = satellite - (satellite @ x) * x
    psi = np.linspace(0, np.arccos(satellite @ x / radius))
    arc = 0.2 * turned(x, across / np.linalg.norm(across), psi)
    board.angle(arc, r"$\psi$", (8, -1), VERMILION)
    board.arrow(satellite, "", (0, 0), VERMILION)
    board.label(0.6 * satellite, r"$\mathbf{R}$", (9, -1), VERMILION)
    board.body(earth, f"{say('Earth', lang)} $M_1$", (-16, 12), 10)
    board.body(moon, f"{say('Moon', lang)} $M_2$", (-9, -16), 6)
    board.body(satellite, f"$M$, {say('satellite', lang)}", (26, 8), 3.5)
    return board.figure


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig1")
