"""Figure 9. The same g0 at low and medium inclinations.

At i0 = 25° the perigee circulates whatever g0 is, and so it does at 45°, which the paper calls
medium. Libration begins at 53.2°. We added 60°, where two of the three orbits librate.
"""

from matplotlib.figure import Figure

from reproduce.curves import Case, Curve, named
from reproduce.drawing.histories import history
from reproduce.drawing.plotting import TAU, headroom, key, legend
from reproduce.drawing.style import BLACK, GREEN, LIGHT_BLUE, VERMILION, VIOLET, row

FIGURE_KIND = "history"

K, E0, UNTIL = 0.3, 0.3297, 50
INCLINATIONS = (25, 45, 60)
PERIGEES = (35, 75, 90)
# reproduce.engines.compute solves these, and passes the curves to draw(). Compare fig9.m.
CASES = [
    Case(f"i0={i0:g} g0={g0:g}", k=K, e0=E0, i0_deg=i0, g0_deg=g0, until=UNTIL)
    for i0 in INCLINATIONS
    for g0 in PERIGEES
]
PLOTTED = ("g",)
# Where the curves run together, each is narrower and darker than the one under it, and has marks
# of its own shape in places of its own.
LOOKS: list[dict] = [
    {"colour": LIGHT_BLUE, "lw": 5, "alpha": 0.6, "marker": "o", "ms": 7.5, "mec": BLACK},
    {"colour": VERMILION, "lw": 2, "marker": "s", "ms": 5.5, "mfc": "white", "mew": 1.2},
    {"colour": BLACK, "lw": 0.9, "ls": (0, (3, 2.5)), "marker": "^", "ms": 6},
    {"colour": GREEN, "lw": 0.9, "ls": ":", "marker": "D", "ms": 4.5},
    {"colour": VIOLET, "lw": 0.9, "ls": "-.", "marker": "v", "ms": 5},
]


def look_of(n: int) -> dict:
    first = 0.06 + 0.1 * (n % 3) + 0.04 * (n // 3)  # in parts of the panel's diagonal
    return LOOKS[n % len(LOOKS)] | {"markevery": (first, 0.3)}


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    figure, axes = row(len(INCLINATIONS), 3.4, top=headroom(curves, 0.55), wspace=0.33)
    looks = [(g0, look_of(n)) for n, g0 in enumerate(PERIGEES)]
    for i0, ax in zip(INCLINATIONS, axes, strict=True):
        history(
            ax, "g", [(named(curves, f"i0={i0:g} g0={g0:g}"), look) for g0, look in looks], "pi"
        )
        ax.set(xlabel=TAU, ylabel="", title=f"$i_0$ = {i0:g}°")
    axes[0].set_ylabel("$g$")
    legend(figure, [key(f"$g_0$ = {g0:g}°", **look) for g0, look in looks], curves, lang)
    return figure


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig9")
