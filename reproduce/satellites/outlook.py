"""What becomes of each satellite over a span: the rows of `forecast`."""

import math
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np

from reproduce import resources
from reproduce.model.constants import YEAR_DAYS
from reproduce.progress import Progress, silent
from reproduce.satellites import dates, forecasting
from reproduce.satellites.forecasting import DRAG_KM, REENTRY_KM, Forecast
from reproduce.satellites.satellite import Satellite

DEFAULT_YEARS = 25.0
MAX_SATELLITE_YEARS = 10_000_000
SAMPLE_DAYS, MIN_SAMPLES, MAX_SAMPLES = 3.0, 201, 20_001


@dataclass(frozen=True)
class Span:
    """So many years from each satellite's own epoch, or else until one date."""

    years: float | None = None
    until: np.datetime64 | None = None

    @classmethod
    def of(cls, years: float | None, until: str | None) -> "Span":
        if until is not None:
            if years is not None:
                raise ValueError("give --years or --until, not both")
            return cls(until=dates.single("--until", until))
        if years is not None and abs(years) > dates.MAX_YEARS:
            raise ValueError(f"--years may be at most {dates.MAX_YEARS} either way, got {years:g}")
        return cls(years=years or DEFAULT_YEARS)

    def end(self, satellite: Satellite) -> np.datetime64:
        if self.until is not None:
            return self.until
        return dates.single("the end", dates.after_years(satellite.epoch, self.years or 0))


@dataclass(frozen=True)
class Outlook:
    """The elements are those at the `end`: of the span, or at the re-entry if that comes first."""

    id: int | None
    name: str
    epoch: str
    end: str
    a_km: float
    e: float
    i_deg: float
    g_deg: float
    h_deg: float
    lowest_height_km: float
    reentry: str | None
    note: str


def check(satellites: list[Satellite], span: Span) -> None:
    """Refuse at once what would be refused later, or would take too long."""
    days = [abs(span.end(satellite) - satellite.epoch) / dates.DAY for satellite in satellites]
    for satellite, length in zip(satellites, days, strict=True):
        forecasting.check(satellite, length)
    if sum(days) / YEAR_DAYS > MAX_SATELLITE_YEARS:
        raise ValueError(
            f"that is over the limit of {MAX_SATELLITE_YEARS:,} satellite-years; split the file"
        )


def outlooks(satellites: list[Satellite], span: Span, report: Progress = silent) -> list[Outlook]:
    """On several cores: the compiled integration leaves the interpreter free."""
    rows: list[Outlook] = []
    report("forecasting", 0)
    threads = ThreadPoolExecutor(min(resources.cores(), 8))
    try:
        for row in threads.map(_outlook, satellites, map(span.end, satellites)):
            rows.append(row)
            report("forecasting", len(rows) / len(satellites))
    finally:
        threads.shutdown(cancel_futures=True)
    return rows


def curve(satellite: Satellite, end: np.datetime64) -> Forecast:
    """Samples close enough to draw, from the epoch to the end or the re-entry."""
    reentry = forecasting.forecast(satellite, end).reentry
    length = (end if reentry is None else reentry) - satellite.epoch
    samples = int(np.clip(abs(length / dates.DAY) / SAMPLE_DAYS, MIN_SAMPLES, MAX_SAMPLES))
    when = satellite.epoch + length * np.linspace(0, 1, samples if length else 1)
    states = forecasting.follow(satellite, dates.to_days(when)).states
    return forecasting.in_elements(satellite, when, states, reentry)


def _outlook(satellite: Satellite, end: np.datetime64) -> Outlook:
    run = forecasting.follow(satellite, np.array([dates.to_days(end)]))
    forwards, down = end >= satellite.epoch, not math.isnan(run.reentry)
    if down:
        end = dates.from_days(run.reentry)
    last = forecasting.in_elements(satellite, np.array([end]), run.states)
    notes = []
    if not math.isnan(run.drag):
        day = dates.iso(dates.from_days(run.drag), "D")
        when = f"from {day}" if forwards else f"before {day}"
        notes.append(f"drag matters {when} (perigee under {DRAG_KM} km), and is not modelled")
    if down and not forwards:
        notes.append(
            f"the orbit cannot be older: going back, its perigee is down to {REENTRY_KM} km"
        )
    i_deg, g_deg, h_deg = (math.degrees(angle[0]) for angle in (last.i, last.g, last.h))
    return Outlook(
        satellite.id,
        satellite.name,
        dates.iso(satellite.epoch),
        dates.iso(end),
        satellite.a_km,
        float(last.e[0]),
        i_deg,
        g_deg,
        h_deg,
        run.lowest_km,
        dates.iso(end, "D") if down else None,
        "; ".join(notes),
    )
