"""A whole run of `compare`, from its two files to the verdict."""

import math
import os
import threading
import warnings
from collections.abc import Callable, Iterable
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from reproduce.comparison import RTOL, advice, notes, report
from reproduce.comparison.accounting import listing, rule
from reproduce.comparison.accounting.flow import Flow
from reproduce.comparison.accounting.items import Choice, Status
from reproduce.comparison.fig import reading as fig
from reproduce.comparison.findings import Findings
from reproduce.comparison.judging.tolerance import Tolerance
from reproduce.comparison.octave import running as octave
from reproduce.comparison.python import notebook
from reproduce.comparison.python import running as python
from reproduce.comparison.reasons import Reason
from reproduce.comparison.sides import origins, record, saved
from reproduce.comparison.sides.side import Origin, Settings, Side
from reproduce.errors import BadInput, ComputationError, TimedOut
from reproduce.octave import MAX_TIMEOUT_S, TIMEOUT_S
from reproduce.output import Folder
from reproduce.progress import Progress, silent

RUNNERS = {".m": octave.run, ".mlx": octave.run, ".py": python.run, ".ipynb": python.run}
# Twins that are in doubt for these reasons may have nothing to do with one another.
SETTLE_NOTHING = (
    Reason.OTHER_WORDS,
    Reason.HOLDS_CLOCK,
    Reason.BY_PRODUCT,
    Reason.INDEX,
    Reason.LOOKS,
    Reason.UNUSED,
)


class Task(NamedTuple):
    """Two files, and how they are to be run and compared."""

    files: tuple[Path, Path]
    choice: Choice
    settings: Settings
    strict: bool = False
    save: Path | None = None  # where the command line keeps it as a check

    def options(self) -> dict[str, Any]:
        """By the names of `compare`'s arguments."""
        (left, right), choice, settings, strict, _ = self
        given: dict[str, Any] = {"left": str(left), "right": str(right), "var": choice.var}
        given |= choice.tolerance._asdict() | {"only": choice.only, "ignore": choice.ignore}
        given |= {"answer": settings.answers, "same_random": settings.same_random, "strict": strict}
        return given | {"converged": settings.converged, "path": [*map(str, settings.path)]}


class Comparison(Findings):
    """True if it passed. It prints as the report that the command line shows."""

    timed_out = False

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        return "\n".join([*self.errors, report.as_text(self)])


def compare(
    left: str | os.PathLike,
    right: str | os.PathLike,
    *,
    var: str | Iterable[str] = (),
    only: str | None = None,
    ignore: str | Iterable[str] = (),
    rtol: float = RTOL,
    atol: float = 0.0,
    answer: str | float | Iterable[str | float] = (),
    same_random: bool = False,
    timeout: float = TIMEOUT_S,
    out: str | os.PathLike | None = None,
    strict: bool = False,
    converged: bool = False,
    path: str | os.PathLike | Iterable[str | os.PathLike] = (),
) -> Comparison:
    """Run a script and its port, and compare what the first draws, prints and computes.

    `assert compare("fig.m", "fig.py", strict=True)` is a whole test. The scripts run with your
    rights.

    Parameters
    ----------
    left, right : path
        The original and its port: each a .m, .mlx, .py or .ipynb file, or a saved .mat, .npz
        or .fig file. The original may also be the record of a saved check.
    var : str or list of str
        Compare only these variables. "Y=y" pairs the left's Y with the right's y.
    only : "drawn" or "variables"
        Compare only that.
    ignore : str or list of str
        Variables, drawings and printed passages to leave out, by name.
    rtol, atol : float
        The allowed difference: a part of the value or of the curve's range, plus atol.
    answer : str or list
        The replies to each script's prompts, in order.
    same_random : bool
        Give both scripts the same random numbers.
    timeout : float
        Seconds allowed for each script.
    out : path
        A folder for compare.png and what each side printed. By default nothing is written.
    strict : bool
        Pass only if every result of the original was compared. Otherwise a pass in part warns.
    converged : bool
        Run both sides' adaptive solvers at tight tolerances.
    path : path or list of paths
        More folders in which both scripts find their functions and modules.

    Returns
    -------
    Comparison
        True if it passed, and shown as a report. It has `passed`, `complete`, `drawn`, `printed`,
        `variables`, `errors` and `notes`. If there is no result to compare, ValueError is raised
        instead, and if a script times out or fails before it has any, RuntimeError.

    Examples
    --------
    >>> import pathlib, tempfile
    >>> from reproduce import compare
    >>> folder = pathlib.Path(tempfile.mkdtemp())
    >>> _ = (folder / "loop.py").write_text("total = sum(n * n for n in range(11))")
    >>> _ = (folder / "formula.py").write_text("n = 10; total = n * (n + 1) * (2 * n + 1) / 6")
    >>> bool(compare(folder / "loop.py", folder / "formula.py", strict=True))
    True
    """
    task = Task(
        (Path(left), Path(right)),
        Choice(
            Tolerance(_number("rtol", rtol), _number("atol", atol)),
            _words(var),
            only,
            _words(ignore),
        ),
        Settings(
            _number("timeout", timeout),
            _words(answer),
            same_random,
            converged,
            tuple(map(Path, _words(path))),
        ),
        strict,
    )
    result = run(task, None if out is None else Path(out))
    if result.timed_out:
        raise TimedOut(repr(result))
    if result.passed and not result.complete:
        warnings.warn(report.last_line(result), stacklevel=2)
    return result


