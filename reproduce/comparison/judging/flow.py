"""Which of a script's variables are its results, and what each of the others feeds."""

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from reproduce.comparison.sides.passages import Passage
from reproduce.comparison.sides.side import Side
from reproduce.comparison.sides.workspace import GRAPHICS, UNOPENED, root

CLOCKS = {"tic", "toc", "clock", "cputime", "now", "time", "date", "datetime"}
CLOCKS |= {"perf_counter", "process_time", "monotonic", "default_timer"}
TIMING = {"elapsed", "took", "runtime", "cpu", "seconds", "ms"}  # words of a passage about a clock


class Reach(NamedTuple):
    steps: set[int]
    names: set[str]  # whose last values it feeds

    def feeds(self, name: str) -> bool:
        return _any_is(self.names, name)


class Flow:
    """A name is a variable's or a part's, as in the workspace. A step is given by its index."""

    def __init__(self, side: Side) -> None:
        self.steps, self.variables = side.steps or [], side.variables
        self.drawing_lines = {line for drawn in side.drawn for line in drawn.call.lines}
        self.passing = {"ans", *side.inner}
        self.is_saved = side.steps is None

    def setters(self, name: str) -> list[int]:
        return [n for n, x in enumerate(self.steps) if x.how != "steered" and _any_is(x.sets, name)]

    def last_set(self, name: str) -> int:
        """-1 for one that no step is seen to set, as when it is loaded."""
        return max(self.setters(name), default=-1)

    def is_input(self, name: str) -> bool:
        """Whether it is only typed in, or counts a loop."""
        hows = {self.steps[n].how for n in self.setters(name)}
        return hows == {"typed"} or self.is_counter(name)

    def is_counter(self, name: str) -> bool:
        return (at := self.last_set(name)) >= 0 and self.steps[at].how == "counted"

    def is_by_product(self, name: str) -> bool:
        """Whether it comes of `find`, or is one output of a call whose others are put to use."""
        if (at := self.last_set(name)) < 0:
            return False
        step = self.steps[at]
        others = {root(x) for x in step.sets if "." not in x and x != name}
        return "find" in step.calls or any(self._is_read(x, at) for x in others)

    def is_clock(self, name: str) -> bool:
        return self._clock.feeds(name)

    def reach(self, name: str) -> Reach:
        """All that its last value feeds."""
        return self._onward({_unit(name)}, self.last_set(name) + 1)

    def looks(self, reach: Reach) -> bool:
        """Whether that includes how a picture looks."""
        handles = {
            root(x)
            for x, value in self.variables.items()
            if isinstance(value, str) and value == GRAPHICS
        }
        return any(self.steps[n].styles for n in reach.steps) or any(
            root(x) in handles for x in reach.names
        )

    @cached_property
    def results(self) -> list[str]:
        """The computed variables whose last value nothing reads, or that lead to nothing else."""
        numeric = [name for name, x in self.variables.items() if _holds_numbers(x)]
        numeric = [name for name in numeric if name not in self.passing]
        if self.is_saved:
            return numeric
        units = {_unit(name) for name in numeric}
        computed = [x for x in units if not self.is_input(x) and not self.is_clock(x)]
        found: set[str] = set()
        for name in sorted(computed, key=lambda x: (-self.last_set(x), x)):
            reach = self.reach(name)
            readers = [self.steps[n] for n in reach.steps]
            shown = any(x.prints or x.lines & self.drawing_lines for x in readers)
            leads_on = shown or self.looks(reach) or any(map(reach.feeds, found))
            if not (self._is_read(name, self.last_set(name)) and leads_on):
                found.add(name)
        return [name for name in numeric if _unit(name) in found]

    def showing(self, name: str) -> set[int]:
        """The steps that may print it."""
        return {n for n, x in enumerate(self.steps) if {name, root(name)} & (x.shows | x.sets)}

    def at_lines(self, lines: Iterable[str]) -> set[int]:
        return {n for n, step in enumerate(self.steps) if not step.lines.isdisjoint(lines)}

    def printers(self, passage: Passage) -> set[int]:
        """The steps that have most of its words, or if none has any, all that print."""
        counts = {n: len(words.intersection(passage.words)) for n, words in self._printing.items()}
        most = max(counts.values(), default=0)
        return {n for n, count in counts.items() if count == most}

    def tells_time(self, passage: Passage) -> bool:
        printers = self.printers(passage)
        by_words = bool(self._clock.steps and TIMING.intersection(passage.words))
        has_words = any(self._printing[n].intersection(passage.words) for n in printers)
        is_traced = has_words or printers <= self._clock.steps
        return by_words or (is_traced and bool(printers & self._clock.steps))

    @cached_property
    def _printing(self) -> dict[int, set[str]]:
        """The words of each step that prints. One with none goes on with the passage before."""
        found, words = {}, set[str]()
        for n, step in enumerate(self.steps):
            if step.prints:
                found[n] = words = step.words or words
        return found

    @cached_property
    def _clock(self) -> Reach:
        functions = CLOCKS - {root(name) for step in self.steps for name in step.sets}
        return self._onward(set(), 0, functions)

    def _onward(self, names: set[str], start: int, calls: Iterable[str] = ()) -> Reach:
        reach, sources = Reach(set(), names), {*calls}
        for n, step in enumerate(self.steps[start:], start):
            is_fed = any(_any_is(names, x) for x in step.reads | step.shows)
            if is_fed or sources & step.calls:
                reach.steps.add(n)
                names |= step.sets if not sources or step.how != "steered" else set()
            elif step.replaces:
                names -= {x for x in names if x in step.sets or root(x) in step.sets}
        return reach

    def _is_read(self, name: str, after: int) -> bool:
        return any(_any_is(step.reads, name) for step in self.steps[after + 1 :])


def _unit(name: str) -> str:
    """The variable with its first field, which is as finely as steps tell its parts apart."""
    return ".".join(name.partition("(")[0].split(".")[:2])


def _any_is(names: set[str], name: str) -> bool:
    """Whether one of them is that variable or field, or holds it, or is a field of it."""
    name = _unit(name)
    return (
        name in names
        or root(name) in names
        or ("." not in name and any(x.startswith(f"{name}.") for x in names))
    )


def _holds_numbers(value: np.ndarray | str) -> bool:
    return value == UNOPENED if isinstance(value, str) else value.size > 0
