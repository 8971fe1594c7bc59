"""What is to be compared, and what has been found so far."""

from typing import NamedTuple

from reproduce.comparison import RTOL
from reproduce.comparison.findings import Findings
from reproduce.comparison.judging.flow import Flow
from reproduce.comparison.judging.pairing import Twins
from reproduce.comparison.judging.printed import Port
from reproduce.comparison.judging.tolerance import ROUNDING, Tolerance
from reproduce.comparison.judging.variables import Pair
from reproduce.comparison.sides.passages import Passage, passages_in
from reproduce.comparison.sides.side import Side

IGNORED, CLOCK = "ignored", "a clock time"
NO_RESULT = (IGNORED, CLOCK)  # what is left out for these reasons leaves a pass complete
BEYOND_CAP = "beyond the cap on what is recorded"


class Choice(NamedTuple):
    """What is to be compared, and how closely."""

    tolerance: Tolerance = Tolerance(RTOL, 0)
    var: tuple[str, ...] = ()
    only: str | None = None
    ignore: tuple[str, ...] = ()

    def ignores(self, *names: str) -> bool:
        return not {*self.ignore}.isdisjoint(names)


class Account:
    def __init__(self, left: Side, right: Side, choice: Choice) -> None:
        self.left, self.right, self.choice = left, right, choice
        self.flow, self.right_flow = Flow(left), Flow(right)
        self.port = Port(passages_in(right.printout.text), choice.tolerance)
        self.takes_all = not (choice.var or choice.only or self.flow.is_saved)
        self.found = Findings()
        self.twins: list[Twins] = []  # what found.drawn judges, in its order
        self.pairs: list[Pair] = []  # likewise for found.variables
        self.agreeing: list[Passage] = []
        self.has_result = False  # something computed was laid beside its twin
        self.cleared: dict[int, bool] = {}  # by step: whether all that it drew or printed is

    def settle(self, steps: set[int], passed: bool, reason: str = "") -> None:
        for step in steps:
            self.cleared[step] = clears(passed, reason) and self.cleared.get(step, True)


def clears(passed: bool, reason: str) -> bool:
    """Whether a result shows that what feeds it does no harm. Mere rounding shows that too."""
    return reason in (*NO_RESULT, ROUNDING) if reason else passed
