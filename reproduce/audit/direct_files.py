"""The files of `threebody`."""

from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path

import numpy as np

from reproduce.audit import pictures
from reproduce.audit.direct_check import Check, check
from reproduce.drawing import style
from reproduce.output import Folder
from reproduce.solvers.threebody import Start


def produce(
    start: Start, years: float, out: Path, report: Callable[[float], None]
) -> tuple[Check, list[Path]]:
    folder = Folder(out)
    result = check(start, years, report)
    files = {
        "threebody.png": style.rendered(pictures.elements, result),
        "threebody.csv": _as_csv(result),
    }
    return result, folder.save(files, asdict(start) | {"years": years})


def _as_csv(result: Check) -> bytes:
    lines = ["curve,years,e,i,g,h"]
    for name, track in result.tracks().items():
        rows = np.column_stack([track.years, track.e, track.i, track.g, track.h]).tolist()
        lines += [",".join([name, *map(repr, row)]) for row in rows]
    return "\n".join([*lines, ""]).encode()
