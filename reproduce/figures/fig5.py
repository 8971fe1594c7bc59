"""Figure 5. The portraits of Figure 4 near the centre (0, e*).

Inside the light-blue curve, the separatrix, g oscillates along ovals; outside, it falls steadily.
The zone narrows as k grows, so each panel is scaled to its own.
"""

import numpy as np
from matplotlib.figure import Figure

from reproduce.curves import Case, Curve
from reproduce.drawing.plotting import headroom, legend
from reproduce.drawing.portraits import K_VALUES, keys, landmark, portrait
from reproduce.drawing.style import panels
from reproduce.drawing.words import say
from reproduce.model.polar import centre, half_width, small_period

EDGE_DEG = {k: float(np.degrees(1.5 * half_width(k))) for k in K_VALUES}

# Starts are in parts of e*, and spans in periods of small oscillations.
CASES = [
    Case(f"libration k={k} part={part}", k, part * centre(k), 90, 0, 1.85 * small_period(k), 601)
    for k in K_VALUES
    for part in (0.15, 0.4, 0.6, 0.8)
]
CASES += [
    Case(
        f"circulation k={k} part={part}",
        k,
        part * centre(k),
        90,
        EDGE_DEG[k],
        span * small_period(k),
        301,
    )
    for k in K_VALUES
    for part, span in ((0.2, 1.3), (0.5, 0.8), (0.8, 0.5), (1.1, 0.32))
]
PLOTTED = ("e", "g")


def geometry(_: list[Case]) -> list[Curve]:
    return [landmark(kind, k) for k in K_VALUES for kind in ("separatrix", "nullcline", "centre")]


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    figure, axes = panels(1, 3, 3.4, top=headroom(curves, 0.55), left=0.55, wspace=0.28)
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
