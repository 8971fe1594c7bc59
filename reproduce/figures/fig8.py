"""Figure 8. The perigee of a near-polar orbit, i0 = 75°, as g0 grows.

The orbit at 35° circulates, where the paper has it oscillate: see docs/audit.md, and try
--solver both.
"""

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from reproduce.curves import Case, Curve, named, regimes
from reproduce.drawing.histories import history
from reproduce.drawing.plotting import TAU, headroom, key, legend
from reproduce.drawing.style import colours, panels
from reproduce.drawing.words import say

FIGURE_KIND = "history"

K, E0, UNTIL = 0.3, 0.3297, 50
PERIGEES = (35, 75, 90)
# reproduce.engines.compute solves these, and passes the curves to draw(). Compare fig8.m.
CASES = [Case(f"g0={g0:g}", k=K, e0=E0, i0_deg=75, g0_deg=g0, until=UNTIL) for g0 in PERIGEES]
PLOTTED = ("g",)


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    figure, ax = panels(1, 1, 3.6, top=headroom(curves, 0.35))
    coloured = list(zip(CASES, colours(len(CASES)), strict=True))
    lines = [(named(curves, case.name), {"colour": colour}) for case, colour in coloured]
    history(ax, "g", lines, "pi")
    for own, look in lines:
        for curve in own:
            _mark_capture(ax, curve, look["colour"], lang)
    ax.set_xlabel(TAU)
    legend(figure, [key(f"$g_0$ = {c.g0_deg:g}°", colour) for c, colour in coloured], curves, lang)
    return figure


def _mark_capture(ax: Axes, curve: Curve, colour: str, lang: str) -> None:
    """Under the stretch that the solver spends inside the separatrix, or over a late one."""
    if not (spell := regimes.capture(curve)):
        return
    (first, last), end = spell, curve.tau1[-1]
    g = curve.g[(curve.tau1 >= max(first, last / 2)) & (curve.tau1 <= last)]
    late = first > end / 2  # the converged curve then runs close beneath
    ax.annotate(
        say("captured by solver error", lang),
        (max(last, 0.3 * end), g.max() if late else g.min()),  # with room to its left
        xytext=(-8, 10 if late else -6),
        textcoords="offset points",
        ha="right",
        va="bottom" if late else "top",
        color=colour,
    )


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig8")
