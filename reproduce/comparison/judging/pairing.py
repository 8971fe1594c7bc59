"""Finding each drawing's twin, one to one, by its shape."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from typing import NamedTuple

import numpy as np

from reproduce.comparison.judging import curves, fields, gathering, likeness, resampled
from reproduce.comparison.judging.gap import Gap, nearest
from reproduce.comparison.judging.tolerance import Tolerance
from reproduce.comparison.sides.drawing import Drawn

TRIED = 4  # of the most alike, for each drawing. To measure every pair would be too slow.
FRAME_POINTS = 5  # a rectangle that closes
Group = list[Drawn]  # one drawing, or several that count as one


class Twins(NamedTuple):
    left: Drawn
    right: Drawn
    gap: Gap | None  # None if they cannot be laid over one another
    cause: str = ""

    @property
    def name(self) -> str:
        return (self.right if self.right.label and not self.left.label else self.left).name


class Pairing(NamedTuple):
    twins: list[Twins]
    left: list[Drawn]  # with no twin
    right: list[Drawn]


def pair(left: list[Drawn], right: list[Drawn], tolerance: Tolerance, capped: bool) -> Pairing:
    """In rounds, the surest first, so that a wrong curve cannot take the twin of a right one.

    Each round takes the drawings that are still free, and pairs those that pass its test.
    """

    def agree(measure: Callable, surely: bool) -> Callable[[Drawn, Drawn], Twins | None]:
        def test(a: Drawn, b: Drawn) -> Twins | None:
            gap = measure(a, b, tolerance)
            return Twins(a, b, gap) if gap and (gap.agrees if surely else not gap.differs) else None

        return test

    def are_rivals(a: Drawn, b: Drawn) -> Twins | None:
        return Twins(a, b, _best_gap(a, b, tolerance)) if _may_be_meant(a, b, capped) else None

    rounds = (
        (_singly, agree(on_same_points, surely=True)),
        (_singly_or_pooled, agree(on_same_points, surely=False)),
        (_singly, agree(on_other_points, surely=True)),
        (_singly, agree(on_other_points, surely=False)),
        (_singly, are_rivals),  # what is left on both sides differs
    )
    twins: list[Twins] = []
    order = {key: n for n, x in enumerate(left) for key in (x, x.call.site)}
    with np.errstate(all="ignore"):
        for grouped, test in rounds:
            found, taken = _round(grouped(left), grouped(right), test)
            twins += found
            left, right = ([x for x in side if x not in taken] for side in (left, right))
        twins.sort(key=lambda x: order.get(x.left, order[x.left.call.site]))  # a pool is new
        return _with_last_frames(Pairing(twins, left, right), tolerance)


def _round(
    ours: list[Group], theirs: list[Group], test: Callable[[Drawn, Drawn], Twins | None]
) -> tuple[list[Twins], set[Drawn]]:
    """The drawings with the closest likeness on the other side choose first."""
    twins, taken = list[Twins](), set[Drawn]()
    a, b = ([x[0] if len(x) == 1 else gathering.pooled(x) for x in y] for y in (ours, theirs))
    if not (a and b):
        return twins, taken
    distances = likeness.distances(a, b)
    for i in np.argsort(distances.min(axis=1), kind="stable"):
        order = (j for j in np.argsort(distances[i], kind="stable") if distances[i, j] < np.inf)
        free = (j for j in order if taken.isdisjoint(theirs[j] + ours[i]))
        for _, j in zip(range(TRIED), free, strict=False):
            if found := test(a[i], b[j]):
                twins.append(found)
                taken.update(ours[i] + theirs[j])
                break
    return twins, taken


def _singly(drawn: list[Drawn]) -> list[Group]:
    return [[one] for one in drawn]


def _singly_or_pooled(drawn: list[Drawn]) -> list[Group]:
    return [*_singly(drawn), *gathering.pools(drawn)]


def on_same_points(left: Drawn, right: Drawn, tolerance: Tolerance) -> Gap | None:
    return (fields if left.kind == "field" else curves).on_same_points(left, right, tolerance)


def on_other_points(left: Drawn, right: Drawn, tolerance: Tolerance) -> Gap | None:
    return (fields if left.kind == "field" else resampled).on_other_points(left, right, tolerance)


def _best_gap(left: Drawn, right: Drawn, tolerance: Tolerance) -> Gap | None:
    return nearest(measure(left, right, tolerance) for measure in (on_same_points, on_other_points))


def _may_be_meant(left: Drawn, right: Drawn, capped: bool) -> bool:
    """Whether the one may be a wrong port of the other. If not, neither is compared.

    A shaded area or a guide line is often only a decoration, so it answers to its like alone.
    """
    if capped and (left.erased or right.erased):  # the true twin may have been dropped
        return False
    if (left.look == "shaded") != (right.look == "shaded"):
        return False
    if not any(
        len(x.values) <= FRAME_POINTS and not x.counted and gathering.directions(x)
        for x in (left, right)
    ):
        return True
    same_way = gathering.directions(left) == gathering.directions(right)
    return same_way and left.sheet.panel == right.sheet.panel


def _with_last_frames(found: Pairing, tolerance: Tolerance) -> Pairing:
    """A side that draws one picture of the other's animation must draw its last."""
    alone, frames = [[*found.left], [*found.right]], Counter(_frames(found.twins))
    twins = []
    for one in found.twins:
        side = int(one.right.erased)
        frame, still = (one.right, one.left) if side else (one.left, one.right)
        is_early = frame.erased and not still.erased and frames[side, frame.call.site] == 1
        last = [
            x for x in alone[side] if is_early and x.call.site == frame.call.site and not x.erased
        ]
        if last:
            final = last[likeness.distances([frame], last)[0].argmin()]
            alone[side][alone[side].index(final)] = frame
            a, b = (still, final) if side else (final, still)
            cause = "it equals an earlier frame of the other side's animation"
            one = Twins(a, b, _best_gap(a, b, tolerance), cause)
        twins.append(one)
    return Pairing(twins, alone[0], alone[1])


def _frames(twins: list[Twins]) -> Iterator[tuple[int, Hashable]]:
    """Each side's lines of code, once for each picture of theirs that has a twin."""
    pictures = {(n, x.call.site, x.sheet) for y in twins for n, x in enumerate((y.left, y.right))}
    return ((side, site) for side, site, _ in pictures)
