"""Score `compare` both ways: the true ports that it passes, and the slips that it catches.

    python benchmarks/pairs.py OCTAVE_FOLDER [PYTHON_FOLDER]     files of the same name are pairs
    python benchmarks/pairs.py CLONES --list benchmarks/public-pairs.csv

The scripts are run, so read them first. They run in a copy of the folder.
"""

import argparse
import csv
import os
import shutil
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import slips
from reproduce.comparison import advice, report
from reproduce.comparison.accounting.items import Choice
from reproduce.comparison.comparing import judged, side_of
from reproduce.comparison.findings import Findings
from reproduce.comparison.sides.side import Settings, Side
from reproduce.errors import BadInput, ComputationError

FULL, PART, FAILED, NOTHING, STOPPED = "passed", "in part", "failed", "refused", "did not run"
MAX_TRIES = 8  # for each slip that is wanted, since most change nothing that is shown


class Pair(NamedTuple):
    left: Path
    right: Path
    path: tuple[Path, ...] = ()
    port: str = "unread"  # "true", or what is wrong with it


class Run(NamedTuple):
    outcome: str
    words: str
    found: Findings
    left: Side | None = None
    right: Side | None = None


def by_name(octave: Path, python: Path) -> Iterator[Pair]:
    """Of several ports with the name, the one whose folder is named most like the script's."""
    ports = [*sorted(python.rglob("*.ipynb")), *sorted(python.rglob("*.py"))]
    for script in sorted([*octave.rglob("*.m"), *octave.rglob("*.mlx")]):
        if alike := [port for port in ports if port.stem.lower() == script.stem.lower()]:
            yield Pair(
                script,
                min(alike, key=lambda x: (x.parent.name != script.parent.name, len(x.parts))),
            )


def from_list(file: Path, clones: Path) -> Iterator[Pair]:
    for row in csv.DictReader(file.read_text(encoding="utf-8").splitlines()):
        if (clone := clones / row["repository"].partition("/")[2]).is_dir():
            path = tuple(clone / folder for folder in row["path"].split())
            yield Pair(clone / row["left"], clone / row["right"], path, row["port"])


def run(pair: Pair, settings: Settings, left: Side | None = None) -> Run:
    right = None
    try:
        left = left or side_of(pair.left, settings)
        if left.failure:
            return Run(STOPPED, left.failure, Findings())
        right = side_of(pair.right, settings)
        found = judged((left, right), (pair.left, pair.right), Choice())
    except ComputationError as error:
        return Run(STOPPED, str(error), Findings())
    except BadInput as error:
        return Run(NOTHING if right else STOPPED, str(error), Findings(), left, right)
    outcome = (
        STOPPED if found.errors else FAILED if found.failed else FULL if found.complete else PART
    )
    return Run(outcome, "; ".join(found.errors) or report.last_line(found), found, left, right)


def as_advised(pair: Pair, settings: Settings) -> tuple[Run, Settings]:
    """With the options that the report suggests, if it does."""
    first = run(pair, settings)
    if first.outcome not in (PART, FAILED) or not (first.left and first.right):
        return first, settings
    advised = settings._replace(**advice.options_that_apply((first.left, first.right), settings))  # type: ignore[arg-type]
    if advised == settings:
        return first, settings
    second = run(pair, advised)
    return (first, settings) if second.outcome == STOPPED else (second, advised)


def slipped(pair: Pair, settings: Settings, before: Run, count: int) -> Iterator[tuple[str, str]]:
    """What became of each slip that changes a plain run, and the line with it."""
    plain = slips.plain_run(pair.right, pair.path, settings.timeout)
    if not plain or plain != slips.plain_run(pair.right, pair.path, settings.timeout):
        return
    for slip in slips.shuffled([*map(Path, plain["files"])], pair.left.name)[: MAX_TRIES * count]:
        original = slip.file.read_bytes()
        slip.file.write_bytes(text := slip.planted())
        try:
            now = slips.plain_run(pair.right, pair.path, settings.timeout / 4)
            after = (
                run(pair, settings, before.left)
                if now and now["digest"] != plain["digest"]
                else None
            )
        finally:
            slip.file.write_bytes(original)
        if after:
            is_unseen = after.outcome in (FULL, PART) and {*after.found.missed} <= {
                *before.found.missed
            }
            line = text.splitlines()[slip.line - 1].decode().strip()
            where = f"{slip.file.name}:{slip.line}:{slip.start}"
            yield "unseen" if is_unseen else after.outcome, f"{where} {slip.new.decode()} in {line}"
            if not (count := count - 1):
                return


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--list", type=Path, help="CSV: repository, left, right, path, port")
    parser.add_argument("--slips", type=int, default=4, help="in each port that passes")
    parser.add_argument("--answers", type=Path, help="CSV: a script's name, then its answers")
    parser.add_argument("--timeout", type=float, default=120)
    given = parser.parse_args()
    rows = csv.reader(given.answers.read_text().splitlines() if given.answers else [])
    answers = {row[0].lower(): tuple(row[1:]) for row in rows if row}
    os.environ["PYTHONDONTWRITEBYTECODE"] = "1"  # a slip may leave a file's size and time alone

    outcomes: dict[str, Counter[str]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        copies = [
            Path(scratch, str(n), folder.resolve().name) for n, folder in enumerate(given.folders)
        ]
        for folder, copy in zip(given.folders, copies, strict=True):
            shutil.copytree(folder, copy, ignore=shutil.ignore_patterns(".git", "__pycache__"))
        pairs = from_list(given.list, copies[0]) if given.list else by_name(copies[0], copies[-1])
        for pair in pairs:
            settings = Settings(
                given.timeout, answers.get(pair.left.stem.lower(), ()), path=pair.path
            )
            result, settings = as_advised(pair, settings)
            words = result.words.replace(str(pair.left.parent), "").replace(
                str(pair.right.parent), ""
            )
            print(f"{pair.left.stem} ({pair.port}): {result.outcome}. {words[:200]}", flush=True)
            group = f"{pair.port if pair.port in ('true', 'unread') else 'other'} ports"
            outcomes.setdefault(group, Counter())[result.outcome] += 1
            if given.slips and result.outcome in (FULL, PART) and pair.right.suffix == ".py":
                for outcome, line in slipped(pair, settings, result, given.slips):
                    outcomes.setdefault(f"slips in ports that had: {result.outcome}", Counter())[
                        outcome
                    ] += 1
                    if outcome == "unseen":
                        print(f"    unseen: {line}", flush=True)
    if not outcomes:
        sys.exit("no pair was found")
    for group, counts in outcomes.items():
        print(f"{counts.total()} {group}:", ", ".join(f"{n} {x}" for x, n in counts.most_common()))


if __name__ == "__main__":
    main()
