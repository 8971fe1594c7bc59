"""The numbers that the left printed, passage by passage, against those that the right did."""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from reproduce.comparison import RTOL
from reproduce.comparison.judging.tolerance import ROUNDING, Tolerance, differences, is_noise, sizes
from reproduce.comparison.judging.variables import ENOUGH_DIGITS, ONLY_LEFT, digits_in
from reproduce.comparison.sides.passages import Number, Passage
from reproduce.comparison.sides.workspace import Numbers

NUMBER = np.dtype([("value", complex), ("unit", float), ("digits", int), ("row", int)])
LONG_WHOLE = 1e5  # from here on %g rounds a number to a whole one, so that it may not be exact


@dataclass(frozen=True)
class PrintedVerdict:
    name: str
    verdict: str  # "pass", "mismatch" or "NaN"
    count: int  # of its numbers
    at: int  # which of them differs most, from 1
    left: float | complex
    right: float | complex
    difference: float
    limit: float
    share: float | None = None  # the difference, as a part of the value

    @property
    def passed(self) -> bool:
        return self.verdict == "pass"


class Outcome(NamedTuple):
    verdict: PrintedVerdict | None  # None if it has no twin
    doubt: str = ""  # why it was not compared, or that verdict does not count

    @property
    def differs(self) -> bool:
        return not self.doubt and not (self.verdict and self.verdict.passed)


class Port:
    """All that the right side printed, as one row of numbers. Each can answer for one passage."""

    def __init__(self, passages: list[Passage], tolerance: Tolerance) -> None:
        self.passages, self.tolerance = passages, tolerance
        self.numbers = _array([x for passage in passages for x in passage.numbers])
        self.owners = np.repeat(np.arange(len(passages)), [len(x.numbers) for x in passages])
        self.starts = dict(
            zip(passages, np.searchsorted(self.owners, range(len(passages))), strict=True)
        )
        self.is_free = np.ones(len(self.numbers), bool)

    def outcomes(self, ours: list[Passage]) -> list[Outcome]:
        """A passage's twin has the same words. One with no such twin is sought by its numbers."""
        twins, as_often = self._with_same_words(ours)
        found: dict[Passage, Outcome] = {}
        for passage, twin in twins.items():
            outcome = self._against(passage, twin)
            is_whole = len(passage.numbers) == len(twin.numbers) or twin.elided
            if is_whole and (passage.words in as_often or not outcome.differs):
                found[passage] = self._taking(outcome, self.starts[twin], len(twin.numbers))
        for passage in ours:
            if passage not in found and (sought := self._sought(passage)):
                found[passage] = sought
        for passage, twin in twins.items():  # what is left on both sides
            if passage not in found and self.is_free[self.starts[twin]]:
                found[passage] = self._against(passage, twin)
        return [found.get(passage, Outcome(None, ONLY_LEFT)) for passage in ours]

    def has_value(self, values: Numbers, surely: bool = True) -> bool:
        """Whether it prints a variable's values in a row; `surely` asks for enough digits."""
        if values.size > len(self.numbers):
            return False
        ours = _exact(values)
        for start in self._places(ours, np.ones_like(self.is_free)):
            theirs = self.numbers[start : start + len(ours)]
            is_exact = not self.tolerance.apart(ours["value"], theirs["value"]).any()
            digits = digits_in(values) if is_exact else theirs["digits"].sum()
            if not surely or (
                digits >= ENOUGH_DIGITS and not judge("", ours, theirs, self.tolerance).doubt
            ):
                return True
        return False

    def _with_same_words(self, ours: list[Passage]) -> tuple[dict[Passage, Passage], set]:
        """The first with the first, and so on. Also the words that both sides print as often."""
        by_words: tuple[dict, dict] = (defaultdict(list), defaultdict(list))
        for groups, passages in zip(by_words, (ours, self.passages), strict=True):
            for passage in passages:
                groups[passage.words].append(passage)
        left, right = by_words
        twins = {a: b for words in left for a, b in zip(left[words], right[words], strict=False)}
        return twins, {words for words in left if len(left[words]) == len(right[words])}

    def _against(self, passage: Passage, twin: Passage) -> Outcome:
        a, b = _array(passage.numbers), _array(twin.numbers)
        if len(a) == len(b) and not twin.elided:
            return judge(passage.name, a, b, self.tolerance)
        if twin.elided:  # NumPy shows only the ends of a long array
            head, tail = twin.elided[0], len(b) - twin.elided[-1]
            a, b = (np.r_[x[:head], x[max(len(x) - tail, 0) :]] for x in (a, b))
            reason = "the port prints only the ends of it"
        else:
            widths = [np.sum(x["row"] == x["row"][0]) for x in (a, b)]
            count = min(len(a), len(b)) * (widths[0] == widths[1])
            a, b = a[:count], b[:count]
            reason = "the port prints another number of values with these words"
        outcome = judge(passage.name, a, b, self.tolerance) if 0 < len(a) == len(b) else None
        return outcome if outcome and outcome.differs else Outcome(None, reason)

    def _sought(self, passage: Passage) -> Outcome | None:
        """Its numbers in a row. With enough digits, or a word in common, that is no accident."""
        ours = _array(passage.numbers)
        for start in self._places(ours, self.is_free):
            theirs, owner = (
                self.numbers[start : start + len(ours)],
                self.passages[self.owners[start]],
            )
            is_alike = owner.words == passage.words or bool({*owner.words} & {*passage.words})
            digits = min(max(digits_in(x["value"]), x["digits"].max()) for x in (ours, theirs))
            outcome = judge(passage.name, ours, theirs, self.tolerance)
            if (is_alike or digits >= ENOUGH_DIGITS) and not outcome.doubt:
                return self._taking(outcome, start, len(ours))
        return None

    def _places(self, ours: np.ndarray, is_free: np.ndarray) -> np.ndarray:
        """Where these numbers begin among the free ones."""
        starts = np.flatnonzero(is_free[: max(len(is_free) - len(ours) + 1, 0)])
        for n, number in enumerate(ours):
            theirs = self.numbers[starts + n]
            near = differences(number["value"], theirs["value"]) <= _limits(
                number, theirs, self.tolerance
            )
            if not len(starts := starts[near & is_free[starts + n]]):
                break
        return starts

    def _taking(self, outcome: Outcome, start: int, count: int) -> Outcome:
        self.is_free[start : start + count] = False
        return outcome


