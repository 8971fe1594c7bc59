"""A file cut where its form changes, as when several were joined by `cat`."""

import re
from typing import NamedTuple

from reproduce.satellites.sets.wrappers import FIRST_LINE
from reproduce.tables.element_formats import form_of

# What only a set of that form has.
MARKS = re.compile(
    r"(?P<xml><(?:[\w.-]+:)?(?P<root>ndm|omm)[\s>])"
    r'|(?P<json>"MEAN_MOTION" *:)'
    r"|^[ \t]*(?P<kvn>(?:CCSDS_\w{3}_VERS|OBJECT_NAME|EPOCH)[ \t]*=)"
    r"|(?P<csv>\bRA_OF_ASC_NODE[\"' ]*[,;\t|])"
    rf"|(?:^|(?<=[\]>]))[ \t]*(?P<tle>{FIRST_LINE})(?![^\n]*[,;|\t])",
    re.MULTILINE | re.IGNORECASE,
)


class Section(NamedTuple):
    form: str
    text: str
    lines_above: int


def sections_in(text: str) -> list[Section]:
    """There is none if the text holds no element sets."""
    cuts, form, place, earliest = [], "", 0, 0
    while mark := MARKS.search(text, place):
        kind = next(name for name in ("xml", "json", "kvn", "csv", "tle") if mark[name])
        if kind != form or kind in ("xml", "csv"):  # each has a root or a header of its own
            cuts.append((kind, _beginning(text, kind, mark.start(kind), form, earliest)))
        form, place = kind, mark.end()
        if kind == "xml":
            closing = re.compile(rf"</(?:[\w.-]+:)?{mark['root']}\s*>").search(text, place)
            place = closing.end() if closing else len(text)
        earliest = place
    if len(cuts) < 2:
        whole = form_of(text)
        return [Section(whole, text, 0)] if whole else []

    starts, sections, above = [0, *(start for _, start in cuts[1:]), len(text)], [], 0
    for (kind, _), start, end in zip(cuts, starts, starts[1:], strict=False):
        sections.append(Section(kind, text[start:end], above))
        above += text.count("\n", start, end)
    return sections


def _beginning(text: str, form: str, mark: int, previous: str, earliest: int) -> int:
    """Of the section whose first mark is there. The last one's last mark ends at `earliest`."""
    if previous == "xml":
        return earliest
    if previous == "json":
        closing = re.compile(r"}[\s\]}]*").search(text, earliest, mark)
        return closing.end() if closing else earliest
    if form == "xml" and (declaration := text.rfind("<?xml", earliest, mark)) >= 0:
        return declaration
    if form == "json":
        opening = re.compile(r"\[?\s*{").search(text, earliest, mark)
        return opening.start() if opening else mark
    line = max(text.rfind("\n", 0, mark) + 1, earliest)
    if form == "tle":  # with its name, unless that line is the other form's last
        above = text.rfind("\n", 0, line - 1) + 1
        if above >= earliest and not re.search(r"^\w+ *=|([,;\t|].*){6}", text[above:line]):
            return above
    return line
