"""What was drawn a point or a segment at a time, joined into the one thing that appears."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import replace

import numpy as np

from reproduce.comparison.judging.tolerance import RESIDUE
from reproduce.comparison.sides import cap
from reproduce.comparison.sides.drawing import Drawn
from reproduce.comparison.sides.workspace import Floats

FEWEST_SEGMENTS = 3  # from one line of code that make one thing; two may be two fitted lines


def gathered(drawn: list[Drawn]) -> list[Drawn]:
    """A point that is NaN is left out: it shows nothing, and is drawn for the legend's sake."""
    visible = [x for x in drawn if x.kind != "unread" and not (x.is_piece and _is_blank(x))]
    for one in visible:
        if one.kind == "curve":
            heights = np.abs(one.values[:, -1])
            one.sheet.largest = heights[np.isfinite(heights)].max(initial=one.sheet.largest)

    def by_line(one: Drawn) -> Hashable:
        is_piece = _is_segment(one) or (one.kind != "field" and len(one.values) == 1)
        return (one.call.site, one.place, one.kind, one.values.shape) if is_piece else one

    found = []
    for group in _groups(visible, by_line):
        has_labels = len({x.label for x in group}) == len(group) <= cap.MAX_DRAWINGS
        apart = _is_segment(group[0]) and (len(group) < FEWEST_SEGMENTS or has_labels)
        found += group if apart or len(group) == 1 else [pooled(group)]
    return [x for x in found if x.kind not in ("colours", "sizes") or np.ptp(x.values[:, -1]) != 0]


def pools(drawn: list[Drawn]) -> Iterator[list[Drawn]]:
    """Marks or segments that the other side may have drawn in one call."""
    marks = [x for x in drawn if x.kind not in ("field", "segments") and x.marked]
    segments = [x for x in drawn if x.kind == "segments" or _is_segment(x)]
    for items, key in (
        (marks, lambda x: (x.sheet, x.call.site, x.kind, x.values.shape[1])),
        (marks, lambda x: (x.sheet, x.kind, x.values.shape[1])),
        (segments, lambda x: (x.sheet, x.call.site, _ends(x).shape[2])),
        (segments, lambda x: (x.sheet, _ends(x).shape[2])),
    ):
        yield from (group for group in _groups(items, key) if len(group) > 1)


def pooled(items: list[Drawn]) -> Drawn:
    """Points become a set of marks. Segments become a line if they join up, or else a set."""
    labels, last = {x.label for x in items} - {""}, items[-1]
    lines = tuple(dict.fromkeys(line for x in reversed(items) for line in x.call.lines))
    label = labels.pop() if len(labels) == 1 else ""
    whole = replace(last, call=last.call._replace(lines=lines), label=label, counted=False)
    if not all(x.kind == "segments" or _is_segment(x) for x in items):
        return replace(whole, values=np.vstack([x.values for x in items]), look="marks")
    ends = np.vstack([_ends(x) for x in items])
    if np.array_equal(ends[1:, 0], ends[:-1, 1]):
        return replace(whole, kind="curve", values=np.vstack([ends[:, 0], ends[-1, 1]]))
    moves = np.nan_to_num(ends[:, 1] - ends[:, 0], posinf=1, neginf=-1)
    backward = moves @ np.pi ** np.arange(ends.shape[2]) < 0  # no likely segment is square to this
    ends[backward] = ends[backward, ::-1]
    return replace(whole, kind="segments", values=ends.reshape(len(ends), -1), look="marks")


def directions(one: Drawn) -> set[int]:
    """The axes along which a line runs, if each of its segments keeps to one. Otherwise none."""
    if not one.joined or np.isnan(one.values).any():
        return set()
    sizes = np.nan_to_num(np.abs(one.values), posinf=0).max(axis=0)
    moves = np.abs(np.diff(one.values, axis=0)) > RESIDUE * sizes
    return {*np.flatnonzero(moves.any(axis=0))} if (moves.sum(axis=1) <= 1).all() else set()


def _groups(items: Iterable[Drawn], key: Callable[[Drawn], Hashable]) -> list[list[Drawn]]:
    groups = defaultdict(list)
    for one in items:
        groups[key(one)].append(one)
    return list(groups.values())


def _is_blank(one: Drawn) -> bool:
    return bool(np.isnan(one.values).any(axis=1).all())


def _is_segment(one: Drawn) -> bool:
    return one.joined and len(one.values) == 2


def _ends(one: Drawn) -> Floats:
    """For each segment, its two points."""
    return one.values.reshape(len(one.values) if one.kind == "segments" else 1, 2, -1)
