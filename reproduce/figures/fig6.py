"""Figure 6. Near the centre, e and g oscillate harmonically with frequency e*√2 (k = 0.3)."""

import numpy as np
from matplotlib.figure import Figure

from reproduce.curves import Case, Curve, named, polar_curve
from reproduce.drawing.histories import history
from reproduce.drawing.plotting import TAU, headroom, key, legend
from reproduce.drawing.style import BLACK, CYCLE, panels
from reproduce.drawing.words import say
from reproduce.model.polar import centre, linear_solution, small_period

K = 0.3
OFFSETS = (0.002, 0.005, 0.01)
UNTIL = 3 * small_period(K)
CASES = [Case(f"e0=e*+{offset}", K, centre(K) + offset, 90, 0, UNTIL, 601) for offset in OFFSETS]
LINEAR: dict = {"colour": BLACK, "ls": ":", "lw": 1}
PLOTTED = ("e", "g")


def geometry(cases: list[Case]) -> list[Curve]:
    tau = np.linspace(0, cases[0].until, cases[0].samples)
    return [polar_curve(f"linear {c.name}", K, *linear_solution(c.e0, K, tau), tau) for c in cases]


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    figure, (top, bottom) = panels(
        2, 1, 4.0, left=0.8, top=headroom(curves, 0.35), hspace=0.1, sharex=True
    )
    lines = [
        (named(curves, c.name), {"colour": colour}) for c, colour in zip(CASES, CYCLE, strict=True)
    ]
    linear = [curve for curve in curves if curve.kind == "linear"]
    lines.append((linear, LINEAR))
    history(top, "e", lines, "radians", lang)
    history(bottom, "g", lines, "radians", lang)
    bottom.set_xlabel(TAU)
    figure.align_ylabels()
    keys = [key(f"$e_0 = e_* + {x}$", colour) for x, colour in zip(OFFSETS, CYCLE, strict=True)]
    legend(figure, [*keys, key(say("linear solution", lang), **LINEAR)], curves, lang)
    return figure


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig6")
