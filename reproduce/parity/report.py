"""A whole run of the comparison: its pictures, and what it found."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from reproduce.drawing import style
from reproduce.octave import pool
from reproduce.output import Folder
from reproduce.parity import compare, picture
from reproduce.parity.compare import Comparison, Parting, Row
from reproduce.progress import Progress


@dataclass(frozen=True)
class Summary:
    """One figure, with the row of each solver that uses most of its limit."""

    figure: str
    curves: int
    comparisons: int
    failed: int
    converged: Row
    ode45: Row


@dataclass(frozen=True)
class Report:
    passed: bool
    octave: str
    sensitive: list[Parting]
    figures: list[Summary]
    rows: list[Row]

    @classmethod
    def of(cls, comparisons: list[Comparison], octave: str) -> "Report":
        rows = [row for comparison in comparisons for row in comparison.rows]
        return cls(
            all(row.passed for row in rows),
            octave,
            [parting for comparison in comparisons for parting in comparison.partings()],
            [_summary(comparison) for comparison in comparisons],
            rows,
        )


def run(
    names: list[str],
    out: Path,
    scripts: Path | None,
    timeout: float,
    progress: Progress,
) -> tuple[Report, list[Path]]:
    """Compare the figures, and save the picture of each while Octave works on the others."""
    comparisons, paths = {}, {}
    with pool.opened(len(names), scripts, timeout) as octaves:
        folder = Folder(out)
        progress("Octave and Python", 0)
        for comparison in compare.as_finished(compare.begin(names, octaves)):
            name = comparison.figure
            files = {f"parity-{name}.png": style.rendered(picture.draw, comparison)}
            (paths[name],) = folder.save(files, {"figure": name, "octave": octaves.version})
            comparisons[name] = comparison
            progress("Octave and Python", len(comparisons) / len(names))
    return Report.of([comparisons[n] for n in names], octaves.version), [paths[n] for n in names]


def _summary(comparison: Comparison) -> Summary:
    def used(row: Row) -> float:
        return row.difference / row.limit if row.difference is not None and row.limit else np.inf

    rows = comparison.rows
    return Summary(
        comparison.figure,
        sum(not curve.stepped for curve in comparison.python),
        len(rows),
        sum(not row.passed for row in rows),
        max((row for row in rows if row.solver == "converged"), key=used),
        max((row for row in rows if row.solver == "ode45"), key=used),
    )
