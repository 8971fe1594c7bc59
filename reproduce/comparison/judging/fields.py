"""How far apart two fields are: surfaces, contour plots or images."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reproduce.comparison.judging import sampling
from reproduce.comparison.judging.gap import Gap, nearest
from reproduce.comparison.judging.tolerance import Tolerance, shown_range
from reproduce.comparison.sides.drawing import Drawn
from reproduce.comparison.sides.workspace import Floats


def on_same_points(left: Drawn, right: Drawn, tolerance: Tolerance) -> Gap | None:
    """None if the grids differ in size."""
    a, b = points(left), points(right)
    if left.counted or right.counted:  # only the values can be compared, in their given order
        tries = [(a, b), (_upright(a), _upright(b))]
        tries = [(x, np.dstack([x[..., :2], y[..., 2]])) for x, y in tries if x.shape == y.shape]
    else:
        tries = [(a, turned) for turned in _turns(b) if turned.shape == a.shape]
    return nearest(Gap(x, y, _limits(left, right, x, y, tolerance)) for x, y in tries)


def on_other_points(left: Drawn, right: Drawn, tolerance: Tolerance) -> Gap | None:
    """The finer is interpolated on the coarser's grid. None unless both grids are rectangular."""
    a, b = _upright(points(left)), _upright(points(right))
    fine, coarse = (b, a) if b.size > a.size else (a, b)
    axes = _axes(fine), _axes(coarse)
    if left.counted or right.counted or not (axes[0] and axes[1]):
        return None
    if a.shape == b.shape and np.allclose(a[..., :2], b[..., :2], atol=0):
        return None
    z, errors = fine[..., 2], np.zeros(fine.shape[:2])
    for knots, at in zip(axes[0], axes[1], strict=True):  # down the columns, then along the rows
        inside = sampling.inside(knots, at)
        if not inside.any():
            return None
        carried = errors[np.searchsorted(knots, at[inside]).clip(0, len(knots) - 1)]
        errors = (carried + sampling.error(knots, z, at[inside])).T
        z, coarse = sampling.between(knots, z, at[inside]).T, coarse[inside].swapaxes(0, 1)
    twin = np.dstack([coarse[..., :2], z])
    limits = _limits(left, right, twin, coarse, tolerance)
    same_span = all(map(sampling.same_span, axes[0], axes[1]))
    fault = "" if same_span else "one side's grid reaches further"
    gap = Gap(twin, coarse, limits, other_points=True, fault=fault)
    errors = errors[..., None] * [0, 0, 1]
    visible = sampling.VISIBLE * shown_range(fine[..., 2])
    gap = replace(gap, limits=limits + np.minimum(errors, visible))
    if gap.differs:
        gap = replace(gap, limits=limits + errors, caveat=sampling.TOO_COARSE)
    return gap.swapped() if fine is b else gap


def points(field: Drawn) -> Floats:
    """A grid of (x, y, z)."""
    return np.dstack(np.broadcast_arrays(*field.grid, field.values))


def _turns(grid: Floats) -> Iterator[Floats]:
    for turned in (grid, grid.swapaxes(0, 1)):
        yield from (turned, turned[::-1], turned[:, ::-1], turned[::-1, ::-1])


def _upright(grid: Floats) -> Floats:
    """With x rising along each row, and y down each column, if any turn has that."""
    rising = (g for g in _turns(grid) if g[0, -1, 0] > g[0, 0, 0] and g[-1, 0, 1] > g[0, 0, 1])
    return next(rising, grid)


def _axes(grid: Floats) -> tuple[Floats, Floats] | None:
    """The y and the x of an upright, rectangular grid."""
    y, x = grid[:, 0, 1], grid[0, :, 0]
    regular = np.allclose(grid[..., 0], x, atol=0) and np.allclose(grid[..., 1].T, y, atol=0)
    usable = all(len(v) > sampling.CUBIC and (np.diff(v) > 0).all() for v in (x, y))
    return (y, x) if regular and usable else None


def _limits(left: Drawn, right: Drawn, a: Floats, b: Floats, tolerance: Tolerance) -> Floats:
    logs = [one or other for one, other in zip(left.sheet.log, right.sheet.log, strict=True)]
    limits = np.dstack([tolerance.on_axis(a[..., n], b[..., n], logs[n]) for n in range(3)])
    if "pixels" in (left.look, right.look):  # whose place may mean their middle or their edge
        for n in range(2):
            cell = max(np.abs(np.diff(a[..., n], axis=axis)).max(initial=0) for axis in (0, 1))
            limits[..., n] += cell
    return limits
