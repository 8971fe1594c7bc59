"""Tables, JSON and progress. Text is never read as markup."""

import json
import math
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any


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
    width = None if sys.stdout.isatty() else 160
    Console(markup=False, highlight=False, emoji=False, width=width).print(grid)


def as_json(value: Any) -> None:
    """Strict JSON: an infinite number becomes null."""

    def finite(item: Any) -> Any:
        if isinstance(item, dict):
            return {name: finite(field) for name, field in item.items()}
        if isinstance(item, list | tuple):
            return [finite(field) for field in item]
        return None if isinstance(item, float) and not math.isfinite(item) else item

    print(json.dumps(finite(value), indent=2, allow_nan=False))


def saved(paths: list[Path]) -> None:
    print("wrote", ", ".join(map(str, paths)))


@contextmanager
def progress() -> Iterator[Callable[[str, float], None]]:
    """A function of the present stage and the part done, shown on a terminal's standard error."""
    if not sys.stderr.isatty():
        yield lambda stage, part: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeElapsedColumn

    columns = "{task.description}", BarColumn(), TaskProgressColumn(), TimeElapsedColumn()
    console = Console(stderr=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("starting", total=1)
        yield lambda stage, part: bar.update(task, description=stage, completed=part)
