"""CCSDS orbit mean-elements messages (OMM) as CSV, JSON, XML and KVN.

Each form is first cut into records of keywords and text, so that one function judges them all.
"""

import io
import json
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from xml.parsers import expat

from reproduce.errors import BadInput
from reproduce.satellites.sets import epochs
from reproduce.satellites.sets.element_sets import OTHER_THEORY, ElementSet, Fault, wrong_theory
from reproduce.satellites.sets.tle import NUMBER, catalogue_number
from reproduce.tables import delimited, numerals

NUMBERS = (
    *("MEAN_MOTION", "ECCENTRICITY"),
    *("INCLINATION", "RA_OF_ASC_NODE", "ARG_OF_PERICENTER", "MEAN_ANOMALY"),
)
NEEDED = ("EPOCH", *NUMBERS)
# What these must say if they are there: other elements are not SGP4's.
EXPECTED = {
    "CENTER_NAME": ("EARTH",),
    "REF_FRAME": ("TEME",),
    "TIME_SYSTEM": ("UTC",),
    "MEAN_ELEMENT_THEORY": ("SGP4", "SGP/SGP4", "SDP4", "SGP", "TLE"),
}
MAX_JSON_SET = 20_000  # characters
OPTIONAL = (
    "OBJECT_NAME",
    "OBJECT_ID",
    "NORAD_CAT_ID",
    "BSTAR",
    "MEAN_MOTION_DOT",
    "EPHEMERIS_TYPE",
)
KEYWORDS = {*NEEDED, *EXPECTED, *OPTIONAL}


class Record(NamedTuple):
    line: int
    fields: dict[str, str]


def read(text: str, form: str) -> Iterator[ElementSet | Fault]:
    found = list({"csv": _csv, "json": _json, "xml": _xml, "kvn": _kvn}[form](text))
    records = [item.fields for item in found if isinstance(item, Record)]
    marks = numerals.decimal_marks(fields.get(name, "") for fields in records for name in NUMBERS)
    day_first = epochs.day_comes_first(fields.get("EPOCH", "") for fields in records)
    for item in found:
        try:
            yield _element_set(item, marks, day_first) if isinstance(item, Record) else item
        except BadInput as error:
            yield Fault(item.line, str(error))


def _element_set(record: Record, marks: set[str], day_first: bool | None) -> ElementSet | Fault:
    fields = record.fields
    for name, values in EXPECTED.items():
        if (fields.get(name) or values[0]).upper() not in values:
            raise BadInput(f"{name} is {fields[name]!r:.40}, and we read SGP4's {values[0]}")
    if missing := [name for name in NEEDED if not fields.get(name)]:
        raise BadInput(f"the set lacks {', '.join(missing)}")

    def value(name: str) -> float:
        bare = re.sub(r"\s*(\[.*\]|°)$", "", fields.get(name) or "0")  # KVN may give the unit
        try:
            return float(numerals.standard(bare, marks))
        except BadInput as error:
            raise BadInput(f"{name}: {error}") from None

    motion, e, *angles = map(value, NUMBERS)
    epoch = epochs.read(fields["EPOCH"], day_first)
    identity, designator = _identity(fields.get("NORAD_CAT_ID", "")), fields.get("OBJECT_ID", "")
    if designator.upper() == "UNKNOWN":
        designator = ""
    name = fields.get("OBJECT_NAME") or designator
    if cause := wrong_theory(f"{value('EPHEMERIS_TYPE'):g}", motion):
        return Fault(record.line, cause, OTHER_THEORY, identity, name)
    try:
        motion_dot = value("MEAN_MOTION_DOT")
    except BadInput:  # it only refines the drag
        motion_dot = 0.0
    return ElementSet(
        *(record.line, identity, name, epoch, motion, e, tuple(angles)),
        bstar=value("BSTAR"),
        designator=designator,
        motion_dot=motion_dot if abs(motion_dot) < 1 else 0.0,
    )


def _identity(text: str) -> int | None:
    """As a sheet may have it: 19548, +19548, 19548.0 or 19,548."""
    digits = re.sub(r"^'?\+?|[.,]0{1,2}$|[\s'’.,](?=\d{3}\b)", "", text)
    if digits and not NUMBER.fullmatch(digits):
        raise BadInput(f"NORAD_CAT_ID: {text!r:.40} is not a catalogue number")
    return catalogue_number(digits) if digits else None


def _record(line: int, pairs: Iterable[tuple[str, object]]) -> Record | Fault:
    fields: dict[str, str] = {}
    for key, value in pairs:
        if (name := key.strip().upper()) in KEYWORDS:
            if name in fields:
                return Fault(line, f"the set gives {name} twice")
            fields[name] = "" if value is None else str(value).strip()
    return Record(line, fields)


