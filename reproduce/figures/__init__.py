"""The paper's figures, a script each. This catalogue imports none of them until asked.

A script of a computed figure has CASES, the orbits; PLOTTED, the elements that it shows;
geometry(cases), if it draws curves that need no solver; and draw(curves, lang). A sketch has only
draw. A further figN.py in this folder is found by its name.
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


def _added() -> dict[str, str]:
    """The text of each other figN.py, by its name and in the order of their numbers."""
    files = (file for file in FOLDER.glob("fig*.py") if re.fullmatch(r"fig\d+", file.stem))
    return {
        file.stem: file.read_text(encoding="utf-8", errors="replace")
        for file in sorted(files, key=lambda file: int(file.stem[3:]))
        if file.stem not in PAPERS
    }


def _title(text: str) -> str:
    """The first line of its docstring. A slip in the script is reported when it is drawn."""
    try:
        words = ast.get_docstring(ast.parse(text)) or ""
    except (SyntaxError, ValueError):
        words = ""
    return re.sub(r"^Figure \d+\. ", "", words.partition("\n")[0])


_ADDED = _added()
TITLES |= {name: _title(text) for name, text in _ADDED.items()}
SKETCHES = ("fig1", "fig2", *(name for name, text in _ADDED.items() if "CASES" not in text))
PORTRAITS = ("fig4", "fig5", *(name for name, text in _ADDED.items() if "portrait(" in text))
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
    return import_module(f"{__name__}.{name}")
