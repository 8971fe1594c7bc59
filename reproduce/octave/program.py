"""Finding Octave, and naming it so that oct2py's launcher can start it."""

import contextlib
import os
import shlex
import shutil
import sys
from pathlib import Path

from reproduce.errors import MissingTool

INSTALL = {
    "darwin": "brew install octave",
    "win32": "winget install GNU.Octave",
    "linux": "sudo apt-get install octave (or the octave package of your distribution)",
}


def command(windows: bool = os.name == "nt") -> list[str]:
    """How to start Octave: OCTAVE_EXECUTABLE, a path or a command line, or else from the PATH."""
    given = os.environ.get("OCTAVE_EXECUTABLE")
    choices = [[given]] if given else [["octave-cli"], ["octave"]]
    with contextlib.suppress(ValueError):
        if windows:  # where a backslash is no escape
            choices.append([word.strip("\"'") for word in shlex.split(given or "", posix=False)])
        else:
            choices.append(shlex.split(given or ""))
    for words in filter(None, choices):
        if found := shutil.which(words[0]):
            return [Path(found).absolute().as_posix(), *words[1:]]
    cause = f"OCTAVE_EXECUTABLE={given} is not a program" if given else "Octave was not found"
    raise MissingTool(
        f"{cause}: install Octave with {INSTALL.get(sys.platform, INSTALL['linux'])}, or set "
        "OCTAVE_EXECUTABLE to the path of its octave-cli"
    )


def environment(words: list[str], windows: bool = os.name == "nt") -> dict[str, str]:
    """The variables from which oct2py starts that command.

    Its launcher (octave_kernel 1.1, metakernel 1.0) quotes a path with a space in the POSIX way,
    however it was given, and on Windows then takes the quotes for part of the name. So there the
    program goes by its bare name, with its folder first on the PATH. oct2py finds Octave's Unix
    tools from the full path, so we add those as well.
    """
    if not windows:
        return {"OCTAVE_EXECUTABLE": shlex.join(words)}
    program = Path(words[0])
    tools = [root / "usr" / "bin" for root in program.parents[1:3]]
    folders = [program.parent, *filter(Path.is_dir, tools), os.environ.get("PATH", "")]
    return {
        "OCTAVE_EXECUTABLE": shlex.join([program.name, *words[1:]]),
        "PATH": os.pathsep.join(map(str, folders)),
    }
