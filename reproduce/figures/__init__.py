"""The paper's figures, a script each. This catalogue imports none of them until asked.

Every script has FIGURE_KIND, which is one of KINDS, and draw(curves, lang). That of a computed
figure also has CASES, the orbits; PLOTTED, the elements that it shows; and geometry(cases), if it
draws curves that need no solver. A further figN.py in this folder is found by its name.
"""

import ast
import re
from importlib import import_module
from pathlib import Path
from types import ModuleType

from reproduce import resources
from reproduce.errors import BadInput

TITLES = {
    "fig1": "Sketch: the inertial and rotating frames",
    "fig2": "Sketch: the elements of the orbit",
    "fig3": "e and i of a geostationary orbit (k = 72.847) at i0 = 60° and 30°",
    "fig4": "Phase portraits (g, e) of polar orbits at k = 0.22, 0.3 and 0.39",
    "fig5": "The same portraits near the centre (0, e*), with the separatrix",
    "fig6": "e and g near the centre at k = 0.3, against the linear solution",
    "fig7": "e, i, g and h of non-polar orbits at i0 = 25°, 45° and 75°",
    "fig8": "g at i0 = 75° for g0 = 35°, 75° and 90°",
    "fig9": "g for the same g0 at i0 = 25°, 45° and 60°",
}
PAPERS = tuple(TITLES)  # the paper's own
FOLDER = Path(__file__).parent
KINDS = (
    "history",  # elements against time
    "portrait",  # one element against another, with no time axis
    "sketch",  # a drawing, with nothing to solve
)


def _texts() -> dict[str, str]:
    """The text of each figN.py, by its name and in the order of their numbers."""
    files = (file for file in FOLDER.glob("fig*.py") if re.fullmatch(r"fig\d+", file.stem))
    return {
        file.stem: file.read_text(encoding="utf-8", errors="replace")
        for file in sorted(files, key=lambda file: int(file.stem[3:]))
    }


def _parsed(text: str) -> ast.Module:
    """Empty if the script has a slip, which is reported when it is drawn."""
    try:
        return ast.parse(text)
    except (SyntaxError, ValueError):
        return ast.Module([], [])


def _title(text: str) -> str:
    """The first line of its docstring."""
    words = ast.get_docstring(_parsed(text)) or ""
    return re.sub(r"^Figure \d+\. ", "", words.partition("\n")[0])


def _kind(text: str) -> str:
    """What the script gives as its FIGURE_KIND."""
    for statement in _parsed(text).body:
        match statement:
            case ast.Assign([ast.Name("FIGURE_KIND")], ast.Constant(str(kind))) | ast.AnnAssign(
                ast.Name("FIGURE_KIND"), _, ast.Constant(str(kind))
            ) if kind in KINDS:
                return kind
    # Scripts written for version 0.4 do not say, and keep the kind that it took them for.
    if "CASES" not in text:
        return "sketch"
    return "portrait" if "portrait(" in text else "history"


_TEXTS = _texts()
TITLES |= {name: _title(text) for name, text in _TEXTS.items() if name not in PAPERS}
_KIND_OF = {name: _kind(text) for name, text in _TEXTS.items()}
SKETCHES = tuple(name for name, kind in _KIND_OF.items() if kind == "sketch")
PORTRAITS = tuple(name for name, kind in _KIND_OF.items() if kind == "portrait")
COMPUTED = tuple(name for name in TITLES if name not in SKETCHES)


def select(words: tuple[str, ...], obstacles: dict[str, str | None]) -> list[str]:
    """Names for words such as `fig4`, `Fig4`, `4` and `all`, each figure once.

    `obstacles` says, of any figure that cannot be had, why not.
    """
    valid = [name for name in TITLES if not obstacles.get(name)]
    names: list[str] = []
    for word in words:
        name = re.sub(r"^(fig(ure)?[. ]*)?", "fig", word.strip().lower(), count=1)
        if word.lower() == "all":
            names += valid
        elif name in valid:
            names.append(name)
        else:
            fault = obstacles.get(name) or f"unknown figure {word!r}"
            if name not in TITLES and re.fullmatch(r"fig\d+", name):
                fault += f" (to add it, {_how_to_add(name)})"
            raise BadInput(f"{fault}; choose from {', '.join(valid)} or all")
    return list(dict.fromkeys(names))


def _how_to_add(name: str) -> str:
    if resources.is_installed():
        return f"clone the project and write reproduce/figures/{name}.py there"
    return f"write {FOLDER / name}.py"


def script(name: str) -> ModuleType:
    module = import_module(f"{__name__}.{name}")
    if getattr(module, "FIGURE_KIND", _KIND_OF[name]) != _KIND_OF[name]:
        choices = " or ".join(f'"{kind}"' for kind in KINDS)
        raise BadInput(f"in {name}.py, write FIGURE_KIND = {choices}, on a line of its own")
    return module
