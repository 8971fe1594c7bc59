"""`parity`."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

import click

from reproduce.cli import options, printing
from reproduce.figures import SKETCHES, select
from reproduce.octave import TIMEOUT_S

if TYPE_CHECKING:
    from reproduce.parity.compare import Row
    from reproduce.parity.report import Report


@click.command()
@click.argument("figures", nargs=-1)
@options.as_json
@options.out
@click.option(
    "--scripts",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="Your own copy of reference_octave, to check in its place.",
)
@click.option(
    "--timeout",
    type=options.Quantity("timeout"),
    default=TIMEOUT_S,
    show_default=True,
    help="Seconds allowed for each Octave call.",
)
def parity(
    figures: tuple[str, ...], as_json: bool, out: Path, scripts: Path | None, timeout: float
) -> None:
    """Compare Python with live Octave on FIGURES (default: all)."""
    names = select(figures or ("all",), {n: f"{n} is a sketch, with no solver" for n in SKETCHES})

    from reproduce.parity.report import run

    with printing.progress() as progress:
        report, paths = run(names, out, scripts, timeout, progress)
    if as_json:
        printing.as_json(asdict(report))
    else:
        _print_rows(report.rows)
        print("\nTimes are for all of a figure's curves by one solver.")
        _print_partings(report)
        printing.saved(paths)
        _print_summary(report)
    raise click.exceptions.Exit(0 if report.passed else 1)


def _print_rows(rows: list["Row"]) -> None:
    headers = ["figure", "solver", "curve", "variable", "difference", "limit", "verdict"]
    printing.table(
        [*headers, "Python s", "Octave s"],
        (
            [
                *(r.figure, r.solver, r.curve, r.variable, _small(r.difference), _small(r.limit)),
                *(r.verdict, f"{r.python_seconds:.3f}", f"{r.octave_seconds:.3f}"),
            ]
            for r in rows
        ),
    )


def _print_partings(report: "Report") -> None:
    for p in report.sensitive:
        apart, nudged = (
            "never" if step is None else f"at step {step}"
            for step in (p.from_octave, p.from_nudged)
        )
        print(
            f"{p.figure} {p.curve}: ode45 magnifies rounding, so {p.compared} of its {p.steps} "
            f"steps are judged. It parts from Octave {apart}, and from itself with the last bits "
            f"of i0 changed {nudged}."
        )


def _print_summary(report: "Report") -> None:
    print("\nThe differences that come nearest to their limits:")
    printing.table(
        ["figure", "comparisons", "converged", "limit", "step for step", "limit", "verdict"],
        (
            [
                *(s.figure, str(s.comparisons)),
                *(_small(s.converged.difference), _small(s.converged.limit)),
                *(_small(s.ode45.difference), _small(s.ode45.limit)),
                f"{s.failed} FAILED" if s.failed else "pass",
            ]
            for s in report.figures
        ),
    )
    failures = [row for row in report.rows if not row.passed]
    if failures:
        print("\nThe failures again:")
        _print_rows(failures)
    outcome = f"FAILED: {len(failures)} of" if failures else "passed all"
    print(f"Parity with Octave {report.octave} {outcome} {len(report.rows)} comparisons.")


def _small(x: float | None) -> str:
    return "—" if x is None else f"{x:.1e}"


COMMANDS = (parity,)
