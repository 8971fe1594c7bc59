"""Figure 4. Phase portraits (g, e) of polar orbits at k = 0.22, 0.3 and 0.39.

On the violet dashed line dg/dτ1 = 0, so the curves cross it vertically. Its summits, the black
dots, are the centres (0, e*) and (π, e*).
"""

import numpy as np
from matplotlib.figure import Figure

from reproduce.curves import Case, Curve, Kind
from reproduce.drawing.angles import in_pi
from reproduce.drawing.plotting import headroom, legend
from reproduce.drawing.portraits import keys, landmark, polar_orbit, portrait
from reproduce.drawing.style import column
from reproduce.model.polar import centre

FIGURE_KIND = "portrait"

K_VALUES = (0.22, 0.3, 0.39)
OVAL_PARTS = (0.25, 0.6)  # ovals start below a centre, at these parts of e*
EDGE_STARTS = (0.05, 0.15, 0.3, 0.45, 0.6)  # the others start on the right edge, at these e

# reproduce.engines.compute solves these, and passes the curves to draw(). Compare fig4.m.
CASES = [
    polar_orbit(f"k={k:g} g={g0} part={part:g}", "libration", k, part * centre(k), g0, samples=401)
    for k in K_VALUES
    for g0 in (0, 180)
    for part in OVAL_PARTS
]
CASES += [
    polar_orbit(f"k={k:g} e0={e0:g}", "circulation", k, e0, g0_deg=270, periods=2)
    for k in K_VALUES
    for e0 in EDGE_STARTS
]
PLOTTED = ("e", "g")


def geometry(_: list[Case]) -> list[Curve]:
    kinds: list[Kind] = ["nullcline", "centre"]
    return [landmark(kind, k, g) for k in K_VALUES for kind in kinds for g in (0, 180)]


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    height, top = round(2.2 * len(K_VALUES), 1), headroom(curves, 0.55)
    figure, axes = column(len(K_VALUES), height, top=top, hspace=0.2, sharex=True)
    e_top = min(round(max(curve.e.max() for curve in curves) + 0.05, 2), 1)
    for k, ax in zip(K_VALUES, axes, strict=True):
        ax.set(xlim=(-np.pi / 2, 3 * np.pi / 2), ylim=(0, e_top), ylabel="$e$", title=f"$k$ = {k}")
        portrait(ax, curves, k)
    in_pi(axes[-1].xaxis)
    axes[-1].set_xlabel("$g$")
    legend(figure, keys(["libration", "circulation", "nullcline", "centre"], lang), curves, lang)
    return figure


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig4")
