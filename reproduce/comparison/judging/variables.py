"""Two workspaces, judged variable by variable. Rows and columns count from 1."""

from collections import Counter
from dataclasses import dataclass
from difflib import get_close_matches
from typing import NamedTuple

import numpy as np

from reproduce.comparison.judging import causes
from reproduce.comparison.judging.tolerance import (
    Tolerance,
    differences,
    may_be_rounding,
    sizes,
)
from reproduce.comparison.sides.workspace import NONE, NOT_NUMERIC, Numbers, Workspace, root
from reproduce.errors import BadInput

ONLY_LEFT, ONLY_RIGHT = "only on the left", "only on the right"
ENOUGH_DIGITS = 4  # for a value that is found without its name to be no accident


class Pair(NamedTuple):
    """A variable on both sides, without axes of length 1, so that a row equals a column."""

    name: str  # as "Y=y" if the sides spell it differently
    left: Numbers
    right: Numbers
    against_none: bool = False  # then that side's array is empty

    @property
    def names(self) -> tuple[str, str]:
        ours, _, theirs = self.name.partition("=")
        return ours, theirs or ours


@dataclass(frozen=True)
class Verdict:
    name: str
    verdict: str  # "pass", "mismatch", "NaN", "shape" or "None"
    left_shape: tuple[int, ...]
    right_shape: tuple[int, ...]
    # Where the two differ most, of the places that fail if any do. None if the shapes differ.
    at: tuple[int, ...] | None = None
    left: float | complex | None = None
    right: float | complex | None = None
    difference: float | None = None
    limit: float | None = None
    differing: int | None = None  # how many values fail
    first_row: int | None = None  # that fails; if the lengths differ, of the rows that both have
    cause: str = ""  # the likely one
    share: float | None = None  # the difference, as a part of the range, or of a single value

    @property
    def passed(self) -> bool:
        return self.verdict == "pass"


def match(
    left: Workspace, right: Workspace, wanted: tuple[str, ...]
) -> tuple[list[Pair], dict[str, str]]:
    """The pairs to compare, and why each other name is left out. `wanted` holds NAME[=NAME]."""
    names = [_chosen(word, left, right) for word in dict.fromkeys(wanted)] or _alike(left, right)
    pairs, reasons = [], {}
    for ours, theirs in names:
        a, b, name = left[ours], right[theirs], ours if ours == theirs else f"{ours}={theirs}"
        if reason := _reason_against(a, b):
            if wanted:
                raise BadInput(f"--var {name} cannot be compared: it is {reason}")
            reasons[name] = reason
        else:
            against_none = isinstance(a, str) or isinstance(b, str)
            pairs.append(Pair(name, squeezed(a), squeezed(b), against_none))

    used = {name for both in names for name in both}
    structures = {root(name) for name in used}
    for name in left | right:
        if name not in used:
            # A structure of which nothing is compared is listed as one.
            shown = name if root(name) in structures or root(name) in left | right else root(name)
            side = ONLY_LEFT if name not in right else ONLY_RIGHT
            reasons[shown] = "not chosen by --var" if name in left and name in right else side
    return pairs, reasons


def _alike(left: Workspace, right: Workspace) -> list[tuple[str, str]]:
    """The same names, and those that differ only in case or underscores and have no rival."""

    def bare(name: str) -> str:
        return name.replace("_", "").lower()

    rivals = Counter(map(bare, [*left, *right]))
    theirs = {bare(name): name for name in right if rivals[bare(name)] == 2}
    pairs = ((name, name if name in right else theirs.get(bare(name))) for name in left)
    return [(ours, other) for ours, other in pairs if other]


def _chosen(word: str, left: Workspace, right: Workspace) -> tuple[str, str]:
    ours, _, theirs = (part.strip() for part in word.partition("="))
    for name, workspace, side in ((ours, left, "left"), (theirs or ours, right, "right")):
        if name not in workspace:
            close = get_close_matches(name, workspace, 5, 0)
            raise BadInput(f"--var {word}: the {side} side has no {name!r}; it has {close}")
    return ours, theirs or ours


