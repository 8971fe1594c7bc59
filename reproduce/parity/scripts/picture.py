"""Each variable of the two sides against its row, and their difference beside it."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from reproduce.drawing import style
from reproduce.drawing.plotting import key, legend
from reproduce.model import Floats
from reproduce.parity.scripts.variables import Pair, Tolerance, Verdict, differences
from reproduce.parity.scripts.workspace import Numbers

MAX_VARIABLES, MAX_COLUMNS = 12, 6
MAX_POINTS = 5000  # of a line
FEW_ROWS = 60  # that each get a mark
LARGEST = 1e150  # Matplotlib cannot scale an axis to much more
LEFT: dict = {"color": style.LIGHT_BLUE, "lw": 3, "ms": 7}
RIGHT: dict = {"color": style.BLACK, "lw": 0.9, "ms": 2.5}


def draw(judged: list[tuple[Pair, Verdict]], tolerance: Tolerance, names: list[str]) -> Figure:
    """Failures come first. A single number that passes is drawn only if there is nothing else."""
    shown = [(p, v) for p, v in judged if p.left.size > 1 or not v.passed] or judged
    shown = sorted(shown, key=lambda x: (x[1].passed, -x[0].left.size))[:MAX_VARIABLES]
    margins: dict = {"width": 10, "left": 1.0, "top": 0.65, "hspace": 0.42, "wspace": 0.22}
    figure, axes = style.panels(len(shown), 2, 0.7 + 2 * len(shown), squeeze=False, **margins)
    for (pair, verdict), (both, gap) in zip(shown, axes, strict=True):
        sides = [x.reshape(len(x), x.size // max(len(x), 1)) for x in (pair.left, pair.right)]
        columns = _values(both, sides, verdict)
        both.set_title(f"{pair.name[:50]}{columns}", parse_math=False)
        gap.set_title(f"difference: {verdict.verdict}")
        if pair.left.shape == pair.right.shape:
            _difference(gap, sides, tolerance, verdict)
        else:
            _remark(gap, f"the shapes differ: {verdict.left_shape} and {verdict.right_shape}")
        for ax in (both, gap):
            ax.xaxis.set_major_locator(MaxNLocator(6, integer=True, min_n_ticks=1))
    for ax in axes[-1]:
        ax.set_xlabel("row")
    labels = [name[-40:].replace("$", r"\$") for name in names]
    keys = [key(f"left: {labels[0]}", LEFT["color"], lw=3), key(f"right: {labels[1]}", style.BLACK)]
    keys += [key("difference", style.VERMILION), key("allowed", style.GREY, ls="--")]
    legend(figure, keys, [], "en")
    return figure


def _values(ax: Axes, sides: list[Numbers], verdict: Verdict) -> str:
    """Returns a note on what was left out."""
    a, b = sides
    if a.shape[1] != b.shape[1]:  # a transpose, perhaps: draw each along its longer axis
        a, b = (x.T if x.shape[1] > x.shape[0] else x for x in sides)
    count = max(a.shape[1], b.shape[1])
    worst = np.argsort(-differences(a, b).max(axis=0)) if a.shape == b.shape else np.arange(count)
    for values, look in ((a, LEFT), (b, RIGHT)):
        chosen = values[:, [n for n in worst[:MAX_COLUMNS] if n < values.shape[1]]]
        for part in (chosen.real, chosen.imag) if np.iscomplexobj(chosen) else (chosen,):
            rows = np.arange(0, len(part), len(part) // MAX_POINTS + 1)
            marker = "o" if len(part) <= FEW_ROWS else ""
            ax.plot(rows + 1, _drawable(part[rows]), marker=marker, mew=0, **look)
    if verdict.first_row:
        ax.axvline(verdict.first_row, color=style.VERMILION, ls=":", lw=1)
    note = f", {MAX_COLUMNS} of its {count} columns" if count > MAX_COLUMNS else ""
    return note + (", real and imaginary" if np.iscomplexobj(a) or np.iscomplexobj(b) else "")


def _difference(ax: Axes, sides: list[Numbers], tolerance: Tolerance, verdict: Verdict) -> None:
    gaps, limits = differences(*sides), tolerance.limits(*sides)
    if not (np.isfinite(gaps) & (gaps > 0) & (gaps < LARGEST)).any():
        _remark(ax, "none" if verdict.passed else f"not finite, from row {verdict.first_row}")
        return
    # In each row, the column that uses most of what it is allowed.
    with np.errstate(all="ignore"):
        columns = np.nan_to_num(gaps / limits).argmax(axis=1)
    rows = np.arange(len(gaps))
    first = rows[:: len(rows) // MAX_POINTS + 1]
    for values, look in (
        (gaps, {"color": style.VERMILION, "marker": "o", "ms": 3 if len(rows) < 200 else 1}),
        (limits, {"color": style.GREY, "ls": "--", "marker": "_" if len(rows) < 3 else ""}),
    ):
        largest = _drawable(np.maximum.reduceat(values[rows, columns], first))
        ax.plot(first + 1, np.where(largest > 0, largest, np.nan), lw=0.9, **look)
    ax.set_yscale("log")
    if verdict.first_row:
        ax.set_title(f"difference: {verdict.verdict} from row {verdict.first_row}")


def _drawable(values: Floats) -> Floats:
    return np.where(np.abs(values) < LARGEST, values, np.nan)


def _remark(ax: Axes, words: str) -> None:
    ax.text(0.5, 0.5, words, transform=ax.transAxes, ha="center", va="center")
    ax.set_axis_off()
