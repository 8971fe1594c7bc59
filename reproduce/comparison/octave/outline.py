"""The steps of an Octave script: what each statement sets, reads and prints."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from reproduce.comparison.octave import stand_ins
from reproduce.comparison.octave.source import Source, targets_of
from reproduce.comparison.octave.tokens import CLOSERS, OPENERS, Statement, Token, callee, partner
from reproduce.comparison.sides.passages import words_in
from reproduce.comparison.sides.side import Step

PRINTING = {"disp", "display", "fprintf", "printf", "puts", "fputs", "fdisp"}
SHOWING = PRINTING | stand_ins.WORDING | {"sprintf", "num2str", "mat2str", "int2str", "string"}
SHOWING |= {"compose", "warning", "csvwrite", "dlmwrite", "writematrix", "fwrite", "imwrite"}
PLAIN = {"linspace", "logspace", "meshgrid", "ndgrid", "zeros", "ones", "eye", "cell", "fopen"}
CONSTANTS = {"pi", "eps", "Inf", "inf", "NaN", "nan", "true", "false"}
LOOPS = ("for", "parfor", "while", "do")


class Shared(NamedTuple):
    """A nested function, or another script. Either works on the variables of its caller."""

    source: Source
    statements: list[Statement]
    outputs: frozenset[str] = frozenset()


def steps_in(script: Source, others: Iterable[Source]) -> list[Step]:
    """Of its top level and its main function. `others` are the files that it may call."""
    statements = script.script + (script.main.own if script.main else [])
    outline = _Outline(script, [x for x in others if x is not script])
    outline.add(Shared(script, statements), set(), set())
    return outline.steps


class _Outline:
    def __init__(self, script: Source, others: list[Source]) -> None:
        self.script, self.steps = script, list[Step]()
        self.shared = {x.path.stem: Shared(x, x.script) for x in others if x.is_script}
        for function in (x for x in script.functions if x.head.inside):
            outputs = frozenset(x.text for x in function.head.tokens[1 : function.head.sign or 0])
            self.shared[function.name] = Shared(script, function.own, outputs)
        self.functions = {x.path.stem for x in others} | {x.name for x in script.functions}
        self.functions -= self.shared.keys()
        declarations = (x for x in script.statements if x.first == "global")
        self.globals = {x.text for one in declarations for x in one.tokens[1:]}

    def add(self, code: Shared, given: set[str], callers: set[str]) -> None:
        """`given` is what its call depends on. The steps of what it calls stand before the call."""
        starts: dict[Statement, int] = {}  # by the head of each block: its step
        tests: dict[Statement, Step] = {}  # likewise: what decides whether it goes on
        for statement in code.statements:
            step, first = self._step(statement, code.source), statement.first
            blocks = [head for head in statement.inside if head in starts]
            loops = [head for head in blocks if head.first in LOOPS]
            if around := given | {_block(head) for head in blocks}:
                step.depend_on(around)
            for name in sorted(step.calls & self.shared.keys() - callers):
                called = self.shared[name]
                is_script = called.source is not self.script
                self.add(called, around if is_script else {*step.reads}, callers | {name})
                step.reads |= called.outputs
            if first in OPENERS - {"try", "unwind_protect"}:
                starts[statement] = len(self.steps)
                tests[statement] = Step(
                    how="steered", reads={*step.reads} if first == "while" else set()
                )
                step.sets.add(_block(statement))
            elif first in ("elseif", "case") and blocks:
                step.sets.add(_block(blocks[-1]))
            elif first in ("break", "until") and loops:
                tests[loops[-1]].reads |= step.reads
            self.steps.append(step)
            if first in CLOSERS and loops and statement.inside[-1] is loops[-1]:
                tests[loops[-1]].sets = {x for y in self.steps[starts[loops[-1]] :] for x in y.sets}
                self.steps.append(tests[loops[-1]])

    def _step(self, statement: Statement, source: Source) -> Step:
        step = _step(statement)
        first, last = (source.text.count("\n", 0, x) + 1 for x in (statement.start, statement.end))
        of_file = "" if source is self.script else f" of {source.path.name}"
        step.lines = {f"line {n}{of_file}" for n in range(first, last + 1)}
        if step.calls & self.functions:  # we do not look into those
            step.prints = True
            step.reads |= self.globals
        return step


def _block(head: Statement) -> str:
    return f"block {id(head)}"


def _step(statement: Statement) -> Step:
    tokens, sign, targets = statement.tokens, statement.sign, targets_of(statement)
    step = Step(sets={_name(tokens, n) for n in targets})
    own = _parameters(tokens)
    for n, token in enumerate(tokens):
        if n in own or n in targets:
            continue
        if token.kind == "name" and statement.first != "global":
            (step.shows if _is_shown(tokens, n) else step.reads).add(_name(tokens, n))
            step.calls.add(token.text)
        elif token.kind in ("text", "words"):
            step.words |= {*words_in(re.sub(r"\\[a-z]|%[-+ #\d.*]*[a-zA-Z]", " ", token.text))}
            if statement.first in ("run", "source"):
                step.calls |= {*re.findall(r"\w+", token.text)}
    step.styles = bool(step.calls & stand_ins.GRAPHICS - stand_ins.WORDING - {"gca", "gcf"})
    echoes = not statement.quiet and tokens[0].kind != "keyword" and not step.styles
    step.prints = echoes or bool(step.calls & PRINTING)
    if echoes and not step.calls & PRINTING:
        step.words |= {tokens[n].text.lower() for n in targets} or {tokens[0].text.lower(), "ans"}
    if statement.first in ("for", "parfor"):
        step.how = "counted"
    elif sign and tokens[sign].text == "=":
        indices = [x for n, x in enumerate(tokens[:sign]) if x.depth and n not in targets]
        step.replaces = not indices
        if _is_typed(tokens[sign + 1 :]) and not any(x.kind == "name" for x in indices):
            step.how = "typed"
    return step


def _parameters(tokens: list[Token]) -> set[int]:
    """Which tokens name a parameter of an anonymous function, and so no variable of the script."""
    found: set[int] = set()
    for at, token in enumerate(tokens[:-1]):
        if token.text == "@" and tokens[at + 1].text == "(":
            names = {x.text for x in tokens[at + 2 : partner(tokens, at + 1)] if x.kind == "name"}
            for n, x in enumerate(tokens[at:], at):
                if x.depth < token.depth or (x.depth == token.depth and x.text in (",", ";")):
                    break
                found |= {n} if x.text in names else set()
    return found


def _name(tokens: list[Token], at: int) -> str:
    """With its first field, if it has one."""
    following = tokens[at + 1 : at + 2]
    return tokens[at].text + "".join(x.text for x in following if x.kind == "field")


def _is_shown(tokens: list[Token], at: int) -> bool:
    """Whether the variable is a whole statement, or a whole argument of what shows it."""
    after = next(
        (x for x in tokens[at + 1 :] if x.kind != "field" and x.text not in ("'", ".'")), None
    )
    if at == 0:
        return after is None
    before = tokens[at - 1]
    stands_alone = before.text in ("(", ",", "[", ";") or before.ends_value
    stands_alone &= after is not None and (after.text in (")", ",", "]", ";") or after.starts_value)
    in_label = "+" in (before.text, after and after.text) and any(x.text[0] == '"' for x in tokens)
    return in_label or (stands_alone and callee(tokens, at, through="[") in SHOWING)


def _is_typed(value: list[Token]) -> bool:
    """Numbers, their fractions and multiples of pi, or a plain grid."""
    outer = [x for x in value if not x.depth and x.text not in ("'", ".'")]
    if len(outer) == 2 and value[0].text in ("(", "["):  # as in (0:n)'
        outer = [x for x in value[1 : partner(value, 0)] if x.depth == 1]
    if any(x.text == ":" for x in outer) or (len(outer) == 3 and outer[0].text in PLAIN):
        return True
    for before, token, after in zip([None, *value], value, [*value[1:], None], strict=False):
        is_sign = token.text in "+-" and after and token.end == after.start
        if is_sign and not (before and before.ends_value and before.end == token.start):
            continue
        of_pi = token.text == "*" and "pi" in (before and before.text, after and after.text)
        is_plain = token.kind in ("number", "text") or token.text in {*CONSTANTS, *"[]{}(),;/'\n"}
        if not (of_pi or is_plain):
            return False
    return True
