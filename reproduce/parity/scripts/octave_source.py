"""The text of an Octave or MATLAB script, taken apart so that Octave can run either.

Octave knows a function only once its definition has run, and MATLAB's stand at the end. So each
becomes a file of its own. Every line keeps its number, for the sake of the error messages.
"""

import re
from typing import NamedTuple

BLOCK_COMMENT = re.compile(r"[ \t]*[%#]([{}])[ \t]*")
NOT_CODE = re.compile(
    r"""[%#].* | \.\.\..*                      # a comment
    | "(?:[^"\\\n]|\\.)*"                      # text
    | (?<![\w)\]}.'])'(?:[^'\n]|'')*'          # the same, unless the quote is a transpose""",
    re.VERBOSE,
)
TOKEN = re.compile(r"(?<![\w.])[A-Za-z_]\w*|[(\[{}\])]")
OPENERS = {"function", "if", "for", "parfor", "while", "switch", "try", "do", "unwind_protect"}
CLOSERS = {"end", "until", "end_try_catch", "end_unwind_protect"} | {f"end{x}" for x in OPENERS}
ARGUMENTS = re.compile(r"arguments[ \t]*(\(\w+\))?[ \t]*\n")  # the block, and not a variable
HEADER = re.compile(r"function\b\s*(?:(?:\[[^\]]*\]|\w+)\s*=\s*)?(\w+)")


class Parts(NamedTuple):
    script: str
    functions: dict[str, str]  # by name
    has_statements: bool  # outside its functions


def split(text: str) -> Parts:
    code = _code(text)
    for match in reversed(list(re.finditer(r"(?<![\w.])mfilename\b", code))):
        at = match.start()
        text, code = (f"{x[:at]}reproduce_{x[at:]}" for x in (text, code))
    functions = {}
    for start, end in _definitions(code):
        if header := HEADER.match(code, start):
            functions[header[1]] = "\n" * text.count("\n", 0, start) + text[start:end] + "\n"
            blank = re.sub(r"[^\n]", " ", text[start:end])
            text, code = (x[:start] + blank + x[end:] for x in (text, code))
    return Parts(text, functions, bool(code.strip(" \t\n;")))


def _code(text: str) -> str:
    """The text with spaces in place of its comments and strings."""
    lines, depth = [], 0
    for line in text.split("\n"):
        fence = BLOCK_COMMENT.fullmatch(line)
        inside = depth > 0 or fence
        if fence:
            depth = max(0, depth + (1 if fence[1] == "{" else -1))
        lines.append(" " * len(line) if inside else NOT_CODE.sub(lambda m: " " * len(m[0]), line))
    return "\n".join(lines)


def _definitions(code: str) -> list[tuple[int, int]]:
    """Where each outermost function begins and ends. One with no `end` runs to the last line."""
    spans, blocks, brackets, start = [], 0, 0, None
    for token in TOKEN.finditer(code):
        word = token[0]
        if word in "([{" or word in ")]}":
            brackets = max(0, brackets + (1 if word in "([{" else -1))
        elif brackets:  # where `end` is an index
            continue
        elif word in OPENERS or (start is not None and ARGUMENTS.match(code, token.start())):
            if word == "function" and not blocks:
                start = token.start()
            blocks += 1
        elif word in CLOSERS:
            blocks = max(0, blocks - 1)
            if not blocks and start is not None:
                spans.append((start, token.end()))
                start = None
    return spans if start is None else [*spans, (start, len(code))]
