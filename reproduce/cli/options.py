"""Options that several commands share. Numbers are held to the model's own rules."""

from pathlib import Path
from typing import Any

import click

from reproduce.model.domain import number
from reproduce.model.units import MODELS


class Quantity(click.ParamType):
    name = "number"

    def __init__(self, rule: str) -> None:
        self.rule = rule

    def convert(self, value: Any, param: Any, ctx: Any) -> float:
        try:
            return number(self.rule, value)
        except ValueError as error:
            self.fail(str(error), param, ctx)


def choice(flag: str, values: list[str], text: str) -> Any:
    """An option whose default is the first of its values."""
    kind = click.Choice(values, case_sensitive=False)
    return click.option(flag, type=kind, default=values[0], show_default=True, help=text)


out = click.option(
    "--out",
    type=click.Path(path_type=Path),
    default="out",
    metavar="DIR",
    show_default=True,
    help="Folder for the files.",
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON and nothing else.")
e0 = click.option("--e0", type=Quantity("e0"), required=True, help="Eccentricity, in [0, 1).")
i0 = click.option(
    "--i0", type=Quantity("i0_deg"), required=True, help="Inclination to the Moon's orbit, degrees."
)
g0 = click.option(
    "--g0", type=Quantity("g0_deg"), default=0.0, help="Argument of perigee, degrees.  [default: 0]"
)
k = click.option("--k", type=Quantity("k"), help="The parameter k; or give --a-km.")
model = choice("--model", list(MODELS), "What ties k and τ1 to kilometres and years.")


def a_km(required: bool = False) -> Any:
    return click.option("--a-km", type=Quantity("a_km"), required=required, help="Semi-major axis.")
