"""All orbits of one k and e0 at once: e_max, the period and the regime over (i0, g0)."""

from typing import Any

import numpy as np
from matplotlib.colors import ListedColormap, LogNorm
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullLocator

from reproduce.drawing.angles import in_degrees
from reproduce.drawing.plotting import key, legend
from reproduce.drawing.style import BLACK, LIGHT_BLUE, ORANGE, VIOLET, panels
from reproduce.figures import fig7, fig8, fig9
from reproduce.solvers.integrals.cycles import REGIMES, Cycle, cycle

COLOURS = dict(zip(REGIMES, (LIGHT_BLUE, ORANGE, "0.6", VIOLET), strict=True))
MARKED = {"Fig. 7": (fig7, "s"), "Fig. 8": (fig8, "^"), "Fig. 9": (fig9, "o")}


def compute(k: float, e0: float, size: int) -> Cycle:
    """A row for each g0 and a column for each i0, at the middles of cells from 0° to 90°.

    That quadrant holds every orbit: i0 → 180° − i0, g0 → −g0 and g0 → g0 + 180° change nothing.
    """
    angles = np.radians((np.arange(size) + 0.5) * 90 / size)
    return cycle(e0, angles, angles[:, None], k=k)


def draw(cycles: Cycle, k: float, e0: float, scale: str = "") -> Figure:
    figure, axes = panels(1, 3, 4.35, width=10, top=0.6, bottom=1.0, wspace=0.14, sharey=True)
    frame: dict[str, Any] = {"origin": "lower", "extent": (0, 90, 0, 90), "aspect": "auto"}

    finite = cycles.period[np.isfinite(cycles.period)]
    low, high = np.quantile(finite, [0, 0.998]) if finite.size else (1, 1)
    norm = LogNorm(low, max(high, 1.01 * low))
    images = [
        axes[0].imshow(
            cycles.e_max,
            cmap="viridis",
            vmin=e0,
            vmax=max(cycles.e_max.max(), 1.001 * e0) or 1,
            **frame,
        ),
        axes[1].imshow(np.minimum(cycles.period, 2 * high), cmap="cividis", norm=norm, **frame),
    ]
    for ax, image, extend in zip(axes, images, ("neither", "max"), strict=False):
        bar = figure.colorbar(
            image, ax.inset_axes((0, -0.25, 1, 0.04)), orientation="horizontal", extend=extend
        )
        decades = np.log10(high / low) if extend == "max" else 0
        steps = LogLocator(subs=(1, 2, 5) if decades < 2.5 else (1,))
        bar.ax.xaxis.set_major_locator(steps if decades > 1 else MaxNLocator(4))
        bar.ax.xaxis.set_minor_locator(NullLocator())
        bar.ax.xaxis.set_major_formatter(FuncFormatter(lambda x, _: f"{x:g}"))

    masks = [cycles.regime == regime for regime in COLOURS]
    palette = ListedColormap(list(COLOURS.values()))
    axes[2].imshow(
        np.argmax(masks, axis=0),
        cmap=palette,
        vmin=-0.5,
        vmax=3.5,
        interpolation_stage="rgba",
        **frame,
    )
    present = [regime for regime, mask in zip(COLOURS, masks, strict=True) if mask.any()]
    patches = [key(name, COLOURS[name], marker="s", ms=9, ls="") for name in present]
    axes[2].legend(handles=patches, loc="center", bbox_to_anchor=(0.5, -0.26), ncols=2)

    titles = (r"largest $e$", r"period of $e$, in $\tau_1$", "regime of $g$")
    for ax, title in zip(axes, titles, strict=True):
        ax.set_title(title, pad=9)
        ax.set(xlabel="$i_0$", xlim=(0, 90), ylim=(0, 90))
        in_degrees(ax.xaxis)
        ax.set_xticks([0, 30, 60, 90])
    in_degrees(axes[0].yaxis)
    axes[0].set(ylabel="$g_0$", yticks=[0, 30, 60, 90])
    keys = [key(f"$k$ = {k:.5g}{scale}, $e_0$ = {e0:g}", "none")]
    legend(figure, keys + _mark_cases(axes, k, e0), [], "en")
    return figure


def _mark_cases(axes: Any, k: float, e0: float) -> list:
    """The orbits of Figures 7–9, if k and e0 are theirs."""
    keys = []
    for label, (script, marker) in MARKED.items():
        if np.allclose([k, e0], [script.K, script.E0], rtol=5e-4, atol=0):
            look = {"marker": marker, "ls": "", "ms": 5.5, "mfc": "white", "mew": 0.9}
            places = np.array([(case.i0_deg, case.g0_deg) for case in script.CASES]).T
            for ax in axes:
                ax.plot(*places, color=BLACK, clip_on=False, zorder=5, **look)
            keys.append(key(label, BLACK, **look))
    return keys
