"""Figure 7. Orbits that are not polar: over these three, the swing of e grows with the inclination.

It peaks at 73.8°, and falls to nothing at 90°. At i0 = 25° and 45° the perigee advances steadily;
at 75° it only rocks about g = 0.
"""

from matplotlib.figure import Figure

from reproduce.curves import Case, Curve, named
from reproduce.drawing.histories import history
from reproduce.drawing.plotting import TAU, headroom, key, legend
from reproduce.drawing.style import colours, panels
from reproduce.solvers.integrals.cycles import cycle

FIGURE_KIND = "history"

K, E0, UNTIL = 0.3, 0.3297, 50
INCLINATIONS = (25, 45, 75)
# reproduce.engines.compute solves these, and passes the curves to draw(). Compare fig7.m.
CASES = [Case(f"i0={i0:g}", k=K, e0=E0, i0_deg=i0, g0_deg=0, until=UNTIL) for i0 in INCLINATIONS]
PLOTTED = ("e", "i", "g", "h")


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    figure, axes = panels(
        2, 2, 4.6, top=headroom(curves, 0.35), left=0.9, wspace=0.36, hspace=0.1, sharex=True
    )
    coloured = list(zip(CASES, colours(len(CASES)), strict=True))
    lines = [(named(curves, case.name), {"colour": colour}) for case, colour in coloured]
    for element, ax in zip("eigh", axes.flat, strict=True):
        history(ax, element, lines, "degrees" if element == "i" else "pi")
    # The rocking is lost on the scale of the others, so it gets an inset in the empty corner.
    regimes = [cycle(*case.start, k=case.k).regime for case in CASES]
    if rocking := [line for n, line in enumerate(lines) if regimes[n] == "libration"]:
        inset = axes[1, 0].inset_axes((0.19, 0.73, 0.32, 0.23))
        history(inset, "g", rocking, "pi")
        inset.set_ylabel("")
        inset.locator_params(axis="x", nbins=2, prune="upper")
        inset.tick_params(labelsize=8, length=2, pad=2)
    for ax in axes[-1]:
        ax.set_xlabel(TAU)
    figure.align_ylabels()
    legend(figure, [key(f"$i_0$ = {c.i0_deg:g}°", colour) for c, colour in coloured], curves, lang)
    return figure


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig7")
