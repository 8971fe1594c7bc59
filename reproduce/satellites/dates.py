"""Dates, in UTC, as NumPy's datetime64 and as days from J2000."""

import datetime as dt
import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reproduce.errors import BadInput
from reproduce.model import Floats
from reproduce.model.constants import YEAR_DAYS

Dates = NDArray[np.datetime64]

J2000, J2000_JD = np.datetime64("2000-01-01T12:00", "us"), 2451545.0
DAY = np.timedelta64(86_400_000_000, "us")
FIRST_YEAR, LAST_YEAR = 1800, 2500
FIRST, LAST = np.datetime64(f"{FIRST_YEAR}-01-01"), np.datetime64(f"{LAST_YEAR + 1}-01-01")
MAX_YEARS = 500


def checked(name: str, value: Any) -> Dates:
    """From ISO text, dates, datetimes or datetime64, alone or in an array of any shape."""
    given = np.asarray(value)
    if given.dtype.kind != "M":
        each = [_one(name, item) for item in given.ravel().tolist()]
        given = np.array(each, dtype="datetime64[us]").reshape(given.shape)
    day = given.astype("datetime64[D]")  # a finer unit can overflow
    inside = (day >= FIRST) & (day < LAST)
    if not inside.all():
        raise BadInput(
            f"{name} must lie in the years {FIRST_YEAR} to {LAST_YEAR}, got {day[~inside][0]}"
        )
    return given.astype("datetime64[us]")


def single(name: str, value: Any) -> np.datetime64:
    date = checked(name, value)
    if date.ndim:
        raise BadInput(f"{name} must be a single date, got an array of shape {date.shape}")
    return date[()]  # type: ignore[return-value]


def to_days(dates: Any) -> Any:
    return (dates - J2000) / DAY


def from_days(days: Any) -> Any:
    return J2000 + np.round(days * 86_400e6).astype("timedelta64[us]")


def calendar_years(dates: Any) -> Floats:
    """For an axis: 2000.0 is the start of that year, to within a day or so."""
    return 2000 + (to_days(dates) + 0.5) / 365.2425


def after_years(date: np.datetime64, years: float) -> np.datetime64:
    return date + np.timedelta64(round(years * YEAR_DAYS * 86_400e6), "us")


def iso(date: np.datetime64, unit: Any = "s") -> str:
    return str(np.datetime_as_string(date, unit))


def from_iso(text: str) -> dt.datetime:
    """A leap second, which Python's dates lack, runs into the next minute."""
    plain, leaps = re.subn(r"(?<=\d:59:)60", "59", text)
    return dt.datetime.fromisoformat(plain) + dt.timedelta(seconds=leaps)


def _one(name: str, value: Any) -> np.datetime64:
    date = value
    if isinstance(value, str):
        try:
            date = from_iso(value.strip().removesuffix("UTC").rstrip())
        except (ValueError, OverflowError):
            date = None
    if isinstance(date, dt.datetime) and (offset := date.utcoffset()) is not None:
        return np.datetime64(date.replace(tzinfo=None)) - np.timedelta64(offset)
    if not isinstance(date, dt.date | np.datetime64):
        raise BadInput(
            f"{name} must be a date such as 2030-01-31 or 2030-01-31T12:00, got {value!r:.60}"
        )
    return np.datetime64(date)
