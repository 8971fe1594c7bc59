"""Figure 4. Phase portraits (g, e) of polar orbits at k = 0.22, 0.3 and 0.39.

On the violet dashed line dg/dτ1 = 0, so the curves cross it vertically. Its summits, the black
dots, are the centres (0, e*) and (π, e*).
"""

import numpy as np
from matplotlib.figure import Figure

from reproduce.curves import Case, Curve, Kind
from reproduce.drawing.angles import in_pi
from reproduce.drawing.plotting import headroom, legend
from reproduce.drawing.portraits import keys, landmark, portrait
from reproduce.drawing.style import column
from reproduce.model.polar import centre, small_period

K_VALUES = (0.22, 0.3, 0.39)
# Ovals start below a centre, at these parts of e*, and have closed after so many small periods.
OVAL_PARTS, OVAL_PERIODS = (0.25, 0.6), 1.6
# The others start on the right edge. For each e0, the τ1 by which it has left by the left one:
CROSSING_TIMES = {0.05: 31, 0.15: 19, 0.3: 12, 0.45: 8.5, 0.6: 5.5}

# reproduce.engines.compute solves these, and passes the curves to draw(). Compare fig4.m.
CASES = [
    Case(
        f"libration k={k} g={g0} part={part}",
        kind="libration",
        k=k,
        e0=part * centre(k),
        i0_deg=90,
        g0_deg=g0,
        until=OVAL_PERIODS * small_period(k),
        samples=401,
    )
    for k in K_VALUES
    for g0 in (0, 180)
    for part in OVAL_PARTS
]
CASES += [
    Case(
        f"circulation k={k} e0={e0}",
        kind="circulation",
        k=k,
        e0=e0,
        i0_deg=90,
        g0_deg=270,
        until=crossing_time,
        samples=601,
    )
    for k in K_VALUES
    for e0, crossing_time in CROSSING_TIMES.items()
]
PLOTTED = ("e", "g")


def geometry(_: list[Case]) -> list[Curve]:
    kinds: list[Kind] = ["nullcline", "centre"]
    return [landmark(kind, k, g) for k in K_VALUES for kind in kinds for g in (0, 180)]


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    height, top = round(2.2 * len(K_VALUES), 1), headroom(curves, 0.55)
    figure, axes = column(len(K_VALUES), height, top=top, hspace=0.2, sharex=True)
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