def _number(name: str, value: Any) -> float:
    try:
        number = float(value)
    except (TypeError, ValueError):
        raise BadInput(f"{name} must be a single number, got {value!r}") from None
    if not 0 <= number < math.inf:
        raise BadInput(f"{name} must be finite and not be negative, got {value}")
    return number


def _words(given: object) -> tuple[str, ...]:
    if isinstance(given, Iterable) and not isinstance(given, str):
        return tuple(map(str, given))
    return (str(given),)


def run(
    task: Task,
    out: Path | None = None,
    progress: Progress = silent,
    keep_left: Callable[[Side], None] = lambda _: None,
) -> Comparison:
    """The left side goes first, so the right one may read a file that it writes."""
    check_task(task)
    for path in task.files:
        if not path.is_file() and (path is task.files[0] or path.suffix.lower() in RUNNERS):
            raise BadInput(f"the file {path} does not exist")
        if path.suffix.lower() == ".ipynb":
            notebook.read(path)
    folder = None if out is None else Folder(out)
    if folder:  # the picture's libraries load while the scripts run
        threading.Thread(target=import_module, args=(f"{__package__}.pictures.page",)).start()
    progress("the left side", 0)
    left = side_of(task.files[0], task.settings)
    keep_left(left)
    if task.files[0].suffix.lower() == record.SUFFIX:
        task = task._replace(settings=_as_recorded(task.settings, left.origin))
    progress("the right side", 0.5)
    sides = left, side_of(task.files[1], task.settings._replace(traced=False))
    try:
        found = judged(sides, task.files, task.choice)
    except (BadInput, ComputationError):
        if folder and any((texts := _texts(sides)).values()):
            folder.save(texts, task.options())
        raise
    return concluded(found, sides, task, folder)


def _as_recorded(settings: Settings, origin: Origin) -> Settings:
    """The port must run as the original did."""
    for name in ("converged", "same_random"):
        if getattr(settings, name) and not getattr(origin, name):
            raise BadInput(f"the record was made without --{name.replace('_', '-')}")
    answers = settings.answers or origin.answers
    return settings._replace(
        answers=answers, converged=origin.converged, same_random=origin.same_random
    )


