"""The verdict on two drawings that were paired."""

import re
from dataclasses import dataclass

import numpy as np

from reproduce.comparison.judging import causes
from reproduce.comparison.judging.gap import Gap
from reproduce.comparison.judging.pairing import Twins
from reproduce.comparison.judging.tolerance import Tolerance, differences, shown_range
from reproduce.comparison.sides.workspace import Floats


@dataclass(frozen=True)
class DrawnVerdict:
    name: str
    verdict: str  # "pass", "mismatch", "NaN" or "shape"
    kind: str
    left_place: str
    right_place: str
    left_shape: tuple[int, ...]  # its number of points, or a field's rows and columns
    right_shape: tuple[int, ...]
    # Where most of the allowance is used: the x, or a field's x and y. None if the two cannot be
    # laid over one another.
    at: tuple[float, ...] | None = None
    left: float | None = None
    right: float | None = None
    difference: float | None = None
    limit: float | None = None
    other_points: bool = False
    checked_to: float | None = None  # the loosest limit, as a part of the range
    cause: str = ""
    share: float | None = None  # the difference, as a part of the range

    @property
    def passed(self) -> bool:
        return self.verdict == "pass"


def judge(twins: Twins, name: str, tolerance: Tolerance, crossed: bool = False) -> DrawnVerdict:
    a, b, gap, cause = twins
    is_field = a.kind == "field"
    shapes = [one.values.shape[: 1 + is_field] for one in (a, b)]
    about = a.kind, a.place, b.place, shapes[0], shapes[1]
    if gap is None:
        return DrawnVerdict(name, "shape", *about)
    worst = gap.worst
    if gap.agrees and crossed:
        verdict, cause = (
            "mismatch",
            f"the right labels these numbers {b.label!r}, so two labels are crossed",
        )
    elif gap.agrees:
        verdict, cause = "pass", ""
    elif gap.fault:
        verdict, cause = "shape" if gap.used.max() <= 1 else "mismatch", gap.fault
    else:
        verdict = "NaN" if (np.isnan(gap.left) != np.isnan(gap.right)).any() else "mismatch"
        with np.errstate(all="ignore"):
            cause = cause or _cause(gap, tolerance)
    spread = shown_range(gap.left[..., -1])
    scale = shown_range(gap.left[..., worst[-1]]) or np.nan_to_num(abs(gap.left[worst]), posinf=0)
    return DrawnVerdict(
        name,
        verdict,
        *about,
        at=tuple(gap.left[worst[:-1]][: 1 + is_field].tolist()),
        left=float(gap.left[worst]),
        right=float(gap.right[worst]),
        difference=float(gap.differences[worst]),
        limit=float(gap.limits[worst]),
        other_points=gap.other_points,
        checked_to=float(np.nanmax(gap.limits[..., -1]) / spread) if spread else None,
        cause=cause,
        share=float(gap.differences[worst] / scale) if scale else None,
    )


def crossed(twins: list[Twins]) -> list[bool]:
    """Whether each pair has two labels, of which the other side gives each to another drawing."""
    labels = [[re.sub(r"[\s$\\{}]", "", x.label) for x in (y.left, y.right)] for y in twins]
    shared = {ours for ours, _ in labels} & {theirs for _, theirs in labels} - {""}
    return [ours != theirs and {ours, theirs} <= shared for ours, theirs in labels]


def _cause(gap: Gap, tolerance: Tolerance) -> str:
    """Only if one coordinate alone is at fault."""
    faulty = [n for n in range(gap.used.shape[-1]) if gap.used[..., n].max() > 1]
    if len(faulty) != 1:
        return ""
    (n,) = faulty

    def agree(one: Floats, other: Floats) -> bool:
        if gap.other_points and one.shape == gap.limits.shape[:-1]:
            return bool((differences(one, other) <= gap.limits[..., n]).all())
        return bool((differences(one, other) <= tolerance.on_axis(one, other, False)).all())

    a, b = gap.left[..., n], gap.right[..., n]
    cause = "" if agree(a, b) else causes.of_values(a, b, agree)
    return cause and ("in x, " if n == 0 else "") + cause