def _reason_against(a: Numbers | str, b: Numbers | str) -> str:
    if isinstance(a, str) and isinstance(b, str):
        return a if a == b != NONE else NOT_NUMERIC
    for one, other, side in ((a, b, "left"), (b, a, "right")):
        if isinstance(one, str):
            is_lost_number = one == NONE and not np.isnan(other).all()
            return "" if is_lost_number else f"{one} on the {side}"
    if np.size(a) == np.size(b) and np.isnan(a).all() and np.isnan(b).all():
        return "NaN on both sides" if np.size(a) else "empty on both sides"
    return ""


def squeezed(value: Numbers | str) -> Numbers:
    return np.empty(0) if isinstance(value, str) else np.atleast_1d(value.squeeze())


def judge(pair: Pair, tolerance: Tolerance) -> Verdict:
    name, a, b, against_none = pair

    def agree(one: Numbers, other: Numbers) -> bool:
        return not tolerance.apart(one, other).any()

    if against_none:
        return Verdict(name, "None", a.shape, b.shape)
    if a.shape != b.shape:
        rows = min(len(a), len(b)) if a.shape[1:] == b.shape[1:] and a.size else 0
        first = _first_row(tolerance.apart(a[:rows], b[:rows])) if rows else None
        with np.errstate(all="ignore"):
            cause = causes.of_shapes(a, b, agree)
        return Verdict(name, "shape", a.shape, b.shape, first_row=first, cause=cause)
    gaps, limits = differences(a, b), tolerance.limits(a, b)
    apart = gaps > limits
    candidates = apart if apart.any() else ~np.isnan(a)
    at = np.unravel_index(np.where(candidates, gaps, -1).argmax(), a.shape)
    with np.errstate(all="ignore"):
        cause = causes.of_values(a, b, agree) if apart.any() else ""
    finite = np.abs(a[np.isfinite(a)]) if np.iscomplexobj(a) else a[np.isfinite(a)]
    scale = (np.ptp(finite) or np.abs(finite).max()) if finite.size else 0
    return Verdict(
        name,
        "NaN" if (np.isnan(a) != np.isnan(b)).any() else "mismatch" if apart.any() else "pass",
        a.shape,
        b.shape,
        at=tuple(int(n) + 1 for n in at),
        left=a[at].item(),
        right=b[at].item(),
        difference=float(gaps[at]),
        limit=float(limits[at]),
        differing=int(apart.sum()),
        first_row=_first_row(apart),
        cause=cause,
        share=float(gaps[at] / scale) if scale else None,
    )


def is_rounding(pair: Pair, tolerance: Tolerance) -> bool:
    """For a pair that does not pass: whether rounding may be all that parts it."""
    _, a, b, against_none = pair
    if against_none or a.shape != b.shape:
        return False
    apart = tolerance.apart(a, b)
    return may_be_rounding(a[apart], b[apart], sizes(a, b).max())


def differ_by_convention(pair: Pair) -> bool:
    """As the outputs of `svd`, `max` or `find` may: in shape, in signs, or by 1."""
    a, b = np.abs(pair.left), np.abs(pair.right)
    if a.shape != b.shape:
        return not pair.against_none
    return (a == b + 1).all() or any(x.shape == a.shape and np.allclose(a, x) for x in (b, b.T))


def with_value(name: str, value: Numbers, port: Workspace, tolerance: Tolerance) -> Pair | None:
    """A variable of the port's that has this value, under another name."""
    ours = squeezed(value)
    if digits_in(ours) >= ENOUGH_DIGITS:
        for other, theirs in port.items():
            if not isinstance(theirs, str) and theirs.size == ours.size:
                pair = Pair(f"{name}={other}", ours, squeezed(theirs))
                if pair.right.shape == ours.shape and not tolerance.apart(ours, pair.right).any():
                    return pair
    return None


def digits_in(values: Numbers) -> int:
    """How many digits it takes to write those that differ. A fraction's point counts as one."""
    distinct = np.unique(np.abs(values[np.isfinite(values)].ravel()[:1000]))[-ENOUGH_DIGITS:]
    mantissas = (f"{x:.{ENOUGH_DIGITS + 1}e}".partition("e")[0] for x in distinct)
    return sum(len(x.replace(".", "").rstrip("0")) for x in mantissas) + int(
        (distinct % 1 > 0).sum()
    )


def _first_row(apart: Numbers) -> int | None:
    return int(np.argwhere(apart)[0, 0]) + 1 if apart.any() else None
