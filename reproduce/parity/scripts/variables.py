"""Two workspaces, judged variable by variable. Rows and columns count from 1."""

from dataclasses import dataclass
from difflib import get_close_matches
from typing import NamedTuple

import numpy as np

from reproduce.errors import BadInput
from reproduce.model import Floats
from reproduce.parity.scripts.workspace import Numbers, Workspace

NOISE = 1e-9  # values under this may be nothing but rounding


class Tolerance(NamedTuple):
    rtol: float
    atol: float

    def limits(self, a: Numbers, b: Numbers) -> Floats:
        """A value counts as at least its column's median size, or no curve could cross zero."""
        size = np.nan_to_num(np.fmax(np.abs(a), np.abs(b)), posinf=0)
        return self.atol + self.rtol * np.maximum(size, np.quantile(size, 0.5, 0, method="lower"))

    def apart(self, a: Numbers, b: Numbers) -> Numbers:
        return differences(a, b) > self.limits(a, b)


class Pair(NamedTuple):
    """A variable on both sides, without axes of length 1, so that a row equals a column."""

    name: str
    left: Numbers
    right: Numbers


@dataclass(frozen=True)
class Verdict:
    name: str
    verdict: str  # "pass", "mismatch", "NaN" or "shape"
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

    @property
    def passed(self) -> bool:
        return self.verdict == "pass"


def match(
    left: Workspace, right: Workspace, wanted: tuple[str, ...]
) -> tuple[list[Pair], dict[str, str]]:
    """The pairs to compare, and why each other name is left out. `wanted` holds NAME[=NAME]."""
    names = [_chosen(word, left, right) for word in dict.fromkeys(wanted)]
    pairs, reasons = [], {}
    for ours, theirs in names or [(name, name) for name in left if name in right]:
        a, b, name = left[ours], right[theirs], ours if ours == theirs else f"{ours}={theirs}"
        if isinstance(a, str) and isinstance(b, str):
            reasons[name] = a
        elif isinstance(a, str) or isinstance(b, str):
            reasons[name] = f"{a} on the left" if isinstance(a, str) else f"{b} on the right"
        elif a.size == b.size and np.isnan(a).all() and np.isnan(b).all():
            reasons[name] = "NaN on both sides" if a.size else "empty on both sides"
        else:
            pairs.append(Pair(name, np.atleast_1d(a.squeeze()), np.atleast_1d(b.squeeze())))
        if wanted and name in reasons:
            raise BadInput(f"--var {name} cannot be compared: it is {reasons[name]}")

    used = {name for pair in pairs for name in pair.name.split("=")}
    structures = {name.partition(".")[0] for name in used}
    for name in left | right:
        if name not in used and name not in reasons:
            side = "only on the left" if name not in right else "only on the right"
            # A structure of which nothing is compared is listed as one.
            whole = name.partition(".")[0]
            shown = name if whole in structures or whole in left | right else whole
            reasons[shown] = "not chosen by --var" if name in left and name in right else side
    return pairs, reasons


def _chosen(word: str, left: Workspace, right: Workspace) -> tuple[str, str]:
    ours, _, theirs = (part.strip() for part in word.partition("="))
    for name, workspace, side in ((ours, left, "left"), (theirs or ours, right, "right")):
        if name not in workspace:
            close = get_close_matches(name, workspace, 5, 0)
            raise BadInput(f"--var {word}: the {side} side has no {name!r}; it has {close}")
    return ours, theirs or ours


def differences(a: Numbers, b: Numbers) -> Floats:
    """Nought where both are NaN, or the same infinity, and infinite where only one is."""
    with np.errstate(all="ignore"):
        gaps = np.abs(a - b)
    same = (a == b) | (np.isnan(a) & np.isnan(b))
    return np.where(same, 0, np.where(np.isnan(gaps), np.inf, gaps))


def judge(pair: Pair, tolerance: Tolerance) -> Verdict:
    name, a, b = pair
    if a.shape != b.shape:
        rows = min(len(a), len(b)) if a.shape[1:] == b.shape[1:] else 0
        first = _first_row(tolerance.apart(a[:rows], b[:rows])) if rows else None
        cause = _cause_of_shapes(a, b, tolerance, first)
        return Verdict(name, "shape", a.shape, b.shape, first_row=first, cause=cause)
    gaps, limits = differences(a, b), tolerance.limits(a, b)
    apart = gaps > limits
    candidates = apart if apart.any() else ~np.isnan(a)
    at = np.unravel_index(np.where(candidates, gaps, -1).argmax(), a.shape)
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
        cause=_cause_of_values(a, b, tolerance, apart) if apart.any() else "",
    )


def _first_row(apart: Numbers) -> int | None:
    return int(np.argwhere(apart)[0, 0]) + 1 if apart.any() else None


def _cause_of_values(a: Numbers, b: Numbers, tolerance: Tolerance, apart: Numbers) -> str:
    if a.ndim > 1 and a.shape == b.T.shape and not tolerance.apart(a, b.T).any():
        return "one side is the transpose of the other"
    if (a == a.round()).all() and ((a == b + 1).all() or (b == a + 1).all()):
        return "they differ by 1, as an index from 1 does from an index from 0"
    if (np.maximum(np.abs(a), np.abs(b))[apart] < NOISE).all():
        return "the values are tiny: if they are only rounding errors, allow for them with --atol"
    return ""


def _cause_of_shapes(a: Numbers, b: Numbers, tolerance: Tolerance, first: int | None) -> str:
    if not (a.size and b.size):
        return "one side is empty"
    if a.shape == b.T.shape:
        agree = "differ too" if tolerance.apart(a, b.T).any() else "agree"
        return f"one side is the transpose of the other, and once turned the values {agree}"
    if a.size == b.size:
        return "the same number of values is reshaped; NumPy needs order='F' to do as Octave does"
    turned = a.shape[1:] != b.shape[1:]
    if turned and not (a.ndim == b.ndim == 2 and set(a.shape) & set(b.shape)):
        return "the columns differ in number"
    shared = min(set(a.shape) & set(b.shape)) if turned else None
    few, many = sorted(x.size // shared if shared else len(x) for x in (a, b))
    if turned and len(a) == len(b) == shared and shared > many:
        return "the columns differ in number"
    cause = "the solvers take other steps: check the tolerances and like=, or list the times"
    if few > 1 and many - 1 == 4 * (few - 1):
        cause = (
            "one side has four rows a step, as MATLAB and Octave 8 or later give, and the other "
            "has one: pass refine=4, or set Refine to 1"
        )
    elif many == few + 1 and first is None and not turned:
        cause = (
            "one side has one more row, and the others agree: np.arange leaves out its end, and "
            "Octave's ode45 can add a last step as short as a rounding error"
        )
    return f"one side may be the transpose of the other; also, {cause}" if turned else cause
