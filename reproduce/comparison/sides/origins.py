"""The files that a side rests on, so that a change to one of them is noticed."""

import glob
import hashlib
import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from reproduce.comparison.sides.side import Origin, Settings

# A script names these to write them, and its port often writes them too.
PICTURES = {".png", ".pdf", ".eps", ".svg", ".jpg", ".jpeg", ".gif", ".tif", ".tiff", ".fig"}
NO_DATA = {".py", ".ipynb", ".toml", ".record"}  # a script may mention its port, or its check
READ_PICTURES = {"imread", "importdata", "openfig", "Image"}
MAX_DEPTH = 3  # of folders that are named apart, as in fullfile('data', 'raw', 'a.csv')
FORMAT = re.compile(r"%[-+ #\d.]*[a-z]|\{[^}]*\}")
SUFFIX = re.compile(r"\.[A-Za-z]\w*$")


def origin(script: Path, settings: Settings, files: dict[Path, str]) -> Origin:
    folder = script.parent.resolve()
    digests = {relative(file, folder): digest for file, digest in files.items()}
    path = tuple(relative(x.resolve(), folder) for x in settings.path)
    return Origin(digests, settings.answers, settings.same_random, settings.converged, path)


def relative(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on another drive
        return path.as_posix()


def digest(path: Path) -> str:
    """Of a text, whatever its line ends. Git, too, takes a file with a zero byte for binary."""
    with path.open("rb") as stream:
        if 0 in stream.peek(8000)[:8000]:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    total = hashlib.sha256()
    with path.open(encoding="latin-1") as text:
        while piece := text.read(2**20):
            total.update(piece.encode("latin-1"))
    return total.hexdigest()


def of_run(
    code: list[Path], texts: set[str], names: set[str], folders: Iterable[Path], began_ns: int
) -> dict[Path, str]:
    """Digests of a run's code, and of the data files that its `texts` name and it has not written.

    Code that was edited as it ran gets no digest, so that it counts as changed.
    """

    def is_old(file: Path) -> bool:
        return not began_ns < file.stat().st_mtime_ns <= file.stat().st_ctime_ns

    unread = NO_DATA if names & READ_PICTURES else NO_DATA | PICTURES
    named = _named(texts, {*folders, *(x.parent for x in code)})
    data = {x for x in named if x.suffix.lower() not in unread and is_old(x)} - {*code}
    files = [code[0], *sorted({*code[1:]} - {code[0]}), *sorted(data)]
    return {x: digest(x) if is_old(x) else "" for x in files if os.access(x, os.R_OK)}


def _named(texts: set[str], folders: set[Path]) -> Iterator[Path]:
    texts = {x.replace("\\", "/") for x in texts if x.strip() and "\0" not in x}
    for _ in range(MAX_DEPTH):
        inside = (folder / text.lstrip("/") for folder in folders for text in texts)
        folders |= {Path(os.path.normpath(x)) for x in inside if os.path.isdir(x)}
    endings = {x for x in texts if SUFFIX.match(x)}  # as in ['run', num2str(n), '.csv']
    patterns = {f"{x}*{y}" for x in texts if re.fullmatch(r"\w[\w/-]+", x) for y in endings}
    patterns |= {FORMAT.sub("*", x) for x in texts}
    patterns = {x for x in patterns if "*" in x and SUFFIX.search(x)}
    for folder in folders:
        names = [*texts, *(x.lstrip("/") for x in texts), *(f"{x}.mat" for x in texts)]
        names += [found for x in patterns for found in glob.glob(x, root_dir=folder)]
        paths = (os.path.normpath(folder / name) for name in names)
        yield from (Path(x) for x in paths if os.path.isfile(x))
