"""`compare`."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

import click

from reproduce.cli import options, printing
from reproduce.parity.scripts import RTOL

if TYPE_CHECKING:
    from reproduce.parity.scripts.comparison import Comparison
    from reproduce.parity.scripts.variables import Verdict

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
    help="Allowed difference, as a part of the value, or of its column's median size if larger.",
)
@click.option(
    "--atol",
    type=options.Quantity("atol", "tolerance"),
    default=0.0,
    show_default=True,
    help="Allowed on top of that.",
)
@options.timeout("each script")
@options.as_json
@options.out
def compare(
    left: Path,
    right: Path,
    var: tuple[str, ...],
    rtol: float,
    atol: float,
    timeout: float,
    as_json: bool,
    out: Path,
) -> None:
    """Compare the variables of two scripts of your own.

    LEFT and RIGHT are each an Octave or MATLAB script (.m), a Python script (.py), or saved
    variables (.mat or .npz). Numeric variables with the same name are compared.
    """
    from reproduce.parity.scripts.comparison import run
    from reproduce.parity.scripts.variables import Tolerance

    with printing.progress() as report:
        result = run((left, right), var, Tolerance(rtol, atol), timeout, out, report)
    if as_json:
        variables = [asdict(v) | {"passed": v.passed} for v in result.variables]
        others = [{"name": name, "reason": why} for name, why in result.not_compared.items()]
        printing.as_json({"passed": result.passed, "variables": variables, "not_compared": others})
    else:
        _print(result)
    raise click.exceptions.Exit(0 if result.passed else 1)


def _print(result: "Comparison") -> None:
    printing.table(
        ["variable", "size", "differs most at", "left", "right", "difference", "verdict"],
        (
            [
                *(v.name, _sizes(v), ", ".join(map(str, v.at or ["—"]))),
                *(printing.exact(v.left), printing.exact(v.right), printing.small(v.difference)),
                v.verdict,
            ]
            for v in result.variables
        ),
    )
    print()
    failures = [variable for variable in result.variables if not variable.passed]
    for variable in failures:
        print(f"{variable.name}: {_fault(variable)}")
    for reason in dict.fromkeys(result.not_compared.values()):
        names = [name for name, why in result.not_compared.items() if why == reason]
        print(f"Not compared, {reason}: {', '.join(names)}")
    printing.saved(result.paths)
    count = len(result.variables)
    outcome = f"FAILED: {len(failures)} of" if failures else "Passed:"
    print(f"{outcome} {count} variable{'s' * (count > 1)}.")


def _sizes(v: "Verdict") -> str:
    shapes = dict.fromkeys((v.left_shape, v.right_shape))
    return " and ".join("×".join(map(str, shape)) for shape in shapes)


def _fault(v: "Verdict") -> str:
    if v.verdict == "shape":
        found = f"the sizes are {_sizes(v)}"
        found += f", and the values differ from row {v.first_row}" if v.first_row else ""
    elif v.left_shape == (1,):
        found = "the values differ"
    else:
        found = f"the values first differ at row {v.first_row}, and {v.differing:,} do in all"
    found += "; one side has NaN where the other has none" if v.verdict == "NaN" else ""
    return f"{found}. Likely cause: {v.cause}." if v.cause else f"{found}."


COMMANDS = (compare,)
