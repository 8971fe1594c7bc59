"""Figure 3. A geostationary orbit has k ≫ 1: e and i oscillate, and in opposition.

The curves hold 58 and 639 oscillations, and i moves by as little as 1e-7 rad. So each is drawn as
a departure from its start, with its first three oscillations beside it.
"""

import numpy as np
from matplotlib.figure import Figure

from reproduce.curves import Case, Curve, named
from reproduce.drawing.plotting import TAU, headroom, legend, trace
from reproduce.drawing.style import BLUE, VERMILION, panels
from reproduce.drawing.words import say

K = 72.847
CASES = [
    Case("i0=60", K, e0=0.01, i0_deg=60, g0_deg=0, until=10, samples=4001),
    Case("i0=30", K, e0=0.01, i0_deg=30, g0_deg=0, until=10, samples=20001),
]
ZOOMS = (0.5, 0.05)


def draw(curves: list[Curve], lang: str = "en") -> Figure:
    figure, axes = panels(
        4,
        2,
        6.4,
        top=headroom(curves, 0.3),
        left=0.8,
        right=0.25,
        width_ratios=[3, 1],
        hspace=0.5,
        wspace=0.22,
    )
    for case, zoom, pair in zip(CASES, ZOOMS, (axes[:2], axes[2:]), strict=True):
        own = named(curves, case.name)
        for element, (whole, close) in zip("ei", pair, strict=True):
            colour, scale = (BLUE, 1e6) if element == "e" else (VERMILION, np.degrees(1e6))
            for n, curve in enumerate(own):
                values = getattr(curve, element)
                change = scale * (values - values[0])
                trace(whole, curve, curve.tau1, change, colour, lw=0.9)
                early = slice(np.searchsorted(curve.tau1, zoom) + 1)
                trace(close, curve, curve.tau1[early], change[early], colour)
                if n == 0:  # the first solver sets the zoom's scale
                    close.set_ylim(close.get_ylim())
            unit = r"$10^{-6}$" + ("" if element == "e" else f" {say('deg', lang)}")
            whole.set(xlim=(0, case.until), ylabel=f"${element} - {element}_0$, {unit}")
            close.set(xlim=(0, zoom), xticks=[0, zoom / 2, zoom])
        pair[0, 0].set_title(f"$i_0$ = {case.i0_deg}°")
        pair[0, 1].set_title(say("the first oscillations", lang))
    figure.align_ylabels(axes[:, 0])
    for ax in axes[-1]:
        ax.set_xlabel(TAU)
    legend(figure, [], curves, lang)
    return figure


if __name__ == "__main__":
    from reproduce.cli import main

    main(figure="fig3")
