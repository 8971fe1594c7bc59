"""Figure 4. Phase portraits (g, e) of polar orbits at k = 0.22, 0.3 and 0.39.

On the violet dashed line dg/dτ1 = 0, so the curves cross it vertically. Its summits, the black
dots, are the centres (0, e*) and (π, e*).
"""

import numpy as np
from matplotlib.figure import Figure

from reproduce.curves import Case, Curve
from reproduce.drawing.angles import in_pi
from reproduce.drawing.plotting import headroom, legend
from reproduce.drawing.portraits import K_VALUES, keys, landmark, portrait
from reproduce.drawing.style import panels
from reproduce.model.polar import centre, small_period

# Ovals start below a centre, at these parts of e*, and have closed after 1.6 small periods.
CASES = [
    Case(
        f"libration k={k} g={g0} part={part}",
        k,
        part * centre(k),
        90,
        g0,
        1.6 * small_period(k),
        401,
    )
    for k in K_VALUES
    for g0 in (0, 180)
    for part in (0.25, 0.6)
]
# The others start on the right edge, and are followed until they have left by the left one.
CASES += [
    Case(f"circulation k={k} e0={e0}", k, e0, 90, 270, until, 601)
    for k in K_VALUES
    for e0, until in ((0.05, 31), (0.15, 19), (0.3, 12), (0.45, 8.5), (0.6, 5.5))
]
PLOTTED = ("e", "g")


def geometry(_: list[Case]) -> list[Curve]:
    kinds = ("nullcline", "centre")
    return [landmark(kind, k, g) for k in K_VALUES for kind in kinds for g in (0, 180)]


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    figure, axes = panels(3, 1, 6.6, top=headroom(curves, 0.55), hspace=0.2, sharex=True)
    for k, ax in zip(K_VALUES, axes, strict=True):
        ax.set(xlim=(-np.pi / 2, 3 * np.pi / 2), ylim=(0, 0.87), ylabel="$e$", title=f"$k$ = {k}")
        portrait(ax, curves, k)
    in_pi(axes[-1].xaxis)
    axes[-1].set_xlabel("$g$")
    legend(figure, keys(["libration", "circulation", "nullcline", "centre"], lang), curves, lang)
    return figure


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig4")
