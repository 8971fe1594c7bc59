"""A whole run of `compare`, from its two files to its picture."""

from dataclasses import dataclass
from pathlib import Path

from reproduce.drawing import style
from reproduce.errors import BadInput
from reproduce.output import Folder
from reproduce.parity.scripts import octave_script, picture, python_script, saved, variables
from reproduce.parity.scripts.variables import Tolerance, Verdict
from reproduce.parity.scripts.workspace import Workspace
from reproduce.progress import Progress

RUNNERS = {".m": octave_script.run, ".py": python_script.run}
MAX_NAMED = 12


@dataclass(frozen=True)
class Comparison:
    variables: list[Verdict]
    not_compared: dict[str, str]  # the reason, by name
    paths: list[Path]

    @property
    def passed(self) -> bool:
        return all(variable.passed for variable in self.variables)


def run(
    files: tuple[Path, Path],
    wanted: tuple[str, ...],
    tolerance: Tolerance,
    timeout: float,
    out: Path,
    report: Progress,
) -> Comparison:
    """The left side goes first, so the right one may read a file that it writes."""
    folder, sides = Folder(out), []
    for n, path in enumerate(files):
        report(("the left side", "the right side")[n], n / 2)
        runner = RUNNERS.get(path.suffix.lower())
        sides.append(runner(path, timeout) if runner else saved.read(path))
    pairs, not_compared = variables.match(sides[0], sides[1], wanted)
    if not pairs:
        left, right = (f"{path} has {_named(x)}" for path, x in zip(files, sides, strict=True))
        raise BadInput(
            f"no numeric variable is in common: {left}, and {right}. Pair two with --var "
            "NAME=NAME; those inside a function are not seen"
        )
    judged = [(pair, variables.judge(pair, tolerance)) for pair in pairs]
    image = style.rendered(picture.draw, judged, tolerance, [path.name for path in files])
    given = {"left": str(files[0]), "right": str(files[1]), "var": wanted} | tolerance._asdict()
    paths = folder.save({"compare.png": image}, given)
    return Comparison([verdict for _, verdict in judged], not_compared, paths)


def _named(workspace: Workspace) -> str:
    names = [name for name, value in workspace.items() if not isinstance(value, str) and value.size]
    return ", ".join(names[:MAX_NAMED]) + (", …" if names[MAX_NAMED:] else "") or "none"
