"""Figure 8. The perigee of a near-polar orbit, i0 = 75°, as g0 grows.

The paper finds g oscillating from g0 = 35° on. The converged orbit at 35° circulates; ode45 at its
default tolerances drifts across the separatrix and then oscillates, as the paper describes.
"""

import numpy as np
from matplotlib.figure import Figure

from reproduce.curves import Case, Curve, named
from reproduce.drawing.plotting import TAU, headroom, history, key, legend
from reproduce.drawing.style import CYCLE, panels
from reproduce.drawing.words import say

K, E0, UNTIL = 0.3, 0.3297, 50
CASES = [Case(f"g0={g0}", K, E0, i0_deg=75, g0_deg=g0, until=UNTIL) for g0 in (35, 75, 90)]


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    figure, ax = panels(1, 1, 3.6, top=headroom(curves, 0.35))
    colours = list(zip(CASES, CYCLE, strict=True))
    lines = [(named(curves, case.name), colour) for case, colour in colours]
    history(ax, "g", lines, UNTIL)
    for own, colour in lines:
        circulates = [np.ptp(curve.g) > 2 * np.pi for curve in own]
        if circulates == [True, False]:  # the two solvers, when both are drawn, disagree
            place = (0.98 * UNTIL, np.degrees(own[1].g.min()) - 25)
            note = say("captured by solver error", lang)
            ax.annotate(note, place, ha="right", va="top", color=colour)
    ax.set_xlabel(TAU)
    legend(figure, [key(f"$g_0$ = {c.g0_deg}°", colour) for c, colour in colours], curves, lang)
    return figure


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig8")
