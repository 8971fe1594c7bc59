"""TLE lines inside something else: a settings file, JSON, a table, or a program's quotes."""

import contextlib
import json
import re
from collections.abc import Iterator

from reproduce.errors import BadInput
from reproduce.tables import delimited

# A line's beginning and first decimal field, and then whatever else it may hold.
FIRST_LINE = r"1 +\w{1,6} [\w ]{0,14}\d\.\d{8}"
SECOND_LINE = r"2 +\w{1,5} +\d+\.\d{4} +\d+\.\d{4}"
ELEMENTS = re.compile(rf"(?:(?<![\w.])|(?<=\\n))(?:{FIRST_LINE}|{SECOND_LINE})[\w .+-]*\w")
NAME_KEY = r"(?:tle_?(?:line_?)?0|line_?0|(?:object|sat|satellite)?[_ ]?name\d*)"
KEYED_NAME = re.compile(
    rf"""\b{NAME_KEY}["']?\s*[:=]\s*(?:\[(?=["']))?(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|([^"'\n,]*)$)""",
    re.I,
)
# A set's first string, in a program that numbers them from 1.
NUMBERED_NAME = re.compile(r"""\b(?:tle|line)_?1 *= *["']([^"']+)["']""", re.I)
CODE = re.compile(r"[=:{}#]|^(import|from) |^\W*$|^\s*(%|//)|[;(]\s*$")
NEXT_RECORD = re.compile(r"}\s*,?\s*(?:{|$)|^\[\w+\]$")


def is_wrapped(text: str) -> bool:
    """Whether some line of elements follows a key, a cell or a bracket on its line of text."""
    for match in ELEMENTS.finditer(text):
        before = text[max(match.start() - 200, 0) : match.start()].rpartition("\n")[2]
        before = "" if before.lstrip().startswith("#") else before
        if before.strip(" \t>\"'`,;|") and re.search(r"""[=:,;|(\[\t][ "'`]*$|\\n$""", before):
            return True
    return False


def unwrap(text: str) -> Iterator[tuple[int, str]]:
    """The names and the lines of elements as a plain file has them, with their numbers in this."""
    pieces = [(n, *piece) for n, line in enumerate(text.split("\n"), 1) for piece in _pieces(line)]
    kinds = [kind for _, kind, _ in pieces if kind in ("name", "line")]
    names_follow = kinds[:1] == ["line"] and kinds[-1:] == ["name"]
    column = name_column(text)
    name, keyed, lines = "", False, dict[str, tuple[int, str]]()  # the lines, by their first digit
    for number, kind, piece in [*pieces, (0, "end", "")]:
        named = name != "" and (kind == "name" or not keyed)
        if kind == "line":
            other_object = any(piece[2:7] != line[2:7] for _, line in lines.values())
            complete = piece[0] in lines or other_object
        else:  # a second name begins another set, even if this one has lost a line
            complete = kind in ("end", "row") or (not names_follow and (len(lines) == 2 or named))
        if lines and complete:
            ordered = [lines[digit] for digit in sorted(lines)]
            yield from [(ordered[0][0], name), *ordered]
            name, keyed, lines = "", False, {}
        if kind == "line":
            lines[piece[0]] = number, piece
        elif kind == "row":
            name = _name_in_row(piece, column)
        elif kind == "end":
            name, keyed = "", False
        elif kind == "name" or not (keyed or lines):
            name, keyed = piece, kind == "name"


def _pieces(line: str) -> Iterator[tuple[str, str]]:
    """Of the kinds: line, name, text that may be a name, a row that may hold one, and end."""
    if line.lstrip().startswith("#"):
        return
    line = re.sub(r"(?:\\r)?\\n", "\t", line)  # in a string that holds the whole set
    found = [(m.start(), "line", m[0]) for m in ELEMENTS.finditer(line)]
    keyed = [(m.start(), "name", _unescaped(m)) for m in KEYED_NAME.finditer(line)]
    ends = [(m.start(), "end", "") for m in NEXT_RECORD.finditer(line)]
    if len(found) == 2 and not keyed:
        yield "row", line
    elif not (found or keyed or ends):
        lone = re.fullmatch(r"""\s*(?:\w+ *= *)?(?:["']{3}(.+)|["']([^"']+)["'],?)\s*""", line)
        if lone and (lone[1] or "=" not in line):
            yield "text", lone[1] or lone[2]
        elif numbered := NUMBERED_NAME.search(line):
            yield "text", numbered[1]
        elif not CODE.search(line):
            yield "text", line.strip()
    for _, kind, piece in sorted(found + keyed + ends):
        yield kind, piece


def _unescaped(match: re.Match) -> str:
    if match[1] is not None:
        with contextlib.suppress(ValueError):
            return json.loads(f'"{match[1]}"')
    return (match[1] or match[2] or match[3] or "").strip()


def name_column(text: str) -> int | None:
    """In a table's header, if there is one."""
    for line in text.split("\n", 20)[:20]:
        if ELEMENTS.search(line):
            break
        for n, cell in enumerate(re.split(r"[,;\t|]", line)):
            if re.fullmatch(NAME_KEY, cell.strip(" \"'"), re.I):
                return n
    return None


def _name_in_row(row: str, column: int | None) -> str:
    """That column's cell; with no header, the first cell or quoted text that has a letter."""
    rest = ELEMENTS.sub("", row)
    if column is None and re.search(r"""[=(\[:] *["']""", rest):  # code, or JSON
        quoted = re.finditer(r"""(["'])(.*?)\1( *:)?""", rest)
        cells = [match[2].strip() for match in quoted if not match[3]]
    else:
        try:
            cells = delimited.cells(rest, max("\t;|,", key=rest.count), strict=False)
        except BadInput:
            return ""
    if column is not None:
        return "".join(cells[column : column + 1])
    return next((cell for cell in cells if re.search(r"[^\W\d]", cell)), "")