def concluded(
    found: Findings, sides: tuple[Side, Side], task: Task, folder: Folder | None
) -> Comparison:
    """With the notes and the advice, and with its files written."""

    def passes_with(rtol: float) -> bool:
        looser = task.choice._replace(tolerance=task.choice.tolerance._replace(rtol=rtol))
        return not _found(sides, looser).failed

    result = Comparison(found.entries, found.errors, task.strict, found.is_check, [*found.notes])
    result.timed_out = any(side.timed_out for side in sides)
    result.notes += notes.on_running(sides, task.settings, found.failed)
    if not found.errors and (found.failed or not found.complete):
        result.notes += advice.on_options(sides, task.settings)
        added = advice.options_that_apply(sides, task.settings)
        given = task.options() | {"timeout": task.settings.timeout, "save": task.save}
        result.next_command = "" if found.is_check else advice.next_command(added, given)
    if not found.errors and found.failed:
        result.notes += [*advice.on_ode45(found, sides), *advice.on_figures(task.files)]
        result.notes += [] if found.is_check else advice.on_tolerance(found, passes_with)
    if task.files[0].suffix.lower() == record.SUFFIX:
        result.notes.append("Only `check` notices if the original has changed since this record.")
    if folder:
        from reproduce.comparison.pictures import page

        picture = page.as_png(found, task.choice.tolerance, task.files)
        result.paths = folder.save({"compare.png": picture} | _texts(sides), task.options())
    return result


def judged(sides: tuple[Side, Side], files: tuple[Path, Path], choice: Choice) -> Findings:
    """A pass needs a result. Inputs alone will do only if neither side has anything more."""
    found = _found(sides, choice)
    laid = found.having(Status.AGREES, Status.DIFFERS, Status.NOT_COMPARED)
    if any(x.item.row and x.item.shows_work and x.reason not in SETTLE_NOTHING for x in laid):
        return found
    if found.errors:
        raise ComputationError("; also, ".join(found.errors))
    has_more = not choice.var and any(map(_has_result, sides))
    if not found.variables or (has_more and all(x.passed for x in found.variables)):
        raise BadInput(notes.no_result(sides, files, found, choice.only))
    return found


def _found(sides: tuple[Side, Side], choice: Choice) -> Findings:
    errors = [*dict.fromkeys(notes.failure(side) for side in sides if side.failure)]
    return Findings(
        rule.decide(listing.items_of(*sides, choice), choice.ignore, bool(errors)), errors
    )


def _has_result(side: Side) -> bool:
    flow = Flow(side)
    return bool((flow.results and not flow.is_saved) or side.drawn or flow.passages)


def _texts(sides: tuple[Side, Side]) -> dict[str, bytes]:
    both = list(zip(("left", "right"), (side.printout for side in sides), strict=True))
    texts = {f"printed-{name}.txt": printout.text for name, printout in both}
    texts |= {f"stderr-{name}.txt": printout.stderr for name, printout in both}
    return {name: text.encode() for name, text in texts.items()}


def check_task(task: Task) -> None:
    """Before anything is run."""
    choice, settings = task.choice, task.settings
    if not 0 < settings.timeout <= MAX_TIMEOUT_S:
        raise BadInput(
            f"timeout must be positive and at most {MAX_TIMEOUT_S} seconds, got {settings.timeout}"
        )
    for folder in settings.path:
        if not folder.is_dir():
            raise BadInput(f"--path {folder} is not a folder")
    if choice.only not in (None, "drawn", "variables"):
        raise BadInput(f"only must be 'drawn' or 'variables', not {choice.only!r}")
    if choice.var and choice.only == "drawn":
        raise BadInput("--var names variables, and --only drawn leaves them out: give one of them")


def side_of(path: Path, settings: Settings) -> Side:
    if runner := RUNNERS.get(path.suffix.lower()):
        return runner(path, settings)
    if not path.is_file():
        raise BadInput(f"the file {path} does not exist")
    if path.suffix.lower() == record.SUFFIX:
        return record.read(path)
    side = fig.read(path) if path.suffix.lower() == ".fig" else Side(saved.read(path))
    if settings.traced:
        side.origin = origins.origin(
            path, settings, {path.parent.resolve() / path.name: origins.digest(path)}
        )
    return side
