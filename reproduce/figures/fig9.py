"""Figure 9. The same g0 at low and medium inclinations.

At i0 = 25° the perigee circulates whatever g0 is, and so it does at 45°, which the paper calls
medium. Libration begins at 53.2°. We added 60°, where two of the three orbits librate.
"""

from matplotlib.figure import Figure

from reproduce.curves import Case, Curve, named
from reproduce.drawing.histories import history
from reproduce.drawing.plotting import TAU, headroom, key, legend
from reproduce.drawing.style import BLACK, LIGHT_BLUE, VERMILION, panels

K, E0, UNTIL = 0.3, 0.3297, 50
INCLINATIONS, PERIGEES = (25, 45, 60), (35, 75, 90)
CASES = [Case(f"i0={i0} g0={g0}", K, E0, i0, g0, UNTIL) for i0 in INCLINATIONS for g0 in PERIGEES]
# Where the curves run together, each is narrower and darker than the one under it, and has marks
# of its own shape in places of its own.
LOOKS: list[dict] = [
    {"colour": LIGHT_BLUE, "lw": 5, "alpha": 0.6, "marker": "o", "ms": 7.5, "mec": BLACK},
    {"colour": VERMILION, "lw": 2, "marker": "s", "ms": 5.5, "mfc": "white", "mew": 1.2},
    {"colour": BLACK, "lw": 0.9, "ls": (0, (3, 2.5)), "marker": "^", "ms": 6},
]
for n, look in enumerate(LOOKS):
    look["markevery"] = (0.06 + 0.1 * n, 0.3)  # in parts of the panel's diagonal
PLOTTED = ("g",)


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    figure, axes = panels(1, 3, 3.4, top=headroom(curves, 0.55), wspace=0.33)
    looks = list(zip(PERIGEES, LOOKS, strict=True))
    for i0, ax in zip(INCLINATIONS, axes, strict=True):
        history(ax, "g", [(named(curves, f"i0={i0} g0={g0}"), look) for g0, look in looks], "pi")
        ax.set(xlabel=TAU, ylabel="", title=f"$i_0$ = {i0}°")
    axes[0].set_ylabel("$g$")
    legend(figure, [key(f"$g_0$ = {g0}°", **look) for g0, look in looks], curves, lang)
    return figure


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig9")
