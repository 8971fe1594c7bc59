"""Running a user's `.m` script as it stands, with no window and no wait for a key."""

import re
from pathlib import Path

from reproduce.errors import BadInput, ComputationError, TimedOut
from reproduce.octave import session
from reproduce.octave.session import OctaveError
from reproduce.parity.scripts import octave_source, saved
from reproduce.parity.scripts.workspace import Workspace
from reproduce.tables import text

COPIES = ("script", "script/private", "local")  # the scratch folders that hold the user's code
NOTHING = "varargout = cell(1, nargout);"
EXIT = """if nargin > 0 && isnumeric(varargin{1}) && varargin{1} ~= 0
error('the script exited with status %d', varargin{1});
end
error('reproduce:exit', 'the script has ended');"""
WAITING = "pause keyboard kbhit waitforbuttonpress ginput uiwait waitfor clc home"
DRAWING = "drawnow print saveas savefig hgsave __gnuplot_drawnow__"
# The bodies of the functions that take the place of Octave's own.
REPLACED = dict.fromkeys(f"{WAITING} {DRAWING}".split(), NOTHING) | {
    "input": "varargout = {[]}; if nargin > 1, varargout = {''}; end",  # as if Enter was pressed
    "exit": EXIT,
    "quit": EXIT,
    "__gnuplot_version__": "varargout = {'5.4.0'};",
}
# MATLAB's decorations of a plot, for the versions of Octave that lack them.
MISSING = "xline yline sgtitle subtitle tiledlayout nexttile yyaxis exportgraphics"


def run(path: Path, timeout: float) -> Workspace:
    parts = octave_source.split(text.of_program(path.read_bytes()))
    if parts.functions and not parts.has_statements:
        raise BadInput(
            f"{path} defines a function, which leaves no variables: give a script that calls it"
        )
    files = {"script/reproduce_copy.m": parts.script + "\n"}
    # As private functions they come before files in the script's folder, as MATLAB's local ones
    # do. On the path as well, they can be called by name from elsewhere, as in fzero('f', 1).
    for folder in ("script/private", "local"):
        files |= {f"{folder}/{name}.m": source for name, source in parts.functions.items()}
    files |= {f"replaced/{name}.m": _function(name, body) for name, body in REPLACED.items()}
    files |= {f"missing/{name}.m": _function(name, NOTHING) for name in MISSING.split()}
    whole = path.resolve()
    with session.opened([], timeout, {"REPRODUCE_SCRIPT": str(whole)}) as octave:
        for folder in (*COPIES, "replaced", "missing"):
            (octave.scratch / folder).mkdir()
        for name, source in files.items():
            (octave.scratch / name).write_text(source, encoding="utf-8")
        try:
            octave.call("reproduce_script", str(octave.scratch))
        except OctaveError as error:
            raise ComputationError(_in_users_terms(error, path, octave.scratch)) from None
        except TimedOut:
            raise TimedOut(f"{path} timed out after {timeout:g} s; see --timeout") from None
        variables = saved.read(octave.scratch / "workspace.mat")
    named = {name.partition(".")[2]: value for name, value in variables.items()}  # one structure
    return {name: value for name, value in named.items() if name not in ("", "ans")}


def _function(name: str, body: str) -> str:
    return f"function varargout = {name}(varargin)\n{body}\nend\n"


def _in_users_terms(error: OctaveError, path: Path, scratch: Path) -> str:
    """Octave's words, at the lines of the user's own files and not of our copies."""
    copies = [scratch / name for name in COPIES]
    folder = path.resolve().parent
    places = [
        f"{path if file.parent in copies else file.name}, line {line}"
        for file, line in error.places
        if file.parent in copies or (folder in file.parents and scratch not in file.parents)
    ]
    words = re.sub(
        re.escape(str(scratch)) + r"\W(script\Wprivate|script|local)\W\w+\.m",
        lambda _: str(path),
        error.words,
    )
    callers = f" (called from {places[-1]})" if len(set(places)) > 1 else ""
    return f"{places[0] if places else path}: {words}{callers}"
