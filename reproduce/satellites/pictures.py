"""Pictures of forecasts: one satellite over the years, many at a glance, and errors over time."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullFormatter

from reproduce.drawing.angles import in_degrees
from reproduce.drawing.plotting import key, legend
from reproduce.drawing.style import BLACK, BLUE, GREEN, GREY, ORANGE, VERMILION, panels
from reproduce.model import Floats
from reproduce.satellites import dates, scoring
from reproduce.satellites.forecasting import Forecast
from reproduce.satellites.motion.propagation import DRAG_KM, REENTRY_KM
from reproduce.satellites.outlook import Course, Outlook, window_text
from reproduce.satellites.satellite import Satellite, height_km, label
from reproduce.satellites.scoring import Hindcast

MAX_TITLE = 36  # letters of a name
OBSERVED: dict[str, Any] = {"colour": BLACK, "ls": "", "marker": "o", "ms": 3.5, "mfc": "none"}
DOWN: dict[str, Any] = {"colour": VERMILION, "ls": "", "marker": "X", "ms": 7, "mew": 0}
MODELS: dict[str, dict[str, Any]] = {
    "forecast": {"label": "forecast", "colour": BLUE, "marker": "o"},
    "sgp4": {"label": "SGP4", "colour": GREEN, "marker": "s"},
    "paper": {"label": "the paper's model", "colour": VERMILION, "marker": "^"},
    "geocentric": {"label": "geocentric model", "colour": ORANGE, "marker": "v"},
}
BAND: dict[str, Any] = {"color": BLUE, "alpha": 0.25}
WINDOW: dict[str, Any] = {"color": VERMILION, "alpha": 0.15}
PLAIN = FuncFormatter(lambda x, _: f"{x:,.10g}")


def history(satellite: Satellite, course: Course, observed: Forecast | None = None) -> Figure:
    """The heights of the perigee and the apogee, and the elements, against calendar years."""
    curve = course.central
    figure, axes = panels(6, 1, 8.6, left=1.0, top=0.85, hspace=0.12, sharex=True)
    years, keys = dates.calendar_years(curve.date), [key("forecast", BLUE)]
    names = {"height_km": "perigee, km", "apogee_km": "apogee, km"}
    names |= {x: f"${x}$" for x in "eigh"}
    for (name, title), ax in zip(names.items(), axes, strict=True):
        x, y = years, _values(curve, name)
        if name in "gh":  # no line across a wrap
            wraps = np.flatnonzero(np.abs(np.diff(y)) > 180) + 1
            x, y = np.insert(x, wraps, np.nan), np.insert(y, wraps, np.nan)
        ax.plot(x, y, color=BLUE, lw=1)
        if name in course.bands:
            low, high = course.bands[name]
            ax.fill_between(dates.calendar_years(course.band_dates), low, high, lw=0, **BAND)
        if observed:
            _plot(ax, dates.calendar_years(observed.date), _values(observed, name), **OBSERVED)
        if name in "igh":
            in_degrees(ax.yaxis)
        if name in "gh" and np.ptp(ax.get_ylim()) > 300:
            ax.set(ylim=(-12, 372), yticks=[0, 180, 360])
        ax.set_ylabel(title)
        ax.margins(x=0.015)
    if course.bands:
        keys.append(key("range of the runs", BAND["color"], alpha=BAND["alpha"], lw=7))
    if observed:
        keys.append(key("observed", **OBSERVED))
    if curve.height_km.min() <= DRAG_KM + 1:
        keys.append(_drag_line(axes[0]))
    legend(figure, keys, [], "en")
    if fate := _fate(axes, course, satellite):
        figure.legend(handles=fate, loc="center", bbox_to_anchor=(0.5, 0.958), ncols=2)
    _year_axis(axes[-1])
    figure.align_ylabels()

    name = satellite.name if len(satellite.name) <= MAX_TITLE else satellite.name[:MAX_TITLE] + "…"
    start = f"a = {satellite.a_km:.0f} km, from {dates.iso(satellite.epoch, 'D')}"
    start += f", A/m = {curve.area_to_mass:.2g} m²/kg"
    title = ": ".join(filter(None, (label(satellite.id, name), start)))
    axes[0].set_title(title, parse_math=False, family=["STIXGeneral", "DejaVu Sans"])
    return figure


def _fate(axes: list[Axes], course: Course, satellite: Satellite) -> list[Line2D]:
    """Mark the re-entry and its window, and return their keys."""
    curve, keys = course.central, []
    if curve.reentry is not None:
        _plot(
            axes[0], dates.calendar_years(curve.reentry), curve.height_km[-1], clip_on=False, **DOWN
        )
        event = "re-entry" if curve.reentry >= satellite.epoch else f"at {REENTRY_KM} km"
        keys.append(key(f"{event}, {dates.iso(curve.reentry, 'D')}", **DOWN))
    if course.bands and curve.reentry_from is not None:
        last = course.band_dates[-1] if curve.reentry_to is None else curve.reentry_to
        for ax in axes:
            ax.axvspan(*dates.calendar_years(np.array([curve.reentry_from, last])), lw=0, **WINDOW)
        ends = (
            None if x is None else dates.iso(x, "D") for x in (curve.reentry_from, curve.reentry_to)
        )
        text = f"chance {curve.reentry_chance:.0%}; window {window_text(*ends)}"
        keys.append(key(text, WINDOW["color"], alpha=WINDOW["alpha"], lw=7))
    elif course.bands:
        keys.append(key("none of the runs re-enters in this span", BLACK, ls=""))
    return keys


def overview(satellites: list[Satellite], rows: list[Outlook]) -> Figure:
    """How far each perigee falls and each plane tilts, and when the re-entries come."""
    figure, (fall, tilt, count) = panels(1, 3, 3.7, width=10.5, left=0.9, top=0.45, wspace=0.32)
    chance = np.array(
        [1 if row.reentry and row.end < row.epoch else row.reentry_chance for row in rows]
    )
    start = np.array([[height_km(s.a_km, s.e), np.degrees(s.i)] for s in satellites])
    end = np.array([[row.lowest_height_km, row.i_deg] for row in rows])
    groups: dict[str, tuple[Any, dict[str, Any]]] = {
        "no run re-enters": (chance == 0, {"colour": BLUE, "marker": "o", "ms": 3, "mew": 0}),
        "chance under a half": (
            (chance > 0) & (chance < 0.5),
            {"colour": ORANGE, "marker": "^", "ms": 4, "mew": 0},
        ),
        "chance over a half": (
            chance >= 0.5,
            {"colour": VERMILION, "marker": "x", "ms": 3.5, "mew": 0.8},
        ),
    }
    for column, ax in enumerate((fall, tilt)):
        floor = REENTRY_KM if ax is fall else 0
        x, y = np.maximum(start[:, column], floor), np.maximum(end[:, column], floor)
        for chosen, look in groups.values():
            _plot(ax, x[chosen], y[chosen], ls="", **look)
    drag = _drag_line(fall)
    fall.set(xscale="log", yscale="log")
    fall.set(xlabel="perigee height at the epoch, km", ylabel="lowest perigee height, km")
    tilt.set(xlabel="$i$ at the epoch", ylabel="$i$ at the end")
    for name in ("xaxis", "yaxis"):
        _plain_log_ticks(getattr(fall, name))
        in_degrees(getattr(tilt, name))

    keys = [key(f"{name}: {x.sum():,}", ls="", **look) for name, (x, look) in groups.items()]
    legend(figure, [*keys, drag], [], "en")
    _reentries_so_far(count, rows)
    return figure


def _reentries_so_far(ax: Axes, rows: list[Outlook]) -> None:
    """By the central dates, between the counts by the two ends of the windows."""

    def years(*names: str) -> Floats:
        days = [getattr(row, name) for row in rows for name in names if getattr(row, name)]
        return np.sort(dates.calendar_years(np.array(days, dtype="datetime64[s]")))

    span = years("epoch", "end", "reentry_to")
    when = np.linspace(span[0], span[-1] + 1e-3, 1000)
    central, most, least = (
        years(name).searchsorted(when, "right")
        for name in ("reentry", "reentry_from", "reentry_to")
    )
    ax.plot(when, central, color=VERMILION, label="central dates")
    ax.fill_between(when, least, most, lw=0, label="their windows", **WINDOW)
    ax.set(ylabel="re-entries so far", ylim=(0, 1.05 * max(most[-1], central[-1]) + 1))
    ax.yaxis.set_major_locator(MaxNLocator(5, integer=True))
    ax.legend(loc="upper left", fontsize=9)
    _year_axis(ax, 4)


def errors(result: Hindcast) -> Figure:
    """The median errors of each model against the time since the start, a column for each class."""
    classes = list(result.planes)
    shared: dict[str, Any] = {"sharex": "col", "sharey": "row", "squeeze": False}
    width = max(7.0, 1.2 + 2.1 * len(classes))
    figure, axes = panels(
        2, len(classes), 5.2, width=width, left=1.1, hspace=0.08, wspace=0.08, **shared
    )
    for name, column in zip(classes, axes.T, strict=True):
        trials = [trial for trial in result.trials if trial.orbit_class == name]
        years = np.concatenate([trial.years for trial in trials])
        bins = np.round(years / max(years.max() / 20, min(1, years.max() / 5)))
        groups = [bins == n for n in np.unique(bins)]
        for model, look in MODELS.items():
            both = np.concatenate([trial.errors[model] for trial in trials], axis=1)
            for ax, values in zip(column, both, strict=True):
                medians = np.array([scoring.quantile(values[group], 0.5) for group in groups])
                medians[medians == 0] = np.nan
                _plot(ax, [years[group].mean() for group in groups], medians, ms=3, lw=1, **look)
        column[0].set_title(f"{name}: {len(trials)} object{'s' if len(trials) > 1 else ''}")
        column[1].set(xlabel="years from the first set", xlim=(0, None))
    for ax, title in zip(axes[:, 0], ("plane, degrees", "perigee height, km"), strict=True):
        ax.set(yscale="log", ylabel=f"median error of the\n{title}")
        _plain_log_ticks(ax.yaxis)
    figure.align_ylabels()
    legend(figure, [key(ms=4, **look) for look in MODELS.values()], [], "en")
    return figure


def _drag_line(ax: Axes) -> Line2D:
    """Drawn on an axis of heights, and labelled for the legend."""
    text = f"drag matters below {DRAG_KM} km"
    return ax.axhline(DRAG_KM, color=GREY, ls="--", lw=0.8, label=text)


def _values(curve: Forecast, name: str) -> Floats:
    return np.degrees(getattr(curve, name)) if name in "igh" else getattr(curve, name)


def _plot(ax: Axes, x: Any, y: Any, colour: str, **look: Any) -> None:
    ax.plot(x, y, color=colour, **look)


def _plain_log_ticks(axis: Any) -> None:
    low, high = axis.get_view_interval()
    axis.set_major_formatter(PLAIN)
    axis.set_minor_formatter(NullFormatter())
    if high < 20 * low:  # too short for powers of ten
        axis.set_major_locator(MaxNLocator(4))


def _year_axis(ax: Axes, most: int = 8) -> None:
    ax.xaxis.set_major_locator(MaxNLocator(most, steps=[1, 2, 5, 10], integer=True))
    ax.set_xlabel("year")
