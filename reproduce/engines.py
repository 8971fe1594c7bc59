"""A figure's curves, from Python or from Octave, and its files."""

import math
from collections.abc import Generator, Iterator
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from types import ModuleType

from matplotlib.figure import Figure

from reproduce.curves import ROWS_A_STEP, SOLVERS, Case, Curve
from reproduce.curves.files import WRITERS
from reproduce.curves.solving import solve
from reproduce.drawing import style
from reproduce.errors import BadInput
from reproduce.figures import PORTRAITS, SKETCHES, TITLES, script, select
from reproduce.model.domain import number
from reproduce.output import Folder

MAX_SAMPLES = 2_000_000  # in one figure


@dataclass(frozen=True)
class Variant:
    """What may differ from the figure as the paper has it."""

    lang: str = "en"
    solver: str = "converged"
    engine: str = "python"
    like: str = "octave"
    until: float | None = None

    def __post_init__(self) -> None:
        for name, values in (("lang", ("en", "ru")), ("solver", SOLVERS), ("like", ROWS_A_STEP)):
            if getattr(self, name) not in tuple(values):
                given = getattr(self, name)
                raise BadInput(f"{name} must be one of {', '.join(values)}, got {given!r:.60}")
        if self.like == "matlab" and self.solver == "converged":
            raise BadInput("like matlab sets the rules of ode45: choose the solver ode45 or both")
        if self.like == "matlab" and self.engine == "octave":
            raise BadInput("--engine octave runs Octave's own ode45, and cannot be --like matlab")
        if self.until is not None and self.engine == "octave":
            raise BadInput("--until needs --engine python: the Octave scripts fix their spans")
        if self.until is not None and number("until", self.until) < 0:
            raise BadInput(f"until must be positive: the figures run forwards, got {self.until}")

    def obstacle(self, name: str) -> str | None:
        """Why this variant of that figure does not exist."""
        if name in SKETCHES and replace(self, lang="en") != Variant():
            return f"{name} is a sketch, with no solver and no span"
        if name in PORTRAITS and self.until is not None:
            return f"{name} is a phase portrait, with no time axis for until to set"
        return None

    def stem(self, name: str) -> str:
        """fig8, fig8-ode45, fig8-both-octave, fig8-both-matlab-until100 and so on."""
        parts = [name]
        if self.solver != "converged":
            parts.append(self.solver)
        if self.engine == "octave":
            parts.append(self.engine)
        if self.like == "matlab":
            parts.append(self.like)
        if self.until is not None:
            parts.append(f"until{self.until:.15g}")
        return "-".join(parts)


@dataclass(frozen=True)
class Formats:
    pictures: tuple[str, ...] = ("png",)
    data: tuple[str, ...] = ("csv",)
    dpi: int = style.DPI


def figure(
    name: str | int,
    *,
    solver: str = "converged",
    like: str = "octave",
    lang: str = "en",
    until: float | None = None,
) -> Figure:
    """One of the paper's figures, "fig1" to "fig9", as a Matplotlib figure.

    `solver` is "converged", "ode45" or "both"; `like` says whose ode45, "octave" or "matlab";
    `lang` is "en" or "ru"; `until` is the last τ1 of a time history (Figures 3 and 6–9).

    It writes no file and leaves Matplotlib's settings and pyplot alone. The figure keeps its style
    wherever it is shown or saved. Raises ValueError for an argument that does not apply.
    """
    variant = Variant(
        lang, solver, "python", like, None if until is None else number("until", until)
    )
    names = choose((str(name),), variant)
    if len(names) > 1:
        raise BadInput(f"name one figure: {', '.join(names)}")
    ((name, curves, _),) = _curves(names, variant)
    return _draw(name, curves, lang)


def choose(words: tuple[str, ...], variant: Variant) -> list[str]:
    """The figures that the words name, checked before any is drawn. `all` is all that can be."""
    names = select(words, {name: variant.obstacle(name) for name in TITLES})
    if variant.until is not None:
        for name in names:
            cases(script(name), variant.until)
    return names


def cases(module: ModuleType, until: float | None = None) -> list[Case]:
    """A figure's orbits. Over another span they have at least as many samples, and as close."""
    own: list[Case] = getattr(module, "CASES", [])
    if until is None:
        return own
    densities = [(case.samples - 1) / case.until for case in own]
    if until > (longest := int(MAX_SAMPLES / sum(densities))):
        name = module.__name__.rpartition(".")[2]
        raise BadInput(
            f"until can be at most {longest} for {name}: a longer span needs over "
            f"{MAX_SAMPLES:,} samples. `orbit` and `evolve` take any span"
        )
    return [
        replace(case, until=until, samples=max(case.samples, math.ceil(density * until) + 1))
        for case, density in zip(own, densities, strict=True)
    ]


def compute(
    module: ModuleType, solver: str = "converged", like: str = "octave", until: float | None = None
) -> list[Curve]:
    """Every curve of a figure: its orbits by each solver asked for, then its geometry."""
    own = cases(module, until)
    orbits = [solve(case, one, like) for one in SOLVERS[solver] for case in own]
    return orbits + (module.geometry(own) if hasattr(module, "geometry") else [])


def produce(
    names: list[str], variant: Variant, formats: Formats, out: Path
) -> Generator[tuple[Figure, list[Path]], None, None]:
    """Compute, draw and save each figure in turn."""
    folder = Folder(out)
    kinds = {"format": ",".join(formats.pictures), "data": ",".join(formats.data)}
    options = kinds | {"dpi": formats.dpi} | asdict(variant)
    for name, curves, provenance in _curves(names, variant):
        stem, picture = variant.stem(name), _draw(name, curves, variant.lang)
        files = {f"{stem}.{x}": style.encode(picture, x, formats.dpi) for x in formats.pictures}
        if curves:
            files |= {f"{stem}.{x}": WRITERS[x](curves) for x in formats.data}
        yield picture, folder.save(files, {"figure": name} | options | provenance)


def _draw(name: str, curves: list[Curve], lang: str) -> Figure:
    with style.applied():
        return script(name).draw(curves, lang)


def _curves(names: list[str], variant: Variant) -> Iterator[tuple[str, list[Curve], dict]]:
    if variant.engine == "octave":
        from reproduce.octave import session

        with session.opened() as octave:
            for name in names:
                yield name, octave.curves(name, variant.solver), {"octave": octave.version}
    else:
        for name in names:
            curves = compute(script(name), variant.solver, variant.like, variant.until)
            yield name, curves, {"cases": list(map(asdict, cases(script(name), variant.until)))}
