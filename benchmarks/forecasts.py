"""`forecast` against observed orbits, and beside Orekit's DSST on the same objects."""

import csv
import time
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from reproduce import forecast, read_satellites
from reproduce.model import Floats
from reproduce.model.constants import YEAR_DAYS
from reproduce.satellites import dates, scoring, vectors
from reproduce.satellites.motion import sky
from reproduce.satellites.satellite import Satellite, exclusion, state_of
from reproduce.satellites.sets import catalogue
from timing import Row, shown, target

YEARS, PASSES = 10, 3
WATCHED_UNTIL = "2025-07-01"  # an object with no date of re-entry was still up then


def against_dsst(history: Path) -> Iterator[Row]:
    import dsst

    with history.open("rb") as stream:
        objects = catalogue.read(stream).objects
    cases = []
    for first, *later in objects:
        aim = dates.after_years(first.epoch, YEARS)
        near = [
            s for s in later if abs(s.epoch - aim) / dates.DAY <= scoring.NEAR_YEARS * YEAR_DAYS
        ]
        if near and isinstance(start := catalogue.start_from(first), Satellite):
            cases.append((first, start, min(near, key=lambda s: abs(s.epoch - aim)).satellite()))
    if not cases:
        raise SystemExit(f"no high object in {history} has sets {YEARS} years apart")

    days = [dates.to_days(s.epoch) for _, *pair in cases for s in pair]
    began = time.thread_time()
    sky.covering(min(days), max(days))
    tabulating = time.thread_time() - began
    with dsst.started() as peer:
        ours, theirs = [], []
        for _ in range(PASSES):  # in turn; the first also lets Numba and the JVM compile
            ours.append([_timed(start, seen.epoch) for _, start, seen in cases])
            theirs.append([peer(first, seen.epoch) for first, _, seen in cases])
    fastest = [
        [min(runs, key=lambda run: run[1]) for runs in zip(*x, strict=True)] for x in (ours, theirs)
    ]
    results = defaultdict(list)
    for (_, start, seen), *both in zip(cases, *fastest, strict=True):
        states, seconds = zip(*both, strict=True)
        errors = vectors.plane_angle_deg(np.array(states), state_of(seen))
        results[scoring.class_of(start)].append((*errors, *seconds))

    tables = {name: np.array(results[name]) for name in scoring.CLASSES if name in results}
    for name, table in tables.items():
        error, rival = np.median(np.nan_to_num(table[:, :2], nan=180), axis=0)
        yield (
            f"Median error of the plane, {len(table)} {name}",
            f"{error:.2g}°",
            f"DSST {rival:.2g}°",
            f"{error / rival:.2f}× the error",
            target("≤ 1.1×", error <= 1.1 * rival),
        )
    for name, table in tables.items():
        took, rival = np.nanmean(table[:, 2:], axis=0)
        took += tabulating / len(cases)
        yield (
            f"CPU time of a decade, {name}",
            shown(took),
            f"DSST {shown(rival)}",
            f"{rival / took:.0f}× faster",
            target("≥ 60×", rival >= 60 * took),
        )


def _timed(start: Satellite, end: np.datetime64) -> tuple[Floats, float]:
    """The state in GCRS, and the CPU seconds of the public call."""
    began = time.thread_time()
    path = forecast(start, end)
    seconds = time.thread_time() - began
    state = vectors.from_elements(path.e, path.i, path.g, path.h)
    return vectors.out_of(sky.teme(dates.to_days(end)), state), seconds


def reentries(sets: Path) -> Iterator[Row]:
    """The CSV of the same name has `id` and `reentry`, which is empty for a survivor."""
    with sets.with_suffix(".csv").open(encoding="utf-8") as stream:
        observed = {int(row["id"]): row["reentry"] for row in csv.DictReader(stream)}
    errors, alarms = [], []
    for satellite in read_satellites(sets):
        found = None if exclusion(satellite.a_km) else forecast(satellite, WATCHED_UNTIL).reentry
        if date := observed[satellite.id or 0]:
            errors.append(np.inf if found is None else abs(found - np.datetime64(date)) / dates.DAY)
        else:
            alarms.append(found is not None)
    median, timely = float(np.median(errors)), float(np.mean(np.array(errors) <= YEAR_DAYS))
    work = f"{len(errors)} re-entries"
    yield f"{work}, median error", f"{median:.0f} days", "", "", target("≤ 45", median <= 45)
    yield f"{work}, within a year", f"{timely:.0%}", "", "", target("≥ 85%", timely >= 0.85)
    verdict = target("≤ 3", sum(alarms) <= 3)
    yield f"False alarms among {len(alarms)} survivors", str(sum(alarms)), "", "", verdict