def _csv(text: str) -> Iterator[Record | Fault]:
    def missing(found: list[str]) -> list[str]:
        return [name for name in NEEDED if name not in found]

    lines = io.StringIO(text)
    try:
        header = delimited.find_header(lines, KEYWORDS, missing)
    except delimited.NoHeader as error:
        raise BadInput(f"the table's header lacks {', '.join(missing(error.found))}") from None
    last = max(n for n, name in enumerate(header.cells) if name)
    # A line at a time, so that a stray quote spoils one set and not the rest.
    for number, line in enumerate(lines, header.row + 1):
        try:
            cells = delimited.cells(line, header.delimiter)
            if not any(cells) or line.startswith(("#", "```")) or "MEAN_MOTION" in cells:
                continue  # the last is the header of another file, joined on
            if len(cells) <= last:  # it is cut short, or a lost delimiter has shifted it
                raise BadInput(f"has fewer cells than the header's {last + 1}")
            yield _record(number, zip(header.cells, delimited.fitted(cells, header), strict=True))
        except BadInput as error:
            yield Fault(number, f"the row {error}")


def _json(text: str) -> Iterator[Record | Fault]:
    """An object at a time, so that each has its line and a damaged one leaves the others."""
    decoder = json.JSONDecoder(object_pairs_hook=list, parse_float=str, parse_int=str)
    opening, place, line, reported = re.compile(r'\{\s*"'), 0, 1, False
    while True:
        match = opening.search(text, place)
        start = match.start() if match else len(text)
        if not reported and (stray := text.find('"EPOCH"', place, start)) >= 0:
            yield Fault(
                line + text.count("\n", place, stray), "the JSON is broken (a brace is lost)"
            )
        if not match:
            return
        line += text.count("\n", place, start)
        place, reported = start + 1, False
        try:
            # A slice, or the decoder would count the lines of the whole text for each error.
            pairs, length = decoder.raw_decode(text[start : start + MAX_JSON_SET])
        except json.JSONDecodeError as error:
            if not opening.search(text, place, start + error.pos):  # else the fault is further in
                reported = True
                yield Fault(line + error.lineno - 1, f"the JSON is broken ({error.msg})")
        except RecursionError:
            raise BadInput(f"line {line}: the JSON is nested too deeply for OMM") from None
        else:
            if any(key.upper() in KEYWORDS for key, _ in pairs):  # else it may wrap the sets
                yield _record(line, pairs)
                place = start + length
                line += text.count("\n", start, place)


def _xml(text: str) -> Iterator[Record | Fault]:
    parser, body = expat.ParserCreate(), text.lstrip()
    above = text.count("\n", 0, len(text) - len(body))
    found: list[Record | Fault] = []
    pairs: list[tuple[str, str]] = []
    content: list[str] = []
    line = 0

    def start(tag: str, _: dict) -> None:
        nonlocal line
        content.clear()
        if tag.rpartition(":")[2].lower() == "omm":
            line = above + parser.CurrentLineNumber
            pairs.clear()

    def end(tag: str) -> None:
        name = tag.rpartition(":")[2]
        if name.lower() == "omm":
            found.append(_record(line, pairs))
        pairs.append((name, "".join(content)))

    def refuse(*_: object) -> None:
        place = above + parser.CurrentLineNumber
        raise BadInput(f"line {place}: XML that declares entities is refused; OMM needs none")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = content.append
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse
    try:
        parser.Parse(body, True)
    except expat.ExpatError as error:
        cause = f"the XML is broken ({expat.ErrorString(error.code)}), and is read no further"
        found.append(Fault(above + error.lineno, cause))
    return iter(found)


def _kvn(text: str) -> Iterator[Record | Fault]:
    """A set begins at CCSDS_OMM_VERS, where a keyword comes again, or at a name after an epoch."""
    first, fields = 0, dict[str, str]()
    for number, line in enumerate(text.split("\n"), 1):
        key, equals, value = line.partition("=")
        name = key.strip().upper()
        # In a message with no opening line, a lost name must not shift the later ones.
        late_name = name == "OBJECT_NAME" and "EPOCH" in fields and "CCSDS_OMM_VERS" not in fields
        if fields and (name == "CCSDS_OMM_VERS" or name in fields or late_name):
            yield _record(first, fields.items())
            first, fields = 0, {}
        if equals and (name in KEYWORDS or name == "CCSDS_OMM_VERS"):
            first, fields[name] = first or number, value
    if fields:
        yield _record(first, fields.items())
