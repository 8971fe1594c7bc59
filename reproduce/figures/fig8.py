"""Figure 8. The perigee of a near-polar orbit, i0 = 75°, as g0 grows.

The paper finds g oscillating from g0 = 35° on. The converged orbit at 35° circulates; ode45 at its
default tolerances drifts across the separatrix and then oscillates, as the paper describes.
"""

import numpy as np
from matplotlib.figure import Figure

from reproduce.curves import Case, Curve, named
from reproduce.drawing.histories import history
from reproduce.drawing.plotting import TAU, headroom, key, legend
from reproduce.drawing.style import CYCLE, panels
from reproduce.drawing.words import say

K, E0, UNTIL = 0.3, 0.3297, 50
CASES = [Case(f"g0={g0}", K, E0, i0_deg=75, g0_deg=g0, until=UNTIL) for g0 in (35, 75, 90)]
PLOTTED = ("g",)


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    figure, ax = panels(1, 1, 3.6, top=headroom(curves, 0.35))
    colours = list(zip(CASES, CYCLE, strict=True))
    lines = [(named(curves, case.name), {"colour": colour}) for case, colour in colours]
    history(ax, "g", lines, "pi")
    for own, look in lines:
        late = [curve.g[curve.tau1 >= curve.tau1[-1] / 2] for curve in own]
        circulates = [np.ptp(g) > np.pi for g in late]  # a librating g never covers so much
        if circulates == [True, False] and np.ptp(own[0].g) > 3 * np.pi:  # the solvers disagree
            note, place = say("captured by solver error", lang), (own[1].tau1[-1], late[1].min())
            below = {"xytext": (-8, -6), "textcoords": "offset points", "ha": "right", "va": "top"}
            ax.annotate(note, place, color=look["colour"], **below)
    ax.set_xlabel(TAU)
    legend(figure, [key(f"$g_0$ = {c.g0_deg}°", colour) for c, colour in colours], curves, lang)
    return figure


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig8")
