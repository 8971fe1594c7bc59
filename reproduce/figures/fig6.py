"""Figure 6. Near the centre, e and g oscillate harmonically with frequency e*√2 (k = 0.3)."""

import numpy as np
from matplotlib.figure import Figure

from reproduce.curves import Case, Curve, named, polar_curve
from reproduce.drawing.histories import history
from reproduce.drawing.plotting import TAU, headroom, key, legend
from reproduce.drawing.style import BLACK, colours, panels
from reproduce.drawing.words import say
from reproduce.model.polar import centre, linear_solution, small_period

FIGURE_KIND = "history"

K = 0.3
OFFSETS = (0.002, 0.005, 0.01)  # of e0 from e*
UNTIL = 3 * small_period(K)
# reproduce.engines.compute solves these, and passes the curves to draw(). Compare fig6.m.
CASES = [
    Case(
        f"e0=e*+{offset:g}",
        k=K,
        e0=centre(K) + offset,
        i0_deg=90,
        g0_deg=0,
        until=UNTIL,
        samples=601,
    )
    for offset in OFFSETS
]
LINEAR: dict = {"colour": BLACK, "ls": ":", "lw": 1}
PLOTTED = ("e", "g")


def geometry(cases: list[Case]) -> list[Curve]:
    tau = np.linspace(0, cases[0].until, cases[0].samples)
    return [
        polar_curve("linear", f"linear {case.name}", K, *linear_solution(case.e0, K, tau), tau)
        for case in cases
    ]


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    figure, (top, bottom) = panels(
        2, 1, 4.0, left=0.8, top=headroom(curves, 0.35), hspace=0.1, sharex=True
    )
    palette = colours(len(CASES))
    lines = [(named(curves, case.name), {"colour": palette[n]}) for n, case in enumerate(CASES)]
    linear = [curve for curve in curves if curve.kind == "linear"]
    lines.append((linear, LINEAR))
    history(top, "e", lines, "radians", lang)
    history(bottom, "g", lines, "radians", lang)
    bottom.set_xlabel(TAU)
    figure.align_ylabels()
    keys = [
        key(f"$e_0 = e_* + {case.e0 - centre(K):.6g}$", palette[n]) for n, case in enumerate(CASES)
    ]
    legend(figure, [*keys, key(say("linear solution", lang), **LINEAR)], curves, lang)
    return figure


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig6")
