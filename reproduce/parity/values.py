"""Python's and Octave's numbers side by side, as a table."""

from collections.abc import Iterable
from itertools import zip_longest

from reproduce.curves import COLUMNS
from reproduce.curves.files import csv_bytes
from reproduce.parity.curves import FigureParity


def as_csv(comparison: FigureParity) -> bytes:
    """A row for each point of each curve. A cell is empty where a side has no value."""
    header = [f"{column}_{side}" for column in COLUMNS for side in ("python", "octave")]
    rows: list[Iterable] = [["solver", "curve", *header]]
    sides = comparison.python, comparison.octave
    for stepped, name in dict.fromkeys((x.stepped, x.name) for side in sides for x in side):
        namesakes = ([x for x in side if (x.stepped, x.name) == (stepped, name)] for side in sides)
        for pair in zip_longest(*namesakes):
            columns: list = [
                getattr(x, column).tolist() if x else [] for column in COLUMNS for x in pair
            ]
            solver = "ode45" if stepped else "converged"
            rows += ((solver, name, *point) for point in zip_longest(*columns))
    return csv_bytes(rows)
