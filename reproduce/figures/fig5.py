"""Figure 5. The portraits of Figure 4 near the centre (0, e*).

Inside the light-blue curve, the separatrix, g oscillates along ovals; outside, it falls steadily.
The zone narrows as k grows, so each panel is scaled to its own.
"""

import numpy as np
from matplotlib.figure import Figure

from reproduce.curves import Case, Curve, Kind
from reproduce.drawing.plotting import headroom, legend
from reproduce.drawing.portraits import keys, landmark, portrait
from reproduce.drawing.style import row
from reproduce.drawing.words import say
from reproduce.model.polar import centre, half_width, small_period

K_VALUES = (0.22, 0.3, 0.39)
EDGE_DEG = {k: float(np.degrees(1.5 * half_width(k))) for k in K_VALUES}  # of each panel
# Ovals start below the centre, at these parts of e*, and have closed after so many small periods.
OVAL_PARTS, OVAL_PERIODS = (0.15, 0.4, 0.6, 0.8), 1.85
# The others start on the right edge. For each part of e*, the small periods in which it crosses:
CROSSING_PERIODS = {0.2: 1.3, 0.5: 0.8, 0.8: 0.5, 1.1: 0.32}

# reproduce.engines.compute solves these, and passes the curves to draw(). Compare fig5.m.
CASES = [
    Case(
        f"libration k={k} part={part}",
        kind="libration",
        k=k,
        e0=part * centre(k),
        i0_deg=90,
        g0_deg=0,
        until=OVAL_PERIODS * small_period(k),
        samples=601,
    )
    for k in K_VALUES
    for part in OVAL_PARTS
]
CASES += [
    Case(
        f"circulation k={k} part={part}",
        kind="circulation",
        k=k,
        e0=part * centre(k),
        i0_deg=90,
        g0_deg=EDGE_DEG[k],
        until=periods * small_period(k),
        samples=301,
    )
    for k in K_VALUES
    for part, periods in CROSSING_PERIODS.items()
]
PLOTTED = ("e", "g")


def geometry(_: list[Case]) -> list[Curve]:
    kinds: list[Kind] = ["separatrix", "nullcline", "centre"]
    return [landmark(kind, k) for k in K_VALUES for kind in kinds]


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    figure, axes = row(len(K_VALUES), 3.4, top=headroom(curves, 0.55), left=0.55, wspace=0.28)
    for k, ax in zip(K_VALUES, axes, strict=True):
        edge, zone = np.radians(EDGE_DEG[k]), round(half_width(k), 1)
        ax.set(xlim=(-edge, edge), xticks=[-zone, 0, zone], ylim=(0, 1.9 * centre(k)))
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
