"""Figure 5. The portraits of Figure 4 near the centre (0, e*).

Inside the light-blue curve, the separatrix, g oscillates along ovals; outside, it falls steadily.
The zone narrows as k grows, so each panel is scaled to its own.
"""

import numpy as np
from matplotlib.figure import Figure

from reproduce.curves import Case, Curve, Kind
from reproduce.drawing.plotting import headroom, legend
from reproduce.drawing.portraits import keys, landmark, polar_orbit, portrait
from reproduce.drawing.style import row
from reproduce.drawing.words import say
from reproduce.model.polar import centre, half_width

FIGURE_KIND = "portrait"

K_VALUES = (0.22, 0.3, 0.39)
EDGE_DEG = {k: float(np.degrees(1.5 * half_width(k))) for k in K_VALUES}  # of each panel
OVAL_PARTS = (0.15, 0.4, 0.6, 0.8)  # ovals start below the centre, at these parts of e*
EDGE_PARTS = (0.2, 0.5, 0.8, 1.1)  # the others start on the right edge, at these

# reproduce.engines.compute solves these, and passes the curves to draw(). Compare fig5.m.
CASES = [
    polar_orbit(f"k={k:g} part={part:g}", "libration", k, part * centre(k), g0_deg=0)
    for k in K_VALUES
    for part in OVAL_PARTS
]
CASES += [
    polar_orbit(f"k={k:g} part={part:g}", "circulation", k, part * centre(k), EDGE_DEG[k])
    for k in K_VALUES
    for part in EDGE_PARTS
]
PLOTTED = ("e", "g")


def geometry(_: list[Case]) -> list[Curve]:
    kinds: list[Kind] = ["separatrix", "nullcline", "centre"]
    return [landmark(kind, k) for k in K_VALUES for kind in kinds]


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    figure, axes = row(len(K_VALUES), 3.4, top=headroom(curves, 0.55), left=0.55, wspace=0.28)
    for k, ax in zip(K_VALUES, axes, strict=True):
        edge, zone = np.radians(EDGE_DEG[k]), round(half_width(k), 1)
        ax.set(xlim=(-edge, edge), xticks=[-zone, 0, zone], ylim=(0, min(1.9 * centre(k), 1)))
        ax.set(xlabel=f"$g$, {say('rad', lang)}", title=f"$k$ = {k}")
        portrait(ax, curves, k)
        ax.locator_params(axis="y", nbins=5)
    axes[0].set_ylabel("$e$")
    kinds = ["libration", "circulation", "separatrix", "nullcline", "centre"]
    legend(figure, keys(kinds, lang), curves, lang)
    return figure


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig5")
