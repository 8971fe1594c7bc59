"""A figure's curves, from Python or from Octave, and its files."""

from collections.abc import Generator, Iterator
from dataclasses import asdict, dataclass
from pathlib import Path
from types import ModuleType

from matplotlib.figure import Figure

from reproduce.curves import SOLVERS, Curve
from reproduce.curves import files as data
from reproduce.curves.solving import solve
from reproduce.drawing import style
from reproduce.figures import script
from reproduce.output import Folder


@dataclass(frozen=True)
class Variant:
    format: str = "png"
    data: str = "csv"
    lang: str = "en"
    solver: str = "converged"
    engine: str = "python"
    like: str = "octave"

    def __post_init__(self) -> None:
        if self.like == "matlab" and self.solver == "converged":
            raise ValueError("--like matlab chooses the rules of ode45: add --solver ode45 or both")
        if self.like == "matlab" and self.engine == "octave":
            raise ValueError("--engine octave runs Octave's own ode45, and cannot be --like matlab")

    def stem(self, name: str) -> str:
        """fig8, fig8-ode45, fig8-both-octave, fig8-both-matlab and so on."""
        parts = (name, self.solver, self.engine, *([self.like] if self.like == "matlab" else []))
        return "-".join(part for part in parts if part not in ("converged", "python"))


def compute(script: ModuleType, solver: str = "converged", like: str = "octave") -> list[Curve]:
    """Every curve of a figure: its orbits by each solver asked for, then its geometry."""
    cases = getattr(script, "CASES", [])
    orbits = [solve(case, one, like) for one in SOLVERS[solver] for case in cases]
    return orbits + getattr(script, "geometry", list)()


def produce(
    names: list[str], variant: Variant, out: Path
) -> Generator[tuple[Figure, list[Path]], None, None]:
    """Compute, draw and save each figure in turn."""
    folder = Folder(out)
    for name, curves, provenance in _curves(names, variant):
        stem = variant.stem(name)
        with style.applied():
            figure = script(name).draw(curves, variant.lang)
            files = {f"{stem}.{variant.format}": style.encode(figure, variant.format)}
        if curves:
            files[f"{stem}.{variant.data}"] = data.WRITERS[variant.data](curves)
        yield figure, folder.save(files, {"figure": name} | asdict(variant) | provenance)


def _curves(names: list[str], variant: Variant) -> Iterator[tuple[str, list[Curve], dict]]:
    if variant.engine == "octave":
        from reproduce.octave import session

        with session.opened() as octave:
            for name in names:
                yield name, octave.curves(name, variant.solver), {"octave": octave.version}
    else:
        for name in names:
            cases = [asdict(case) for case in getattr(script(name), "CASES", [])]
            yield name, compute(script(name), variant.solver, variant.like), {"cases": cases}
