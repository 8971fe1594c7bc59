"""A table of orbits in, and the same rows out with their cycles."""

import csv
from typing import TextIO

import numpy as np

from reproduce.errors import BadInput
from reproduce.model.domain import fault
from reproduce.model.units import MODELS
from reproduce.orbits.table import COLUMNS, REPORT_EVERY, Table
from reproduce.progress import Progress, silent
from reproduce.solvers.integrals.cycles import CHUNK, cycle
from reproduce.tables import numerals
from reproduce.tables.delimited import as_text

RESULTS = ("e_min", "e_max", "period", "regime")
MAX_FAULTS_SHOWN = 5


def survey(table: Table, model: str, out: TextIO, report: Progress = silent) -> None:
    """Write every row as CSV, or nothing if a cell is bad. Earlier results are replaced."""
    numeric = {name: n for n, name in enumerate(table.header) if name in COLUMNS and name != "name"}
    marks = numerals.decimal_marks(row[n] for row in table.rows.values() for n in numeric.values())
    orbits, rows, faults = [], [], []
    for done, (row_number, cells) in enumerate(table.rows.items()):
        if done % REPORT_EVERY == 0:
            report("checking", 0.2 + 0.45 * done / len(table.rows))
        try:
            texts = _numbers({name: cells[n] for name, n in numeric.items()}, marks)
        except BadInput as error:
            faults.append(f"row {row_number}, {error}")
            continue
        k = float(texts["k"]) if "k" in texts else MODELS[model].k(float(texts["a_km"]))
        orbits.append((float(texts["e0"]), float(texts["i0_deg"]), float(texts["g0_deg"]), k))
        pairs = zip(table.header, cells, strict=True)
        rows.append(
            [
                texts.get(name) or as_text(cell, name == "name")
                for name, cell in pairs
                if name not in RESULTS
            ]
        )
    if faults:
        if (more := len(faults) - MAX_FAULTS_SHOWN) > 0:
            faults[MAX_FAULTS_SHOWN:] = [f"and {more} more rows"]
        raise BadInput("; ".join(faults))
    if not orbits:
        raise BadInput("the table has a header but no orbits")

    writer = csv.writer(out, lineterminator="\n")
    writer.writerow([*(as_text(name) for name in table.header if name not in RESULTS), *RESULTS])
    for first in range(0, len(rows), CHUNK):
        report("computing", 0.65 + 0.35 * first / len(rows))
        part = slice(first, first + CHUNK)
        e0, i0, g0, k_values = np.array(orbits[part]).T
        cycles = cycle(e0, np.radians(i0), np.radians(g0), k=k_values)
        results = zip(*(getattr(cycles, name).tolist() for name in RESULTS), strict=True)
        writer.writerows([*row, *result] for row, result in zip(rows[part], results, strict=True))


def _numbers(cells: dict[str, str], marks: set[str]) -> dict[str, str]:
    """One row's numbers in standard form, with exactly one of k and a_km."""
    if "k" in cells and "a_km" in cells:
        if bool(cells["k"]) == bool(cells["a_km"]):
            raise BadInput("columns k and a_km: fill exactly one of them")
        del cells["a_km" if cells["k"] else "k"]
    texts = {}
    for name, cell in cells.items():
        try:
            bare = cell.removesuffix("°").rstrip() if name.endswith("_deg") else cell
            texts[name] = numerals.standard(bare, marks, thousands=name == "a_km")
            if why := fault(name, float(texts[name])):
                raise BadInput(why)
        except BadInput as error:
            raise BadInput(f"column {name}: {error}") from None
    return texts
