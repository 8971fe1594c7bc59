"""A whole run of `compare`, from its two files to the verdict."""

import math
import os
import threading
import warnings
from collections.abc import Iterable
from importlib import import_module
from pathlib import Path
from typing import Any

from reproduce.comparison import RTOL, notes, report
from reproduce.comparison.accounting import drawings, passages, variables
from reproduce.comparison.accounting.account import Account, Choice
from reproduce.comparison.findings import Findings
from reproduce.comparison.judging.flow import Flow
from reproduce.comparison.judging.tolerance import Tolerance
from reproduce.comparison.octave import running as octave
from reproduce.comparison.python import notebook
from reproduce.comparison.python import running as python
from reproduce.comparison.sides import saved
from reproduce.comparison.sides.passages import passages_in
from reproduce.comparison.sides.side import Settings, Side
from reproduce.errors import BadInput, ComputationError, TimedOut
from reproduce.octave import MAX_TIMEOUT_S, TIMEOUT_S
from reproduce.output import Folder
from reproduce.progress import Progress, silent

RUNNERS = {".m": octave.run, ".mlx": octave.run, ".py": python.run, ".ipynb": python.run}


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
        The original and its port: each a .m, .mlx, .py or .ipynb file, or a saved .mat or .npz.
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
    tolerance = Tolerance(_number("rtol", rtol), _number("atol", atol))
    if not 0 < _number("timeout", timeout) <= MAX_TIMEOUT_S:
        raise BadInput(
            f"timeout must be positive and at most {MAX_TIMEOUT_S} seconds, got {timeout}"
        )
    folders = tuple(map(Path, _words(path)))
    result = run(
        (Path(left), Path(right)),
        Choice(tolerance, _words(var), only, _words(ignore)),
        Settings(float(timeout), _words(answer), same_random, converged, folders),
        strict,
        None if out is None else Path(out),
    )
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
    files: tuple[Path, Path],
    choice: Choice,
    settings: Settings,
    strict: bool = False,
    out: Path | None = None,
    progress: Progress = silent,
) -> Comparison:
    """The left side goes first, so the right one may read a file that it writes."""
    _check(files, choice, settings)
    folder = None if out is None else Folder(out)
    if folder:  # the picture's libraries load while the scripts run
        threading.Thread(target=import_module, args=(f"{__package__}.pictures.page",)).start()
    progress("the left side", 0)
    left = side_of(files[0], settings)
    progress("the right side", 0.5)
    sides = left, side_of(files[1], settings)

    given: dict[str, Any] = {"left": str(files[0]), "right": str(files[1]), "var": choice.var}
    given |= choice.tolerance._asdict() | {"only": choice.only, "ignore": choice.ignore}
    given |= {"answer": settings.answers, "same_random": settings.same_random, "strict": strict}
    given |= {"converged": settings.converged, "path": [*map(str, settings.path)]}
    texts = {
        f"printed-{x}.txt": y.printout.text.encode()
        for x, y in zip(("left", "right"), sides, strict=True)
    }
    try:
        account = judged(sides, files, choice)
    except (BadInput, ComputationError):
        if folder and any(texts.values()):
            folder.save(texts, given)
        raise
    result = Comparison(**vars(account.found))
    result.strict = strict
    result.timed_out = any(side.timed_out for side in sides)
    is_settled = result.complete and not result.failed
    result.notes += notes.on_running(sides, settings, is_settled)
    if not is_settled:
        result.next_command = notes.next_command(sides, given | {"timeout": settings.timeout})
    if folder:
        from reproduce.comparison.pictures import page

        result.paths = folder.save({"compare.png": page.as_png(account, files)} | texts, given)
    return result


def judged(sides: tuple[Side, Side], files: tuple[Path, Path], choice: Choice) -> Account:
    """A pass needs a result. Inputs alone will do only if neither side has anything more."""
    account = Account(*sides, choice)
    found = account.found
    found.errors = [*dict.fromkeys(notes.failure(side) for side in sides if side.failure)]
    if not choice.var and choice.only != "variables":
        drawings.enter(account)
    if account.takes_all:
        passages.enter(account)
    try:
        if choice.only != "drawn":
            variables.enter(account)
    except BadInput:  # --var names what a failed script did not reach
        if not found.errors:
            raise
    if not account.has_result:
        if found.errors:
            raise ComputationError("; also, ".join(found.errors))
        has_more = not choice.var and any(map(_has_result, sides))
        if not account.pairs or (has_more and not found.failed):
            inputs = [pair.name for pair in account.pairs]
            raise BadInput(notes.no_result(sides, files, inputs, choice.only))
    return account


def _has_result(side: Side) -> bool:
    computed = side.steps is not None and Flow(side).results
    return bool(computed or side.drawn or passages_in(side.printout.text))


def _check(files: tuple[Path, Path], choice: Choice, settings: Settings) -> None:
    """Before anything is run."""
    for folder in settings.path:
        if not folder.is_dir():
            raise BadInput(f"--path {folder} is not a folder")
    if choice.only not in (None, "drawn", "variables"):
        raise BadInput(f"only must be 'drawn' or 'variables', not {choice.only!r}")
    if choice.var and choice.only == "drawn":
        raise BadInput("--var names variables, and --only drawn leaves them out: give one of them")
    for path in files:
        if not path.is_file() and (path is files[0] or path.suffix.lower() in RUNNERS):
            raise BadInput(f"the file {path} does not exist")
        if path.suffix.lower() == ".ipynb":
            notebook.read(path)


def side_of(path: Path, settings: Settings) -> Side:
    if runner := RUNNERS.get(path.suffix.lower()):
        return runner(path, settings)
    if not path.is_file():
        raise BadInput(f"the file {path} does not exist")
    return Side(saved.read(path))
