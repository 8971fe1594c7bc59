"""Tables, JSON and progress. Text is never read as markup."""

import json
import math
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from reproduce.progress import Progress, silent


def table(headers: list[str], rows: Iterable[Iterable[str]], lines: bool = False) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Column, Table

    columns = [Column(header, overflow="fold") for header in headers]
    grid = Table(
        *columns,
        box=box.HORIZONTALS if lines else box.SIMPLE_HEAD,
        show_lines=lines,
        show_edge=False,
        pad_edge=False,
    )
    for row in rows:
        grid.add_row(*row)
    width = None if sys.stdout.isatty() else 200
    Console(markup=False, highlight=False, emoji=False, width=width).print(grid)


def as_json(value: Any) -> None:
    """Strict JSON: an infinite number becomes null, and a complex one [real, imaginary]."""

    def finite(item: Any) -> Any:
        if isinstance(item, dict):
            return {name: finite(field) for name, field in item.items()}
        if isinstance(item, complex):
            return finite([item.real, item.imag])
        if isinstance(item, list | tuple):
            return [finite(field) for field in item]
        return None if isinstance(item, float) and not math.isfinite(item) else item

    print(json.dumps(finite(value), indent=2, allow_nan=False))


def exact(x: float | complex | None) -> str:
    return "—" if x is None else f"{x:.15g}"


def small(x: float | None) -> str:
    return "—" if x is None else f"{x:.1e}"


def saved(paths: list[Path]) -> None:
    print("wrote", ", ".join(map(str, paths)))


@contextmanager
def progress() -> Iterator[Progress]:
    """Shown on standard error, if that is a terminal."""
    if not sys.stderr.isatty():
        yield silent
        return
    from rich.console import Console
    from rich.progress import BarColumn, TaskProgressColumn, TimeElapsedColumn
    from rich.progress import Progress as Bar

    columns = "{task.description}", BarColumn(), TaskProgressColumn(), TimeElapsedColumn()
    console = Console(stderr=True)
    bar = Bar(*columns, console=console, transient=True, redirect_stdout=False)
    task = bar.add_task("", total=1)

    def report(stage: str, part: float) -> None:
        bar.update(task, description=stage, completed=part)
        bar.start()  # only now: until the first report, the user may be typing the input

    try:
        yield report
    finally:
        bar.stop()
