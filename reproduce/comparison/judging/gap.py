"""Two drawings laid over one another, value by value."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from reproduce.comparison.judging.tolerance import ROUNDING, differences, may_be_rounding, sizes
from reproduce.comparison.sides.workspace import Floats


@dataclass(frozen=True)
class Gap:
    """Arrays of one shape. The last axis is the coordinate, as in (x, y) or a field's (x, y, z)."""

    left: Floats
    right: Floats
    limits: Floats
    beside: float = 0.0  # the largest value on their axes, which sets the size of rounding errors
    other_points: bool = False  # one side is interpolated at the points of the other
    fault: str = ""  # how they differ, whatever these values do
    caveat: str = ""  # why it is not enough that these values agree

    @cached_property
    def differences(self) -> Floats:
        return differences(self.left, self.right)

    @cached_property
    def used(self) -> Floats:
        """Each difference as a part of what is allowed."""
        with np.errstate(all="ignore"):
            return np.where(self.differences > 0, self.differences / self.limits, 0)

    @cached_property
    def differs(self) -> bool:
        return bool(self.fault) or not all(map(self._may_agree, range(self.left.shape[-1])))

    @property
    def doubt(self) -> str:
        """Why two that do not differ cannot be said to agree either."""
        return "" if self.differs else self.caveat or ROUNDING * bool(self.used.max() > 1)

    @property
    def agrees(self) -> bool:
        return not self.differs and not self.doubt

    @property
    def worst(self) -> tuple[int, ...]:
        """Where most of the limit is used: in the last coordinate, unless only another fails."""
        used = self.used.copy()
        if used[..., -1].max() > 1 or used.max() <= 1:
            used[..., :-1] = -1
        return tuple(map(int, np.unravel_index(used.argmax(), used.shape)))

    def swapped(self) -> "Gap":
        return replace(self, left=self.right, right=self.left)

    def _may_agree(self, coordinate: int) -> bool:
        a, b, used = (x[..., coordinate] for x in (self.left, self.right, self.used))
        if used.max() <= 1:
            return True
        beside = self.beside if coordinate == self.left.shape[-1] - 1 else 0
        return may_be_rounding(a[used > 1], b[used > 1], max(sizes(a, b).max(), beside))


def nearest(gaps: Iterable[Gap | None]) -> Gap | None:
    """The first that agrees, or else the one with the fewest values apart."""
    tried = []
    for gap in filter(None, gaps):
        if gap.agrees:
            return gap
        tried.append(gap)
    return min(
        tried, key=lambda x: (x.differs, np.log1p(x.used.clip(0, 1e30)).mean()), default=None
    )
