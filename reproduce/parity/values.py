"""Python's and Octave's numbers side by side, as a table."""

from itertools import zip_longest

from reproduce.curves import COLUMNS
from reproduce.parity.curves import Comparison


def as_csv(comparison: Comparison) -> bytes:
    """A row for each point of each of our curves. A cell is empty where a side has no value."""
    header = [f"{column}_{side}" for column in COLUMNS for side in ("python", "octave")]
    lines = [",".join(["solver", "curve", *header])]
    octave = {curve.label: curve for curve in comparison.octave}
    for ours in comparison.python:
        theirs, solver = octave.get(ours.label), "ode45" if ours.stepped else "converged"
        columns = [
            map(repr, getattr(side, column).tolist() if side else [])
            for column in COLUMNS
            for side in (ours, theirs)
        ]
        lines += (",".join([solver, ours.name, *x]) for x in zip_longest(*columns, fillvalue=""))
    return "\n".join([*lines, ""]).encode()
