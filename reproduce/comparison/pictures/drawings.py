"""Drawings laid over their twins, and their difference beside them."""

from dataclasses import replace

import numpy as np
from matplotlib.axes import Axes

from reproduce.comparison.judging import fields
from reproduce.comparison.judging.gap import Gap
from reproduce.comparison.judging.pairing import Twins
from reproduce.comparison.judging.rows import DrawnRow
from reproduce.comparison.pictures import marks
from reproduce.comparison.pictures.marks import LEFT, MAX_POINTS, RIGHT, drawable
from reproduce.comparison.sides.drawing import Drawn

MAX_CELLS = 150  # along each side of a field
MAX_ARROWS = 300


def draw(both: Axes, gap: Axes, row: list[tuple[Twins, DrawnRow]]) -> None:
    """One pair, or several curves that pass and share a panel."""
    twins, verdict = row[0]
    place = twins.left.sheet
    together = f"figure {place.figure}, panel {place.panel}: {len(row)} drawings"
    marks.title(both, verdict.name[:60] if len(row) == 1 else together)
    gap.set_title(f"difference: {verdict.verdict}")
    if verdict.kind == "field":
        _contours(both, twins)
    else:
        for side, look in enumerate((LEFT, RIGHT)):
            for one, _ in row:
                _points(both, _counted_alike(one)[side], look)
        for name, log in zip("xy", twins.left.sheet.log, strict=False):
            if log and (twins.left.values[:, "xy".index(name)] > 0).any():
                marks.logarithmic(both, name)

    gaps = [one.gap for one, _ in row if one.gap]
    if not gaps:
        marks.remark(gap, f"the sizes differ: {verdict.left_shape} and {verdict.right_shape}")
    elif not any(((x.differences > 0) & (x.differences < marks.LARGEST)).any() for x in gaps):
        marks.remark(gap, "none" if verdict.passed else verdict.cause or "not finite")
    elif verdict.kind == "field":
        _map(gap, gaps[0])
    else:
        for each in gaps:
            order = np.argsort(each.left[:, 0])
            marks.difference(gap, each.left[order, 0], each.differences[order], each.limits[order])
        if both.get_xscale() == "log":
            marks.logarithmic(gap, "x")


def _counted_alike(twins: Twins) -> tuple[Drawn, Drawn]:
    """Where x is only a count, the right's starts where the left's does."""
    left, right = twins.left, twins.right
    if left.counted or right.counted:
        right = replace(right, values=right.values.copy())
        right.values[:, 0] += np.round(left.values[:, 0].min() - right.values[:, 0].min()).clip(
            -1, 1
        )
    return left, right


def _points(ax: Axes, one: Drawn, look: dict) -> None:
    most = MAX_ARROWS if one.kind == "arrows" else MAX_POINTS
    values = drawable(one.values[:: len(one.values) // most + 1])
    if one.kind == "curve" and np.isinf(one.values).all(axis=0).any():
        (x, y), look = one.values[0], {"color": look["color"], "lw": look["lw"]}
        ax.axhline(y, **look) if np.isinf(x) else ax.axvline(x, **look)
        return
    if one.kind not in ("arrows", "segments", "error bars"):  # the last coordinate against x
        marker = "o" if not one.joined or len(values) < 3 else ""
        line = "-" if one.joined else ""
        ax.plot(values[:, 0], values[:, -1], ls=line, marker=marker, mew=0, **look)
        return
    half = values.shape[1] // 2
    start, end = values[:, :2], values[:, half : half + 2]
    if one.kind == "arrows":
        length = np.nanpercentile(np.hypot(*end.T), 90) or 1
        end = start + end.clip(-2 * length, 2 * length) / length * np.ptp(start[:, 0]) / 25
    ax.plot(*np.stack([start, end, start * np.nan], axis=1).reshape(-1, 2).T, **look)


def _contours(ax: Axes, twins: Twins) -> None:
    grids = (
        [twins.gap.left, twins.gap.right]
        if twins.gap
        else map(fields.points, (twins.left, twins.right))
    )
    levels = None
    for grid, look in zip(map(_thinned, grids), (LEFT, RIGHT), strict=True):
        x, y, z = np.moveaxis(grid, 2, 0)
        if levels is None and np.isfinite(z).any():
            low, high = np.nanpercentile(z, [2, 98])
            levels = np.unique(np.linspace(low, high, 10)[1:-1])
        if min(z.shape) > 1 and np.isfinite(grid[..., :2]).all() and np.isfinite(z).any():
            widths, colour = look["lw"], look["color"]
            ax.contour(x, y, z, levels, colors=colour, linewidths=widths, linestyles="-")


def _map(ax: Axes, gap: Gap) -> None:
    """Thinning keeps the largest difference of each block."""
    gaps = gap.differences.max(axis=2)
    for axis, length in enumerate(gaps.shape):
        gaps = np.maximum.reduceat(gaps, np.arange(0, length, length // MAX_CELLS + 1), axis)
    x, y, _ = np.moveaxis(np.nan_to_num(_thinned(gap.left)), 2, 0)
    mesh = ax.pcolormesh(x, y, drawable(gaps), cmap="Oranges", vmin=0, shading="gouraud")
    ax.figure.colorbar(mesh, cax=ax.inset_axes((1.02, 0, 0.03, 1)), format="%.0e")


def _thinned(grid: np.ndarray) -> np.ndarray:
    rows, columns, _ = grid.shape
    return drawable(grid[:: rows // MAX_CELLS + 1, :: columns // MAX_CELLS + 1])
