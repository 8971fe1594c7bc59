"""From the names of figures to their files."""

from collections.abc import Generator, Iterator
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from reproduce.errors import MissingTool
from reproduce.figures import data, script, style
from reproduce.figures.curves import Curve, compute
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


def produce(
    names: list[str], variant: Variant, folder: Folder
) -> Generator[tuple[Figure, list[Path]], None, None]:
    """Compute, draw and save each figure in turn."""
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


def show(figures: list[Figure]) -> None:
    """Open each figure in a window, and wait until they are closed."""
    import matplotlib.pyplot as plt

    with style.applied():
        for figure in figures:
            adopt: Any = lambda *_, figure=figure, **__: figure  # noqa: E731
            try:
                windowed = plt.figure(FigureClass=adopt).canvas.required_interactive_framework
            except ImportError:
                windowed = None
            if not windowed:
                raise MissingTool(
                    "--show needs a display and a window toolkit; the files are saved"
                )
        plt.show()
