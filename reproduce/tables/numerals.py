"""Numbers as people write them: decimal commas, grouped thousands, a typographic minus."""

import re
from collections.abc import Iterable

from reproduce.errors import BadInput

PLAIN = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?")
GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}([\s'’.,])[0-9]{3}(\1[0-9]{3})*((?!\1)[.,][0-9]*)?")
EITHER = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")  # 42,164 has two readings


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks in use, as shown by the cells that can be read in only one way."""
    clear = (cell for cell in cells if PLAIN.fullmatch(cell) and not EITHER.fullmatch(cell))
    return {mark for cell in clear for mark in ".," if mark in cell}


def standard(cell: str, marks: set[str], thousands: bool = False) -> str:
    """The number in the form that `float` reads; ValueError says why there is none.

    A cell with two readings follows the file's decimal mark. If it has the other mark, that is a
    separator of thousands where `thousands` are to be expected, and an error elsewhere.
    """
    text = cell.replace("−", "-").lstrip("'")
    if either := EITHER.fullmatch(text):
        mark = either[1]
        if marks == {mark} or (mark == "." and "," not in marks):
            return text.replace(",", ".")
        if thousands:
            return text.replace(mark, "")
        readings = f"{text.replace(',', '.')} or {text.replace(mark, '')}"
        raise BadInput(f"{cell!r} could be {readings}; use one decimal mark throughout")
    if PLAIN.fullmatch(text):
        return text.replace(",", ".")
    if grouped := GROUPED.fullmatch(text):
        return text.replace(grouped[1], "").replace(",", ".")
    raise BadInput(f"{cell[:40]!r} is not a number" if cell else "the cell is empty")
