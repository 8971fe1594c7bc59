"""Figure 9. The same g0 at low and medium inclinations.

At i0 = 25° the perigee circulates whatever g0 is. At medium inclinations it can do either: all
three orbits circulate at 45°, and two of them librate at 60°.
"""

from matplotlib.figure import Figure

from reproduce.curves import Case, Curve, named
from reproduce.drawing.plotting import TAU, headroom, history, key, legend
from reproduce.drawing.style import CYCLE, panels

K, E0, UNTIL = 0.3, 0.3297, 50
INCLINATIONS, PERIGEES = (25, 45, 60), (35, 75, 90)
CASES = [Case(f"i0={i0} g0={g0}", K, E0, i0, g0, UNTIL) for i0 in INCLINATIONS for g0 in PERIGEES]


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    figure, axes = panels(1, 3, 3.4, top=headroom(curves, 0.55), wspace=0.33)
    colours = list(zip(PERIGEES, CYCLE, strict=True))
    for i0, ax in zip(INCLINATIONS, axes, strict=True):
        lines = [(named(curves, f"i0={i0} g0={g0}"), colour) for g0, colour in colours]
        history(ax, "g", lines, UNTIL)
        ax.set(xlabel=TAU, ylabel="", title=f"$i_0$ = {i0}°")
    axes[0].set_ylabel("$g$")
    legend(figure, [key(f"$g_0$ = {g0}°", colour) for g0, colour in colours], curves, lang)
    return figure


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig9")
