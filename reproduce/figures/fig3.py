"""Figure 3. A geostationary orbit has k ≫ 1: e and i oscillate, and in opposition.

The curves hold 58 and 639 oscillations. The second are too many to tell apart, and are drawn as the
band that they fill. The first three of each are enlarged beside it.

The paper reads a larger fall of i than these show: see docs/audit.md, and try
--solver ode45 --like matlab.
"""

import math
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from reproduce.curves import Case, Curve, named
from reproduce.drawing.histories import fills_a_band, history, oscillations
from reproduce.drawing.plotting import TAU, headroom, legend, trace
from reproduce.drawing.style import BLACK, BLUE, VERMILION, panels
from reproduce.drawing.words import say
from reproduce.solvers.integrals.cycles import cycle

FIGURE_KIND = "history"

K, E0, UNTIL = 72.847, 0.01, 10
INCLINATIONS = (60, 30)
PLOTTED = ("e", "i")
COLOURS = {"e": BLUE, "i": VERMILION}
SHADE = "0.92"  # of an enlargement, and of the place that it shows


def samples(i0_deg: float) -> int:
    """30 or more for each oscillation, in a round number. e oscillates once as g turns by π."""
    g_rate = K * abs(1 - 5 * math.cos(math.radians(i0_deg)) ** 2)  # the term in k, which leads
    count = UNTIL * g_rate / math.pi
    return 4000 * max(math.ceil(30 * count / 4000), 1) + 1


# reproduce.engines.compute solves these, and passes the curves to draw(). Compare fig3.m.
CASES = [
    Case(f"i0={i0:g}", k=K, e0=E0, i0_deg=i0, g0_deg=0, until=UNTIL, samples=samples(i0))
    for i0 in INCLINATIONS
]


class Row(NamedTuple):
    """The two panels of one element of one case."""

    whole: Axes
    close: Axes  # the enlargement


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    overlaid = any(curve.stepped for curve in curves)  # the zooms then need ticks of their own
    figure, blocks = _layout(len(CASES), headroom(curves, 0.5), right=0.85 if overlaid else 0.25)
    for case, rows in zip(CASES, blocks, strict=True):
        own = named(curves, case.name)
        three_periods = 3 * cycle(*case.start, k=case.k).period
        until = max((curve.tau1[-1] for curve in own), default=case.until)
        zoom = min(float(f"{three_periods:.0e}"), until)  # rounded to one digit
        for element, row in rows.items():
            _whole(row.whole, own, element, overlaid, lang)
            _enlarge(row, own, element, zoom)
            if overlaid:
                row.close.yaxis.tick_right()
            else:
                row.close.set_ylim(row.whole.get_ylim())
                row.close.tick_params(labelleft=False)
        for upper, lower in zip(rows["e"], rows["i"], strict=True):
            upper.tick_params(labelbottom=False)
            lower.set_xlabel(TAU, labelpad=1)
        rows["e"].whole.set_title(f"$i_0$ = {case.i0_deg:g}°", pad=15)
        _lead(rows["e"], zoom, say("the first oscillations", lang))
    figure.align_ylabels([row.whole for rows in blocks for row in rows.values()])
    legend(figure, [], curves, lang)
    return figure


def _layout(count: int, top: float, right: float) -> tuple[Figure, list[dict[str, Row]]]:
    """For each case, a row for e over a row for i. An empty row parts one case from the next."""
    heights = [1.0, 1.0] + [0.72, 1.0, 1.0] * (count - 1)
    margins: dict = {"top": top, "left": 1.1, "right": right, "hspace": 0.13, "wspace": 0.12}
    figure, grid = panels(
        len(heights), 2, 3.2 * count, width_ratios=[3, 1], height_ratios=heights, **margins
    )
    rows, blocks = (Row(*pair) for pair in grid), []
    for _ in range(count):
        blocks.append({"e": next(rows), "i": next(rows)})
        for empty in next(rows, ()):
            empty.remove()
    return figure, blocks


def _whole(ax: Axes, curves: list[Curve], element: str, overlaid: bool, lang: str) -> None:
    history(ax, element, [(curves, {"colour": COLOURS[element], "lw": 0.9})], "radians", lang)
    until = ax.get_xlim()[1]
    ax.set_xlim(-0.012 * until, until)  # so that the marked place stands clear of the frame
    ax.locator_params(axis="y", nbins=3)
    if curves and not overlaid and fills_a_band(ax, curves[0], element):
        note = say("{} oscillations fill this band", lang).format(oscillations(curves[0].e))
        ax.text(0.5, 0.5, note, transform=ax.transAxes, ha="center", va="center")


def _enlarge(row: Row, curves: list[Curve], element: str, zoom: float) -> None:
    """The start of the curves, on the scale of the first, and its place marked in the same grey."""
    whole, close = row
    for curve in curves:
        early = slice(np.searchsorted(curve.tau1, zoom) + 1)
        trace(close, curve, curve.tau1[early], getattr(curve, element)[early], COLOURS[element])
        close.set_ylim(close.get_ylim())
    close.set(xlim=(0, zoom), xticks=[0, zoom / 2, zoom], facecolor=SHADE)
    close.xaxis.set_major_formatter("{x:.3g}")
    close.locator_params(axis="y", nbins=3)
    whole.axvspan(0, zoom, facecolor=SHADE, edgecolor=BLACK, lw=0.6, zorder=0.5)


def _lead(row: Row, zoom: float, words: str) -> None:
    """An arrow from the marked place, over the panel, to the title of its enlargement."""
    whole, close = row
    title = close.set_title(words, size=10)
    arrow = {"arrowstyle": "-|>", "connectionstyle": "angle,angleA=90,angleB=0", "shrinkA": 0}
    start: dict = {"xytext": (zoom / 2, 1), "textcoords": whole.get_xaxis_transform()}
    whole.annotate(
        "", (0, 0.5), xycoords=title, arrowprops=arrow | {"color": BLACK, "lw": 0.6}, **start
    )


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig3")
