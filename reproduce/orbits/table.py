"""Reading a table as people save it: its encoding, its delimiter and where its header stands."""

import codecs
import csv
import io
import re
import unicodedata
from dataclasses import dataclass
from typing import BinaryIO

MAX_BYTES, MAX_ROWS = 200_000_000, 1_000_000
MAX_LINES_ABOVE_HEADER = 200
COLUMNS = ("name", "e0", "i0_deg", "g0_deg", "k", "a_km")
DELIMITERS = ",;\t| "
BOMS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
LOOKALIKES = str.maketrans("аекм", "aekm")  # Cyrillic, as typed on a Russian keyboard


@dataclass(frozen=True)
class Table:
    header: list[str]  # the COLUMNS by those names; any others as written
    rows: dict[int, list[str]]  # by their number in a spreadsheet; each as long as the header
    notes: list[str]  # what had to be guessed


def read(stream: BinaryIO, encoding: str | None = None) -> Table:
    content = stream.read(MAX_BYTES + 1)
    if len(content) > MAX_BYTES:
        raise ValueError(f"the file is over the limit of {MAX_BYTES // 10**6} MB; split it")
    text, notes = _decode(content, encoding)
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if text.count("\n") > MAX_ROWS:
        filled = sum(1 for _ in re.finditer(r"^.*\d", text, re.MULTILINE))
        if filled > MAX_ROWS + 1:
            raise ValueError(f"the file has over {MAX_ROWS:,} rows, which is the limit; split it")

    lines = io.StringIO(text)
    number, header, delimiter = _find_header(lines)
    rows = {}
    try:
        for record in csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True):
            number += 1
            cells = [cell.strip() for cell in record]
            if any(cells[len(header) :]):
                hint = "; with decimal commas, separate the cells by semicolons" * (
                    delimiter == ","
                )
                raise ValueError(
                    f"row {number} has more cells than the header's {len(header)}{hint}"
                )
            if any(cells):
                rows[number] = (cells + [""] * len(header))[: len(header)]
    except csv.Error as error:
        raise ValueError(f"row {number + 1} cannot be read; check its quotes ({error})") from None
    while not header[-1] and not any(row[-1] for row in rows.values()):
        for row in (header, *rows.values()):
            row.pop()
    return Table(header, rows, notes)


def _decode(content: bytes, encoding: str | None) -> tuple[str, list[str]]:
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise ValueError("the file is a workbook or an archive, not text: save the sheet as CSV")
    encoding = encoding or next((e for bom, e in BOMS.items() if content.startswith(bom)), None)
    head = content[:4096]
    if not encoding and head.count(0) > len(head) / 8:
        encoding = "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        return content.decode(encoding or "utf-8"), []
    except LookupError:
        raise ValueError(f"unknown encoding {encoding!r}") from None
    except UnicodeError:
        if encoding:
            raise ValueError(f"the file is not valid {encoding} text") from None
    # Accented Latin letters read as cp1251 give words of two alphabets.
    text = content.decode("cp1251", errors="replace")
    if odd := re.search(r"\ufffd|[A-Za-z]{2}[Ѐ-ӿ]|[Ѐ-ӿ][A-Za-z]{2}", text):
        row = text.count("\n", 0, odd.start()) + 1
        raise ValueError(
            f"row {row} is neither UTF-8 nor Russian cp1251: save the file as UTF-8, or name its "
            "code page, as in --encoding cp1252 or --encoding cp1251"
        )
    return text, ["The file is not UTF-8 and was read as cp1251; --encoding names another."]


def _find_header(lines: io.StringIO) -> tuple[int, list[str], str]:
    """The first line that names the needed columns: its number, its cells and its delimiter."""
    known = {name.replace("_", ""): name for name in COLUMNS}
    nearest: list[str] = []
    for number, line in zip(range(1, MAX_LINES_ABOVE_HEADER + 2), lines, strict=False):
        for delimiter in DELIMITERS:
            try:
                (cells,) = csv.reader([line], delimiter=delimiter, skipinitialspace=True)
            except csv.Error:
                continue
            header = [known.get(_plain(cell), cell.strip()) for cell in cells]
            found = [name for name in header if name in COLUMNS]
            if not _missing(found):
                if twice := [name for name in found if found.count(name) > 1]:
                    raise ValueError(f"row {number}, the header, has two columns {twice[0]}")
                return number, header, delimiter
            nearest = max(nearest, found, key=len)
    fault = f"the header lacks {', '.join(_missing(nearest))}" if nearest else "no header found"
    raise ValueError(f"{fault}: the table needs the columns e0, i0_deg, g0_deg, and k or a_km")


def _missing(found: list[str]) -> list[str]:
    size = [] if {"k", "a_km"} & set(found) else ["k or a_km"]
    return [name for name in ("e0", "i0_deg", "g0_deg") if name not in found] + size


def _plain(cell: str) -> str:
    """A heading without case, spacing or punctuation: `I0 (deg)` and `i0, °` give i0deg."""
    text = unicodedata.normalize("NFKC", cell).lower().replace("°", "deg").translate(LOOKALIKES)
    return re.sub(r"[\W_]", "", text)
