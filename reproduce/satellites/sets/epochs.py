"""The epoch of an OMM set: in the standard's two forms, or as a spreadsheet has rewritten it."""

import datetime as dt
import re
from collections.abc import Iterable

import numpy as np

from reproduce.errors import BadInput
from reproduce.satellites import dates

TIME = (
    r"(?:[T, ]+(?P<hour>\d\d?)(?P<rest>:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(?P<half>[AP]M)?)?(?P<zone>.*)"
)
ORDINAL = re.compile(r"(?P<year>\d{4})-(?P<day>\d{3})(?=T|$)" + TIME, re.IGNORECASE)
YEAR_FIRST = re.compile(r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)" + TIME, re.I)
YEAR_LAST = re.compile(r"(?P<a>\d\d?)(?P<mark>[-/.])(?P<b>\d\d?)[-/.](?P<year>\d{4})" + TIME, re.I)
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
NAMED_MONTH = re.compile(rf"^(\d\d?)[- ]({'|'.join(MONTHS)})[a-z]*[- ](\d{{4}})", re.I | re.ASCII)
ADVICE = "write it as 2026-08-17T09:11:25, or have the spreadsheet keep that column as text"


def day_comes_first(texts: Iterable[str]) -> bool | None:
    """In dates such as 17/08/2026, as shown by those that can be read in only one way."""
    pairs = [(int(m["a"]), int(m["b"])) for m in map(YEAR_LAST.match, texts) if m]
    shown = {a > 12 for a, b in pairs if max(a, b) > 12}
    return shown.pop() if len(shown) == 1 else None


def read(text: str, day_first: bool | None) -> np.datetime64:
    bare = " ".join(text.lstrip("'").split())
    bare = NAMED_MONTH.sub(lambda m: f"{m[3]}-{MONTHS.index(m[2].lower()) + 1}-{m[1]}", bare)
    match = ORDINAL.match(bare) or YEAR_FIRST.match(bare) or YEAR_LAST.match(bare)
    unreadable = BadInput(f"EPOCH {text!r:.40} is not a date; {ADVICE}")
    if not match:
        raise unreadable
    if match.re is YEAR_LAST and day_first is None:
        if match["mark"] == "." or int(match["a"]) == int(match["b"]):  # dots: the day is first
            day_first = True
        elif (day_first := day_comes_first([bare])) is None:
            raise BadInput(f"EPOCH {text!r:.40} could have the day or the month first; {ADVICE}")
    try:
        hour = int(match["hour"] or 0)
        if match["half"]:
            hour = hour % 12 + (12 if match["half"].upper() == "PM" else 0)
        day, zone = _day(match, day_first), match["zone"].strip().removesuffix("UTC")
        if not re.fullmatch(r"Z?|[-+]\d\d:?\d\d", zone):
            raise unreadable
        moment = dates.from_iso(f"{day}T{hour:02}{match['rest'] or ':00'}{zone}")
    except (ValueError, OverflowError):
        raise unreadable from None
    return dates.single("EPOCH", moment)


def _day(match: re.Match, day_first: bool | None) -> dt.date:
    year = int(match["year"])
    if match.re is YEAR_FIRST:
        return dt.date(year, int(match["month"]), int(match["day"]))
    if match.re is YEAR_LAST:
        a, b = int(match["a"]), int(match["b"])
        return dt.date(year, b, a) if day_first else dt.date(year, a, b)
    day = dt.date(year, 1, 1) + dt.timedelta(int(match["day"]) - 1)
    if day.year != year:
        raise ValueError
    return day
