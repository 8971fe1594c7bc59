"""The process in which a user's Python script runs, with no window and no wait for a key.

It leaves a file with the script's variables, or else with the text of its error.
"""

import builtins
import os
import pickle
import sys
import threading
import traceback
from importlib.util import decode_source
from pathlib import Path
from types import ModuleType
from typing import Any

from reproduce.parity.scripts.python_script import end_with_descendants
from reproduce.parity.scripts.workspace import Workspace, gather
from reproduce.tables import text


def main() -> None:
    path, result = Path(sys.argv[1]), Path(sys.argv[2])
    threading.Thread(target=_end_with_parent, args=(os.dup(0),), daemon=True).start()
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    _never_wait()
    part = result.with_suffix(".part")
    part.write_bytes(pickle.dumps(_run(path)))
    part.replace(result)
    sys.exit()


def _end_with_parent(pipe: int) -> None:
    os.read(pipe, 1)
    end_with_descendants(os.getpid())


def _never_wait() -> None:
    import matplotlib
    import matplotlib.pyplot as plt
    from matplotlib.figure import Figure

    def nothing(*_: Any, **__: Any) -> str:
        return ""  # as from input(), when Enter is pressed

    plt.switch_backend("agg")
    for owner, names in (
        (builtins, ["input"]),
        (matplotlib, ["use"]),
        (plt, ["show", "pause", "switch_backend"]),
        (Figure, ["show", "ginput", "waitforbuttonpress"]),
    ):
        for name in names:
            setattr(owner, name, nothing)


def _run(path: Path) -> Workspace | str:
    whole = path.resolve()
    script = sys.modules["__main__"] = ModuleType("__main__")
    script.__file__, sys.argv = str(whole), [str(whole)]
    sys.path.insert(0, str(whole.parent))
    os.chdir(whole.parent)
    try:
        exec(compile(_source(whole), whole, "exec", dont_inherit=True), vars(script))
    except SystemExit as exit:
        if exit.code:
            return _described(exit, path, whole)
    except BaseException as error:
        return _described(error, path, whole)
    return gather(
        {
            name: value
            for name, value in vars(script).items()
            if not (name.startswith("_") or _is_code(value))
        }
    )


def _source(path: Path) -> str:
    try:
        return decode_source(path.read_bytes())
    except (SyntaxError, UnicodeError):  # a code page that the file does not declare
        return text.of_program(path.read_bytes())


def _is_code(value: Any) -> bool:
    """A module, a class or a function, as opposed to a result."""
    return isinstance(value, ModuleType) or (callable(value) and hasattr(value, "__name__"))


def _described(error: BaseException, path: Path, whole: Path) -> str:
    frames = traceback.extract_tb(error.__traceback__)
    lines = [(frame.filename, frame.lineno) for frame in frames]
    words = str(error)
    if isinstance(error, SyntaxError):
        lines.append((error.filename or "", error.lineno))
        words = error.msg
    places = [
        f"{path if Path(file) == whole else Path(file).name}, line {line}"
        for file, line in lines
        if Path(file).parent == whole.parent
    ]
    callers = f" (called from {places[0]})" if len(set(places)) > 1 else ""
    said = " ".join(f"{type(error).__name__}: {words}".split())
    return f"{places[-1] if places else path}: {said}{callers}"
