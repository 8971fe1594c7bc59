"""TLE lines in a table whose cells have line breaks, as when one cell holds a whole set."""

import csv
import io
import re

from reproduce.satellites.sets.wrappers import ELEMENTS, name_column

Row = tuple[int, list[str]]  # the line of the file at which it begins, and its cells

LETTER = re.compile(r"[^\W\d]")


def unwrap(text: str) -> list[tuple[int, str]]:
    """The names and the lines of elements, each with its row's number. Other text gives none."""
    column, lines = name_column(text), []
    for number, row in _table(text):
        name = _name(row) if column is None else "".join(row[column : column + 1])
        elements = sorted(ELEMENTS.findall("\n".join(row)))
        lines += [(number, line) for line in (" ".join(name.split()), *elements)]
    return lines


def _table(text: str) -> list[Row]:
    """The rows with elements, if each has one set, all are as long, and a cell has a line break."""
    for delimiter in ",;\t|":
        if f'{delimiter}"' in text or f'"{delimiter}' in text:
            rows = _rows_with_elements(text, delimiter)
            lengths = {len(row) for _, row in rows}
            broken = any("\n" in cell for _, row in rows for cell in row)
            single = all(len(ELEMENTS.findall("\n".join(row))) <= 2 for _, row in rows)
            if broken and single and len(lengths) == 1 and lengths != {1}:
                return rows
    return []


def _rows_with_elements(text: str, delimiter: str) -> list[Row]:
    records = csv.reader(io.StringIO(text), delimiter=delimiter, strict=True)
    rows, number = [], 1
    try:
        for row in records:
            if any(map(ELEMENTS.search, row)):
                rows.append((number, row))
            number = records.line_num + 1
    except csv.Error:
        return []
    return rows


def _name(row: list[str]) -> str:
    """The text above the elements in their own cell, or else the first cell that has a letter."""
    cells = sorted(row, key=lambda cell: not ELEMENTS.search(cell))
    texts = (ELEMENTS.split(cell)[0] for cell in cells)
    return next((text for text in texts if LETTER.search(text)), "")