def judge(name: str, ours: np.ndarray, theirs: np.ndarray, tolerance: Tolerance) -> Outcome:
    """Two rows of as many numbers must agree to the digits that both print, plus the tolerance."""
    a, b = ours["value"], theirs["value"]
    gaps, limits = differences(a, b), _limits(ours, theirs, tolerance)
    apart = gaps > limits
    with np.errstate(all="ignore"):
        shares = np.where(gaps > 0, gaps / (np.nan_to_num(np.abs(a), posinf=0) + (a == 0)), 0)
    at = int(np.where(apart, np.inf, 0).argmax() if apart.any() else shares.argmax())
    left, right = (x[at].item() if x[at].imag else x[at].real.item() for x in (a, b))
    word = "NaN" if (np.isnan(a) != np.isnan(b)).any() else "mismatch" if apart.any() else "pass"
    share = float(shares[at]) if a[at] else None
    verdict = PrintedVerdict(
        name, word, len(a), at + 1, left, right, float(gaps[at]), float(limits[at]), share
    )
    return Outcome(verdict, _doubt(ours, theirs, apart, tolerance))


def echoed(passage: Passage, values: Numbers, tolerance: Tolerance) -> Outcome | None:
    """If a variable of the port's has the numbers of this passage."""
    if values.size != len(passage.numbers):
        return None
    outcome = judge(passage.name, _array(passage.numbers), _exact(values), tolerance)
    return None if outcome.differs else outcome


def _doubt(ours: np.ndarray, theirs: np.ndarray, apart: np.ndarray, tolerance: Tolerance) -> str:
    a, b = ours["value"], theirs["value"]
    unequal = differences(a, b) > tolerance.atol + tolerance.rtol * sizes(a, b)
    noise = unequal & is_noise(a, b, sizes(a, b).max())
    # A ratio of rounding errors stands on their line, and may be anything.
    on_noisy_line = np.isin(ours["row"], ours["row"][noise & apart])
    is_index = (a == b + 1) & (ours["digits"] == 0) & (theirs["digits"] == 0)
    if (apart & ~on_noisy_line & ~is_index).any():
        return ""
    if apart.any():
        return ROUNDING if (apart & on_noisy_line).any() else "an index in it may count from 0"
    coarser = np.where(ours["unit"] > theirs["unit"], ours, theirs)
    # 5, 5.0 and 0.2 may be rounded, or exact with their zeros left off.
    is_round = coarser["value"] == coarser["value"].round()
    is_short = np.where(
        is_round,
        (coarser["unit"] >= 0.1) & (abs(coarser["value"]) < LONG_WHOLE),
        coarser["digits"] == 1,
    )
    unsure = unequal & is_short
    if (unsure & ~noise).any():
        return "one side prints too few digits"
    return ROUNDING if unsure.any() else ""


def _limits(ours: np.ndarray, theirs: np.ndarray, tolerance: Tolerance) -> Numbers:
    """Half of each side's last digit. Two that print as many digits must print the same ones."""
    units = np.where(ours["unit"] == theirs["unit"], 0, (ours["unit"] + theirs["unit"]) / 2)
    is_count = (ours["digits"] == 0) & (theirs["digits"] == 0) & (tolerance.rtol <= RTOL)
    relative = np.where(is_count, 0, tolerance.rtol * sizes(ours["value"], theirs["value"]))
    return units + relative + tolerance.atol


def _exact(values: Numbers) -> np.ndarray:
    numbers = np.zeros(values.size, NUMBER)
    numbers["value"], numbers["digits"] = values.ravel(), np.finfo(float).precision
    return numbers


def _array(numbers: list[Number]) -> np.ndarray:
    return np.array([tuple(x) for x in numbers], NUMBER)
