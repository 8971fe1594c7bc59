"""Options that several commands share. Numbers must meet the model's own rules."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from reproduce.errors import BadInput
from reproduce.model.domain import number
from reproduce.model.units import MODELS
from reproduce.octave import TIMEOUT_S


class Quantity(click.ParamType):
    name = "number"

    def __init__(self, quantity: str, rule: str | None = None) -> None:
        self.quantity, self.rule = quantity, rule

    def convert(self, value: Any, param: Any, ctx: Any) -> float:
        if re.fullmatch(r"[-+]?[\d.]*,[\d.,]*\d(e[-+]?\d+)?", str(value), re.IGNORECASE):
            advice = f"use a decimal point, not a comma, and no separator of thousands: {value!r}"
            self.fail(advice, param, ctx)
        try:
            return number(self.quantity, value, self.rule)
        except BadInput as error:
            self.fail(str(error), param, ctx)


def choice(flag: str, values: list[str], text: str) -> Any:
    """An option with one value, by default the first. Of several, the last counts, with a word."""

    def last(_: Any, __: Any, given: tuple[str, ...]) -> str:
        if len(set(given)) > 1:
            click.echo(f"reproduce: {flag} takes one value; using {given[-1]}", err=True)
        return given[-1]

    return _choice(flag, values, text, last)


def choices(flag: str, values: list[str], text: str) -> Any:
    """An option that may be repeated."""
    return _choice(flag, values, f"{text} Repeatable.", lambda _, __, x: tuple(dict.fromkeys(x)))


def _choice(flag: str, values: list[str], text: str, callback: Callable) -> Any:
    kind = click.Choice(values, case_sensitive=False)
    text += f"  [default: {values[0]}]"
    return click.option(
        flag, type=kind, multiple=True, default=values[:1], callback=callback, help=text
    )


out = click.option(
    "--out",
    type=click.Path(path_type=Path),
    default="out",
    metavar="DIR",
    show_default=True,
    help="Folder for the files.",
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON and nothing else.")
encoding = click.option(
    "--encoding", help="Of the file.  [default: UTF-8, UTF-16 or cp1251, as found]"
)
e0 = click.option("--e0", type=Quantity("e0"), required=True, help="Eccentricity, in [0, 1).")
i0 = click.option(
    "--i0", type=Quantity("i0_deg"), required=True, help="Inclination to the Moon's orbit, degrees."
)
g0 = click.option(
    "--g0", type=Quantity("g0_deg"), default=0.0, help="Argument of perigee, degrees.  [default: 0]"
)
k = click.option("--k", type=Quantity("k"), help="The parameter k; or give --a-km.")
model = choice(
    "--model", list(MODELS), "What ties k and τ1 to kilometres and years. Both are idealised."
)


def timeout(of: str) -> Any:
    text = f"Seconds allowed for {of}."
    return click.option(
        "--timeout", type=Quantity("timeout"), default=TIMEOUT_S, show_default=True, help=text
    )


def a_km(required: bool = False) -> Any:
    return click.option("--a-km", type=Quantity("a_km"), required=required, help="Semi-major axis.")
