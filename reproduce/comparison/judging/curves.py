"""How far apart two curves are, or two sets of marks, arrows, segments or error bars."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reproduce.comparison.judging.gap import Gap, nearest
from reproduce.comparison.judging.gathering import directions
from reproduce.comparison.judging.tolerance import NOISE, Tolerance, differences, shown_range
from reproduce.comparison.sides.drawing import Drawn
from reproduce.comparison.sides.shapes import SAME_PLACE
from reproduce.comparison.sides.workspace import Floats

MAX_ASSIGNED = 1000  # points that are paired by nearness, when sorting does not pair them


def on_same_points(left: Drawn, right: Drawn, tolerance: Tolerance) -> Gap | None:
    """None if the numbers of points differ."""
    a, b = comparable(left, right)
    if (level := _as_levels(left, right, tolerance)) or a.shape != b.shape:
        return level
    return nearest(
        laid(left, right, a, b[order], tolerance) for order in _orders(left, right, a, b)
    )


def comparable(left: Drawn, right: Drawn) -> tuple[Floats, Floats]:
    """Where no x was given, it may count from 0 or from 1. An outline need not repeat its start."""
    a, b = left.values, right.values
    if left.counted or right.counted:
        for axis in range(2 if left.kind == "arrows" else 1):
            starts = [np.round(x[:, axis].min()) for x in (a, b)]
            if {*starts} == {0, 1}:
                b = b + (starts[0] - starts[1]) * (np.arange(b.shape[1]) == axis)
    if "shaded" in (left.look, right.look):
        a, b = (x[:-1] if is_closed(x) else x for x in (a, b))
    return a, b


def laid(left: Drawn, right: Drawn, a: Floats, b: Floats, tolerance: Tolerance) -> Gap:
    """Some values of the two drawings, with what they are allowed."""
    columns = zip(a.T, b.T, logs(left, right), strict=True)
    limits = np.column_stack([tolerance.on_axis(*column) for column in columns])
    if left.kind == "arrows":  # one part of every arrow may be nothing but rounding
        half = a.shape[1] // 2
        longest = shown_range(np.r_[0, np.abs(a[:, half:]).ravel()])
        limits[:, half:] = np.maximum(limits[:, half:], tolerance.rtol * longest)
    elif "bars" in (left.look, right.look) and len(a) > 1:  # those in groups are shifted by hand
        limits[:, 0] += np.abs(np.diff(a[:, 0])).min() / 2
    return Gap(a, b, limits, min(left.sheet.largest, right.sheet.largest))


def logs(left: Drawn, right: Drawn) -> list[bool]:
    """For each coordinate, whether either side shows it on a log axis."""
    log = [one or other for one, other in zip(left.sheet.log, right.sheet.log, strict=True)]
    width = left.values.shape[1]
    if left.kind in ("error bars", "segments"):
        return log[: width // 2] * 2
    return log[:width] if left.kind == "curve" else [False] * width


def ranges(values: Floats) -> Floats:
    """A scale for each coordinate. One that is nothing but rounding must not decide an order."""
    spread = np.array([shown_range(column) for column in values.T])
    return np.where(spread > NOISE * min(1, spread.max()), spread, spread.max() or 1)


def is_closed(values: Floats) -> bool:
    ends_meet = differences(values[0], values[-1]) <= SAME_PLACE * ranges(values)
    return len(values) > 3 and bool(ends_meet.all())


def _as_levels(left: Drawn, right: Drawn, tolerance: Tolerance) -> Gap | None:
    """Two straight lines along one axis, if one of them may run right across the picture."""
    if min(len(left.values), len(right.values)) != 2 or left.marked or right.marked:
        return None
    along = directions(left)
    if len(along) != 1 or along != directions(right):
        return None
    (axis,) = along
    a, b = (x.values[x.values[:, axis].argsort()[[0, -1]]] for x in (left, right))
    is_unbounded = np.isinf([a[:, axis], b[:, axis]]).any()
    if not is_unbounded and (laid(left, right, a, b, tolerance).used[:, axis] <= 1).any():
        return None  # they share an end, so their length is meant
    a[:, axis] = b[:, axis] = 0
    caveat = "" if is_unbounded else "the port's line has the same level, but other ends"
    return replace(laid(left, right, a, b, tolerance), caveat=caveat)


def _orders(left: Drawn, right: Drawn, a: Floats, b: Floats) -> Iterator[np.ndarray | slice]:
    """The ways in which the right's points may be put in the order of the left's."""
    yield slice(None)
    yield slice(None, None, -1)
    if left.joined and right.joined and "shaded" not in (left.look, right.look):
        return
    scale = ranges(np.vstack([a, b]))
    # Rounding makes near values sort as equal, and the offset keeps it away from round numbers.
    ours, theirs = (np.lexsort(np.round(x / scale + np.pi, 7).T[::-1]) for x in (a, b))
    yield theirs[np.argsort(ours)]
    if 2 < len(a) <= MAX_ASSIGNED:
        from scipy.optimize import linear_sum_assignment

        apart = differences(a[:, None], b[None]) / scale
        yield linear_sum_assignment((apart.clip(0, 1e6) ** 2).sum(axis=2))[1]
