"""`compare`."""

from pathlib import Path

import click

from reproduce.cli import options, printing
from reproduce.comparison import RTOL

FILE = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command()
@click.argument("left", type=FILE)
@click.argument("right", type=FILE)
@click.option(
    "--var",
    multiple=True,
    metavar="NAME[=NAME]",
    help="Compare only this variable, or the left's with the right's. Repeatable.",
)
@click.option(
    "--rtol",
    type=options.Quantity("rtol", "tolerance"),
    default=RTOL,
    show_default=True,
    help="Allowed difference, as a part of the value, or of a drawn curve's range.",
)
@click.option(
    "--atol",
    type=options.Quantity("atol", "tolerance"),
    default=0.0,
    show_default=True,
    help="Allowed on top of that.",
)
@click.option(
    "--only",
    type=click.Choice(["drawn", "variables"]),
    help="Compare only what is drawn, or only the variables.",
)
@click.option(
    "--ignore",
    multiple=True,
    metavar="NAME",
    help="Leave out this variable, drawing or printed passage, named as in the report. Repeatable.",
)
@click.option(
    "--answer",
    multiple=True,
    metavar="TEXT",
    help="The reply to the next prompt of each script. Repeatable.",
)
@click.option("--same-random", is_flag=True, help="Give both scripts the same random numbers.")
@click.option(
    "--converged", is_flag=True, help="Run both sides' adaptive solvers at tight tolerances."
)
@click.option(
    "--path",
    multiple=True,
    metavar="DIR",
    type=click.Path(path_type=Path),
    help="A folder in which both scripts find their functions and modules. Repeatable.",
)
@click.option("--strict", is_flag=True, help="Fail unless every result of LEFT was compared.")
@options.timeout("each script")
@options.as_json
@options.out
def compare(
    left: Path,
    right: Path,
    var: tuple[str, ...],
    rtol: float,
    atol: float,
    only: str | None,
    ignore: tuple[str, ...],
    answer: tuple[str, ...],
    same_random: bool,
    converged: bool,
    path: tuple[Path, ...],
    strict: bool,
    timeout: float,
    as_json: bool,
    out: Path,
) -> None:
    """Compare a script of your own with its port.

    LEFT is the original and RIGHT its port. Each is an Octave or MATLAB file (.m or .mlx), a Python
    script (.py), a notebook (.ipynb), or saved variables (.mat or .npz). The results of LEFT are
    what it draws, the numbers that it prints, and the variables that it does not read again. Each
    agrees, differs, or is listed as not compared.
    """
    from reproduce.comparison import report
    from reproduce.comparison.accounting.items import Choice
    from reproduce.comparison.comparing import Task, run
    from reproduce.comparison.judging.tolerance import Tolerance
    from reproduce.comparison.sides.side import Settings

    choice = Choice(Tolerance(rtol, atol), var, only, ignore)
    settings = Settings(timeout, answer, same_random, converged, path)
    with printing.progress() as progress:
        result = run(Task((left, right), choice, settings, strict), out, progress)
    for error in result.errors:
        click.echo(f"reproduce: {error}", err=True)
    if as_json:
        printing.as_json(report.as_fields(result))
    else:
        print(report.as_text(result))
    raise click.exceptions.Exit(0 if result.passed else 1)


COMMANDS = (compare,)
