"""`parity`."""

from dataclasses import asdict
from pathlib import Path

import click

from reproduce.cli import options, printing
from reproduce.figures import COMPUTED, select
from reproduce.octave import TIMEOUT_S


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
    names = select(figures or ("all",), COMPUTED)

    from reproduce.figures import style
    from reproduce.octave import picture, session
    from reproduce.octave.parity import compare
    from reproduce.output import Folder

    rows, partings, paths = [], [], []
    with printing.progress() as report, session.opened(scripts, timeout) as octave:
        folder = Folder(out)
        for n, name in enumerate(names):
            report(f"{name} in Octave and Python", n / len(names))
            comparison = compare(name, octave)
            rows += comparison.rows
            partings += comparison.partings()
            with style.applied():
                files = {f"parity-{name}.png": style.encode(picture.draw(comparison))}
            paths += folder.save(files, {"figure": name, "octave": octave.version})

    failed = sum(row.verdict != "pass" for row in rows)
    if as_json:
        summary = {"passed": not failed, "octave": octave.version, "sensitive": partings}
        printing.as_json(summary | {"rows": [asdict(row) for row in rows]})
    else:
        headers = ["figure", "solver", "curve", "variable", "difference", "limit", "verdict"]
        printing.table(
            [*headers, "Python s", "Octave s"],
            (
                [r.figure, r.solver, r.curve, r.variable]
                + ["—" if x is None else f"{x:.1e}" for x in (r.difference, r.limit)]
                + [r.verdict, f"{r.python_seconds:.3f}", f"{r.octave_seconds:.3f}"]
                for r in rows
            ),
        )
        print("\nTimes are for all of a figure's curves by one solver.")
        for p in partings:
            apart, nudged = (
                "never" if step is None else f"at step {step}"
                for step in (p["from_octave"], p["from_nudged"])
            )
            print(
                f"{p['figure']} {p['curve']}: ode45 magnifies rounding, so {p['compared']} of its "
                f"{p['steps']} steps are judged. It parts from Octave {apart}, and from itself "
                f"with the last bits of i0 changed {nudged}."
            )
        printing.saved(paths)
        outcome = f"FAILED: {failed} of" if failed else "passed all"
        print(f"Parity with Octave {octave.version} {outcome} {len(rows)} comparisons.")
    raise click.exceptions.Exit(1 if failed else 0)


COMMANDS = (parity,)
