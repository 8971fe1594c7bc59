"""One orbit: its elements over time, and its place on its own phase portrait."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from reproduce.curves import Curve
from reproduce.drawing.angles import in_pi
from reproduce.drawing.histories import band, history, room_for_oscillations
from reproduce.drawing.plotting import TAU, key, legend
from reproduce.drawing.portraits import arrowheads
from reproduce.drawing.style import BLACK, BLUE, VERMILION, panels
from reproduce.errors import Collision
from reproduce.model.constants import EARTH_RADIUS_KM
from reproduce.model.equations import integral_c, integral_w
from reproduce.model.units import MODELS
from reproduce.orbits.summary import Summary

LEVEL_GREY = "0.72"


def draw(orbit: Summary, path: Curve) -> Figure:
    figure, grid = panels(
        4, 2, 6.0, width=10, left=1.4, top=1.05, right=0.3, wspace=0.26, hspace=0.18
    )
    spec = grid[0, 1].get_gridspec()
    for ax in grid[:, 1]:
        ax.remove()
    try:  # in two periods a circulating g turns by 2π
        loop = orbit.follow(2 * orbit.period) if orbit.period < np.inf else path
    except Collision:
        loop = path
    _histories(grid[:, 0], orbit, path, loop)
    plane = figure.add_subplot(spec[:, 1])
    _portrait(plane, orbit, loop)
    figure.align_ylabels(grid[:, 0])

    keys = [key("this orbit", BLUE), key("its start", BLACK, marker="o", ls="", ms=4)]
    keys.append(key("others with the same $k$ and $c$", LEVEL_GREY))
    if orbit.a_km and orbit.impact_tau1 is not None:
        for ax in (grid[0, 0], plane):
            ax.axhline(1 - EARTH_RADIUS_KM / orbit.a_km, color=VERMILION, ls="--", lw=1)
        keys.append(key("perigee at the Earth's surface", VERMILION, ls="--", lw=1))
    legend(figure, keys, [], "en")
    size = f", $a$ = {orbit.a_km:.0f} km ({orbit.model} model)" if orbit.a_km else ""
    start = f"$e_0$ = {orbit.e0:g}, $i_0$ = {orbit.i0_deg:g}°, $g_0$ = {orbit.g0_deg:g}°"
    title = f"$k$ = {orbit.k:.5g}{size}, {start}: {orbit.regime}"
    figure.text(0.5, 1 - 0.47 / figure.get_figheight(), title, ha="center")
    return figure


def _histories(axes: list[Axes], orbit: Summary, path: Curve, loop: Curve) -> None:
    until = float(path.tau1[-1])
    banded = "eig" if orbit.regime == "libration" else "ei"
    crowded = (
        abs(until) > room_for_oscillations(axes[0]) * orbit.period and orbit.e_max > orbit.e_min
    )
    for element, ax in zip("eigh", axes, strict=True):
        as_band = crowded and element in banded
        history(ax, element, [] if as_band else [([path], {"colour": BLUE})], "degrees")
        if as_band:  # from whole periods, since the samples of so long a span can miss the extremes
            values = getattr(loop, element) * (1 if element == "e" else np.degrees(1))
            band(ax, [0, until], [values.min()] * 2, [values.max()] * 2, BLUE)
            note = f"{abs(until) / orbit.period:,.0f} oscillations fill this band"
            ax.text(0.5, 0.5, note, transform=ax.transAxes, ha="center", va="center")
        ax.set_xlim(min(0, until), max(0, until))
        ax.locator_params(axis="x", nbins=5)
        ax.tick_params(labelbottom=element == "h")
    axes[-1].set_xlabel(TAU)
    if orbit.a_km:
        years = MODELS[orbit.model].years(1.0, orbit.a_km)
        top = axes[0].secondary_xaxis("top", functions=(lambda t: t * years, lambda y: y / years))
        top.set_xlabel("years", labelpad=2)


def _portrait(ax: Axes, orbit: Summary, loop: Curve) -> None:
    """Levels of W at the orbit's c. They end at i = 0, where e is √(1 − c)."""
    c = integral_c(orbit.e0, np.radians(orbit.i0_deg))
    top = min(1.0, 1.6 * orbit.e_max or 0.5)
    reach = min(top, np.sqrt(1 - c), 1 - 1e-9)
    if reach > 0:
        g, e = np.meshgrid(np.linspace(-np.pi / 2, 3 * np.pi / 2, 361), np.linspace(0, reach, 301))
        w = integral_w(e, np.arccos(np.sqrt(np.minimum(c / (1 - e**2), 1))), g, orbit.k)
        levels = np.unique(np.quantile(w, np.linspace(0.02, 0.98, 21)))
        if np.ptp(w) > 1e-11 * (np.abs(w).max() + orbit.k):  # else they would show only rounding
            ax.contour(g, e, w, levels, colors=LEVEL_GREY, linewidths=0.7, linestyles="solid")

    # g stays unwrapped and the frame clips its copies, so no line crosses a wrap.
    turns = np.floor((loop.g + np.pi / 2) / (2 * np.pi))
    for turn in np.unique(turns)[:50]:
        ax.plot(loop.g - 2 * np.pi * turn, loop.e, color=BLUE, lw=1.6)
    for g_head, e_head, marker in arrowheads(loop.g, loop.e):
        if round(2 * g_head / np.pi) % 4 != 3:  # not on the frame
            ax.plot(_wrapped(g_head), e_head, marker, color=BLUE, ms=7, mew=0)
    ax.plot(_wrapped(loop.g[0]), orbit.e0, "o", color=BLACK, ms=4, clip_on=False, zorder=5)
    ax.set(xlim=(-np.pi / 2, 3 * np.pi / 2), ylim=(0, top), xlabel="$g$", ylabel="$e$")
    in_pi(ax.xaxis)


def _wrapped(g: float) -> float:
    return (g + np.pi / 2) % (2 * np.pi) - np.pi / 2
