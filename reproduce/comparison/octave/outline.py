"""The steps of an Octave script, with its blocks, and with the functions that it calls."""

from collections.abc import Iterable
from typing import NamedTuple

from reproduce.comparison.octave.source import Source, targets_of
from reproduce.comparison.octave.steps import redraws, step_of
from reproduce.comparison.octave.tokens import CLOSERS, OPENERS, Statement
from reproduce.comparison.sides.side import LOOP, Step

LOOPS = ("for", "parfor", "while", "do")
TIMERS = {"tic", "toc", "cputime", "clock"}  # `time` or `now` may be a function's parameter
BRANCHES = ("elseif", "else", "case", "otherwise")


class Shared(NamedTuple):
    """A nested function, or another script. Either works on the variables of its caller."""

    source: Source
    statements: list[Statement]
    outputs: frozenset[str] = frozenset()


def steps_in(script: Source, others: Iterable[Source]) -> list[Step]:
    """Of its top level and its main function. `others` are the files that it may call."""
    statements = script.script + (script.main.own if script.main else [])
    outline = _Outline(script, [x for x in others if x is not script])
    outline.add(Shared(script, statements), {}, set(), set())
    inner = (step for steps in outline.functions.values() for step in steps if step.clocks)
    times = [
        Step(words=x.words, clocks=x.clocks, joins=x.joins, prints=True) for x in inner if x.prints
    ]
    return outline.steps + times  # a time that a function prints is traced to its own step


def _with_clocks(steps: list[Step]) -> list[Step]:
    """The steps of a function, each with the function's own timers from which its values come."""
    timers = TIMERS - {name for step in steps for name in step.sets}
    by_variable: dict[str, set[str]] = {}
    for step in steps:
        used = (by_variable.get(x, set()) for x in step.reads | step.tells | step.shows)
        step.clocks = (step.clocks & timers).union(*used)
        by_variable |= dict.fromkeys(step.sets, set() if step.joins else step.clocks)
    return steps


class _Outline:
    def __init__(self, script: Source, others: list[Source]) -> None:
        self.script, self.steps = script, list[Step]()
        everything = [one for source in (script, *others) for one in source.statements]
        opening = (x for x in everything if any(y.text == "fopen" for y in x.tokens))
        self.files = {"stderr", "2"} | {x.tokens[n].text for x in opening for n in targets_of(x)}
        own = script.script + (script.main.own if script.main else [])
        self.variables = {x.tokens[n].text for x in own for n in targets_of(x)}
        self.shared = {x.path.stem: Shared(x, x.script) for x in others if x.is_script}
        for function in (x for x in script.functions if x.head.inside):
            outputs = frozenset(x.text for x in function.head.tokens[1 : function.head.sign or 0])
            self.shared[function.name] = Shared(script, function.own, outputs)
        bodies = {x.path.stem: x.statements for x in others}
        bodies |= {x.name: x.body for x in script.functions if x is not script.main}
        self.functions = {
            name: _with_clocks(
                [step_of(x, set(), self.files) for x in body if x.first != "function"]
            )
            for name, body in bodies.items()
            if name not in self.shared
        }
        declarations = (x for x in script.statements if x.first == "global")
        self.globals = {x.text for one in declarations for x in one.tokens[1:]}

    def add(self, code: Shared, around: dict[str, int], given: set[str], callers: set[str]) -> None:
        """The steps of what it calls stand before the call. They read what that is `given`."""
        starts: dict[Statement, int] = {}  # by the head of each block: its step
        branches: dict[Statement, int] = {}  # likewise: the branch that we are in
        tests: dict[Statement, Step] = {}  # likewise: what decides whether it goes on
        for statement in code.statements:
            step, first = self._step(statement, code.source), statement.first
            blocks = [head for head in statement.inside if head in starts]
            loops = [head for head in blocks if head.first in LOOPS]
            if first in BRANCHES and blocks:
                branches[blocks[-1]] += 1
            if heads := around | {_block(x, starts): branches[x] for x in blocks}:
                step.depend_on(heads)
            if given:
                step.depend_on({})
                step.reads |= given
            for name in sorted(step.calls & self.shared.keys() - callers):
                called = self.shared[name]
                is_script = called.source is not self.script
                self.add(called, heads, given if is_script else {*step.reads}, callers | {name})
                step.reads |= called.outputs
            if first in OPENERS - {"try", "unwind_protect"}:
                starts[statement], branches[statement] = len(self.steps), 0
                tests[statement] = Step(
                    how="steered", reads={*step.reads} if first == "while" else set()
                )
                step.sets.add(_block(statement, starts))
            elif first in ("elseif", "case") and blocks:
                step.sets.add(_block(blocks[-1], starts))
            elif first in ("break", "until") and loops:
                tests[loops[-1]].reads |= step.reads | step.heads.keys()
            self.steps.append(step)
            if first in CLOSERS and loops and statement.inside[-1] is loops[-1]:
                tests[loops[-1]].sets = {x for y in self.steps[starts[loops[-1]] :] for x in y.sets}
                self.steps.append(tests[loops[-1]])

    def _step(self, statement: Statement, source: Source) -> Step:
        step = step_of(statement, self.variables, self.files)
        first, last = (source.text.count("\n", 0, x) + 1 for x in (statement.start, statement.end))
        of_file = "" if source is self.script else f" of {source.path.name}"
        step.lines = {f"line {n}{of_file}" for n in range(first, last + 1)}
        if redraws(statement):  # then it belongs to the lines that made those handles
            handles = {x.partition(".")[0] for x in step.reads | step.sets}
            step.lines.update(*(x.lines for x in self.steps if x.styles and x.sets & handles))
            step.draws = True
        if inner := self._inside(step.calls):  # we do not follow values through those
            printing = [x for x in inner if x.prints and not x.clocks]
            step.words.update(*(x.words for x in printing))
            step.prints |= bool(printing)
            step.styles |= any(x.styles for x in inner)
            step.draws = step.joins = True
            step.reads |= self.globals
        return step

    def _inside(self, calls: set[str]) -> list[Step]:
        """The steps of the user's functions that these calls may lead to."""
        waiting, seen = calls & self.functions.keys(), set()
        while waiting:
            seen.add(name := waiting.pop())
            called = {x for step in self.functions[name] for x in step.calls}
            waiting |= called & self.functions.keys() - seen
        return [step for name in seen for step in self.functions[name]]


def _block(head: Statement, starts: dict[Statement, int]) -> str:
    return f"{LOOP if head.first in LOOPS else 'branch '}{starts[head]}"
