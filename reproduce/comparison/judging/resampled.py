"""How far apart two curves are that were drawn through other points.

The coarser one's points must lie on the finer one. The finer must then show nothing between them
that the coarser lacks, and the two must reach as far.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from reproduce.comparison.judging import curves, sampling
from reproduce.comparison.judging.gap import Gap, nearest
from reproduce.comparison.judging.sampling import CUBIC, STRAIGHT, TOO_COARSE, VISIBLE, Laid
from reproduce.comparison.judging.tolerance import Tolerance
from reproduce.comparison.sides.drawing import Drawn
from reproduce.comparison.sides.shapes import SAME_PLACE
from reproduce.comparison.sides.workspace import Floats

MAX_LOST = 0.05  # of its points may be NaN on one side alone, as where a grid meets a pole
SAME_STEP = 0.05  # of a step: points no further apart are the same points, with an error
SAME_LENGTH = 0.1  # of a path, whose chords cut its bends the more, the coarser it is
FEW = 0.25  # of the points: more than this cannot be off only because they lie at a jump or a cusp
FURTHER = "they agree where both are drawn, but one reaches further"
FEATURE = "one side has a feature between the other's points"
MISSING = "one side lacks marked points that the other has"


def on_other_points(left: Drawn, right: Drawn, tolerance: Tolerance) -> Gap | None:
    """None if they have the same points, or cannot be laid over one another."""
    a, b = curves.comparable(left, right)
    if not (left.joined or right.joined) or _same_sampling(a, b) or _same_sampling(a, b[::-1]):
        return None
    lost = [1 - np.isfinite(x).all(axis=1).mean() for x in (a, b)]
    log = np.array(curves.logs(left, right)) & ~(np.vstack([a, b]) <= 0).any(axis=0)
    a, b = (_as_shown(x, log) for x in (a, b))
    if abs(lost[0] - lost[1]) > MAX_LOST or min(len(a), len(b)) < 2:
        return None
    lines = [x for x, one in ((a, left), (b, right)) if one.joined]
    rises = all(abs(np.sign(np.diff(x[:, 0])).sum()) == len(x) - 1 for x in lines)
    if rises:
        a, b = (x[np.argsort(x[:, 0])] for x in (a, b))
    lay = partial(
        _laid, (left, right), log, tolerance, sampling.along_x if rises else sampling.along_path
    )
    onto_right = right.joined and (len(b) > len(a) or not left.joined)
    fine, coarse = (b, a) if onto_right else (a, b)
    degrees = (STRAIGHT,) if "steps" in (left.look, right.look) else (CUBIC, STRAIGHT)

    gap = nearest(lay(fine, coarse, degree) for degree in degrees)
    if gap is None or gap.differs:
        return gap and (gap.swapped() if onto_right else gap)
    if left.joined and right.joined:
        back = nearest(lay(coarse, fine, degree, between=True) for degree in degrees)
        if back and back.differs:
            return replace(back if onto_right else back.swapped(), fault=FEATURE)
        gap = replace(gap, caveat=gap.caveat or (back.caveat if back else ""))
    fault, caveat = _extent(left, right, a, b, rises)
    if not fault and bool(lost[0]) != bool(lost[1]):
        caveat = "one side has NaN at some of its points"
    gap = replace(gap, fault=fault, caveat=caveat or gap.caveat)
    return gap.swapped() if onto_right else gap


def _as_shown(values: Floats, log: np.ndarray) -> Floats:
    """Without what is not finite, or repeats the point before."""
    values = values[np.isfinite(values).all(axis=1)]
    values = np.where(log, np.log(np.where(log, values, 1)), values)
    return values[np.r_[True, np.diff(values, axis=0).any(axis=1)][: len(values)]]


def _same_sampling(a: Floats, b: Floats) -> bool:
    """Then a difference is a difference, and no allowance for sampling may hide it."""
    if a.shape != b.shape or len(a) < 2:
        return False
    scale = curves.ranges(a)
    apart = np.nan_to_num(np.abs(a - b) / scale)
    step = np.nan_to_num(np.abs(np.diff(a, axis=0) / scale), posinf=0).max(axis=1).mean()
    shared = (apart.max(axis=0) < SAME_PLACE) & (np.ptp(a, axis=0) != 0)  # in one coordinate
    return bool(shared.any() or apart.max() < SAME_STEP * step)


def _laid(
    both: tuple[Drawn, Drawn],
    log: np.ndarray,
    tolerance: Tolerance,
    along: Callable[[Floats, Floats, int], Laid],
    line: Floats,
    points: Floats,
    degree: int,
    between: bool = False,
) -> Gap | None:
    """The line's values, and the points'. `between` says that the line is the coarser."""
    if len(line) <= degree:
        return None
    reached, twins, errors, likely = along(line, points, degree)
    if not reached.any():
        return None
    visible = VISIBLE * np.ptp(np.vstack([line, points]), axis=0)

    def gap(allowed: Floats, caveat: str = "") -> Gap:
        a, b = (np.where(log, np.exp(np.where(log, x, 0)), x) for x in (twins, points[reached]))
        plain = curves.laid(*both, a, b, tolerance)
        allowed = np.where(log, a * np.expm1(np.where(log, allowed, 0)), allowed)
        return replace(plain, limits=plain.limits + allowed, other_points=True, caveat=caveat)

    sure = gap(np.minimum(errors if between else likely, visible))
    is_widespread = (sure.used > 1).any(axis=1).mean() > FEW
    if not sure.differs or (is_widespread and not between):
        return sure
    return gap(np.maximum(errors, visible) if between else errors, TOO_COARSE)


def _extent(left: Drawn, right: Drawn, a: Floats, b: Floats, rises: bool) -> tuple[str, str]:
    """What is wrong with how far the two reach, and what is only in doubt."""
    scale = curves.ranges(np.vstack([a, b]))
    a, b = a / scale, b / scale
    if rises:
        same = sampling.same_span(a[:, 0], b[:, 0])
        covered = bool(sampling.inside(b[:, 0], a[:, 0]).all())
    else:
        ours, theirs = sampling.chords(a), sampling.chords(b)
        reach = sampling.END_STEPS * max(ours.max(), theirs.max())
        ends = min(np.abs(a[[0, -1]] - b[way]).max() for way in ([0, -1], [-1, 0]))
        loops = all(np.abs(x[0] - x[-1]).max() <= reach for x in (a, b))
        same = abs(ours.sum() - theirs.sum()) <= 2 * reach + SAME_LENGTH * ours.sum()
        same, covered = same and (loops or ends <= reach), loops or ends <= VISIBLE
    if not same:
        return FURTHER, ""
    if left.marked and (_are_among(b, a) or (right.marked and _are_among(a, b))):
        return MISSING, ""
    if (left.marked and not _are_among(a, b)) or not right.joined:
        return "", "its points lie on the port's curve, but they are not the port's points"
    return "", "" if covered else "the port's curve ends a step earlier"


def _are_among(points: Floats, others: Floats) -> bool:
    from scipy.spatial import KDTree

    distances, _ = KDTree(others).query(points)
    return bool(distances.max() <= SAME_STEP * np.median(sampling.chords(others)))
