"""`orbit`, `map` and `survey`."""

import io
import math
import sys
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

import click

from reproduce.cli import options, printing
from reproduce.model.units import CAVEATS

if TYPE_CHECKING:
    from reproduce.orbits.summary import Summary

MAX_MAP_SIZE = 2000


@click.command()
@options.e0
@options.i0
@options.g0
@options.k
@options.a_km()
@options.model
@click.option("--until", type=options.Quantity("until"), help="τ1 to draw.  [default: 3 periods]")
@click.option("--years", type=options.Quantity("years"), help="The same in years.")
@options.as_json
@options.out
def orbit(
    e0: float,
    i0: float,
    g0: float,
    k: float | None,
    a_km: float | None,
    model: str,
    until: float | None,
    years: float | None,
    as_json: bool,
    out: Path,
) -> None:
    """Describe and draw one orbit of an idealised model."""
    from reproduce.orbits.files import save_orbit
    from reproduce.orbits.summary import size_and_k, summarise

    a_km, k = size_and_k(k, a_km, model)
    summary = summarise(e0, i0, g0, k, a_km, model)
    until = summary.span(until, years)
    path, paths = save_orbit(summary, until, out)
    if as_json:
        printing.as_json(asdict(summary) | {"note": CAVEATS[model]})
        return
    for label, text in _describe(summary).items():
        print(f"{label:16}{text}")
    print(CAVEATS[model])
    if abs(until) / summary.period > path.e.size / 10:
        print(f"The {path.e.size:,} saved samples are too few to resolve so many periods.")
    printing.saved(paths)


def _describe(s: "Summary") -> dict[str, str]:
    lines = {
        "k": f"{s.k:.6g}",
        "a": f"{s.a_km:.0f} km" if s.a_km else "none between the Earth and the Moon has this k",
        "regime of g": s.regime,
        "e": f"{s.e_min:.9g} to {s.e_max:.9g}",
        "i": f"{s.i_min_deg:.9g}° to {s.i_max_deg:.9g}°",
        "period of e": f"{s.period:.7g} in τ1" if math.isfinite(s.period) else "infinite",
    }
    if s.period_years is not None and math.isfinite(s.period):
        lines["period of e"] += f", {s.period_years:.5g} years"
    if s.perigee_min_km is not None:
        lines["lowest perigee"] = f"{s.perigee_min_km:.0f} km from the Earth's centre"
        lines["impact"] = "none"
    if s.impact_tau1 is not None:
        when = f"after {s.impact_years:.5g} years (τ1 = {s.impact_tau1:.6g})"
        lines["impact"] = when if s.impact_tau1 else "at once: the perigee starts inside the Earth"
    return lines


@click.command("map")
@options.k
@options.a_km()
@options.model
@options.e0
@click.option(
    "--size",
    type=click.IntRange(2, MAX_MAP_SIZE),
    default=500,
    show_default=True,
    help="Cells along each side.",
)
@options.out
def regime_map(
    k: float | None, a_km: float | None, model: str, e0: float, size: int, out: Path
) -> None:
    """Draw e_max, the period and the regime over (i0, g0)."""
    from reproduce.orbits.files import save_map
    from reproduce.orbits.summary import size_and_k

    k = size_and_k(k, a_km, model)[1]
    paths = save_map(k, e0, size, a_km, model, out)
    if a_km:
        print(f"k = {k:.6g}\n{CAVEATS[model]}")
    printing.saved(paths)


@click.command()
@click.argument("file", type=click.File("rb"))
@options.model
@options.encoding
def survey(file: BinaryIO, model: str, encoding: str | None) -> None:
    """Add e_min, e_max, period and regime to a table of orbits.

    FILE, or - for standard input, has the columns e0, i0_deg, g0_deg, and k or a_km. The result
    is CSV on standard output.
    """
    from reproduce.orbits import survey, table

    result = io.StringIO()  # held back, so that it does not run into the progress bar
    with printing.progress() as report:
        orbits = table.read(file, encoding, report)
        survey.survey(orbits, model, result, report)
    sys.stdout.write(result.getvalue())
    for note in orbits.notes:
        print(note, file=sys.stderr)
    if "a_km" in orbits.header:
        print(CAVEATS[model], file=sys.stderr)


COMMANDS = (orbit, regime_map, survey)
