"""Files of element sets, sorted by object, and an account of what is left out."""

import os
import re
import warnings
from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from difflib import get_close_matches
from itertools import islice
from typing import IO, Any, NamedTuple

from reproduce.errors import BadInput, require
from reproduce.satellites.satellite import Satellite, exclusion, label
from reproduce.satellites.sets import histories, omm, sections, tle
from reproduce.satellites.sets.element_sets import DAMAGED, ElementSet, Fault, printable
from reproduce.satellites.sets.histories import History
from reproduce.tables import text

MAX_SETS = 500_000
MAX_SHOWN = 5
# What stands once in each set, for a count before any is read.
MARKS = {"tle": "\n2 ", "csv": "\n", "xml": "</RA_OF", "json": "RA_OF_ASC", "kvn": "RA_OF_ASC"}

STRAY = re.compile(r"\b1 +(\d{1,5}|[A-HJ-NP-Z]\d{4})[A-Z] [\w ]{0,14}\d\.\d{8}")


class Omission(NamedTuple):
    """An object, or a damaged set, that was left out."""

    line: int
    id: int | None
    name: str
    reason: str  # one of a few, so that they can be counted
    detail: str
    file: str = ""  # if there are several

    def __str__(self) -> str:
        place = f"{self.file}, line {self.line}" if self.file else f"line {self.line}"
        if self.reason == DAMAGED:
            return f"{place}: {self.detail}"
        return f"{label(self.id, self.name)} ({place}): {self.reason}: {self.detail}".strip()

    @classmethod
    def of(cls, found: ElementSet, reason: str, detail: str) -> "Omission":
        return cls(found.line, found.id, found.name, reason, detail, found.file)


@dataclass(frozen=True)
class Catalogue:
    objects: list[History]
    damaged: list[Omission]  # or of a theory other than SGP4
    notes: list[str]  # what had to be guessed

    def only(self, wanted: tuple[str, ...]) -> "Catalogue":
        """The objects with these catalogue numbers or whole names; all of them if none is given."""
        if not wanted:
            return self
        places: dict[object, set[int]] = defaultdict(set)
        for n, history in enumerate(self.objects):
            for found in history:
                places[found.id].add(n)
                places[_folded(found.name)].add(n)
        chosen: dict[int, History] = {}
        for word in wanted:
            numeral = tle.NUMBER.fullmatch(word.strip().upper())
            hits = places.get(tle.catalogue_number(numeral[0])) if numeral else None
            hits = hits or places.get(_folded(word))
            if not hits:
                raise BadInput(self._not_found(word))
            chosen |= {n: self.objects[n] for n in sorted(hits)}
        return replace(self, objects=list(chosen.values()))

    def _not_found(self, word: str) -> str:
        names = {_folded(history[-1].name): history[-1].name for history in self.objects}
        close = [name for name in names if _folded(word) in name][:3]
        close = close or get_close_matches(_folded(word), names)
        message = f"no object in the file has the number or name {word!r}"
        if close:
            message += f"; there is {', '.join(repr(names[name]) for name in close)}"
        if self.damaged:
            message += f"; it may be among the damaged sets: {listed(self.damaged)}"
        return message


def read(*streams: IO[Any], encoding: str | None = None) -> Catalogue:
    """Of one file, or several together. Raises BadInput unless some set can be used."""
    sets: list[ElementSet] = []
    faults, notes = [], []
    for stream in streams:
        file = str(getattr(stream, "name", "")) if len(streams) > 1 else ""
        try:
            content, guesses = text.read(stream, encoding)
            found = _sets(content, MAX_SETS - len(sets))
        except BadInput as error:
            raise BadInput(f"{file}: {error}" if file else str(error)) from None
        notes += [f"{file}: {guess}" if file else guess for guess in guesses]
        for item in found:
            if isinstance(item, Fault):
                name = printable(item.name)
                faults.append(Omission(item.line, item.id, name, item.reason, item.cause, file))
            else:
                sets.append(replace(item, file=file) if file else item)
    if not sets:
        raise BadInput(listed(faults) or "the file holds no element sets")
    return Catalogue(histories.by_object(sets), faults, notes)


def _sets(content: str, most: int) -> list[ElementSet | Fault]:
    parts = sections.sections_in(content)
    if not parts:
        raise BadInput("the file holds no element sets: give TLEs, or OMM as CSV, JSON, XML or KVN")
    too_many = BadInput(f"there are over {MAX_SETS:,} sets, which is the limit; split them")
    if sum(part.text.count(MARKS[part.form]) - 1 for part in parts) > most:
        raise too_many
    found: list[ElementSet | Fault] = []
    for form, part, above in parts:
        try:
            reader = tle.read(part) if form == "tle" else omm.read(part, form)
            items = list(islice(reader, most + 1))
        except BadInput as error:
            if len(parts) == 1:
                raise
            items = [Fault(1, str(error))]
        if form != "tle":
            items += _stray_sets(part, items)
        found += [replace(item, line=item.line + above) if above else item for item in items]
    if len(found) > most:
        raise too_many
    return found


def _stray_sets(part: str, messages: list[ElementSet | Fault]) -> list[ElementSet]:
    """TLEs among OMM, other than the copies that Space-Track puts into each message."""
    known = {item.id for item in messages}
    numbers = {match[1] for match in STRAY.finditer(part)}
    if {tle.catalogue_number(number) for number in numbers} <= known:
        return []
    return [x for x in tle.read(part) if isinstance(x, ElementSet) and x.id not in known]


def read_satellites(
    path: str | os.PathLike | IO[Any], *, encoding: str | None = None
) -> list[Satellite]:
    """One Satellite for each object in a file of TLEs or OMM, from its latest element set.

    Parameters
    ----------
    path : path or open file
        Text or binary, and plain or packed with gzip or zip.
    encoding : str, optional
        Needed only for a code page other than cp1251.

    Returns
    -------
    list of Satellite
        Low orbits are included, though `forecast` refuses them. Sets that cannot be used are
        passed over, with a warning that names their lines.

    Raises
    ------
    ValueError
        If no set can be used.

    Examples
    --------
    >>> import io
    >>> from reproduce import read_satellites
    >>> (satellite,) = read_satellites(io.StringIO('''Molniya type
    ... 1 99002U 26001A   26001.00000000 -.00000100  00000-0  10000-3 0  9994
    ... 2 99002  63.4000 120.0000 7000000 280.0000  10.0000  2.00600000   127'''))
    >>> satellite.id, satellite.name, round(satellite.a_km)
    (99002, 'Molniya type', 26556)
    """
    require("sgp4")
    if isinstance(path, str | bytes | os.PathLike):
        with open(path, "rb") as stream:
            catalogue = read(stream, encoding=encoding)
    elif hasattr(path, "read"):
        catalogue = read(path, encoding=encoding)
    else:
        raise BadInput(f"path must be one path or one open file, got {path!r:.60}")
    satellites, damaged = [], list(catalogue.damaged)
    for *_, latest in catalogue.objects:
        try:
            satellites.append(latest.satellite())
        except BadInput as error:
            damaged.append(Omission.of(latest, DAMAGED, str(error)))
    if not satellites:
        raise BadInput(listed(damaged))
    for note in catalogue.notes:
        warnings.warn(note, stacklevel=2)
    if damaged:
        warnings.warn(f"damaged or unusable sets were passed over: {listed(damaged)}", stacklevel=2)
    return satellites


def start_from(found: ElementSet) -> Satellite | Omission:
    """The satellite, if it can be followed from this set."""
    if reason := exclusion(found.a_km()):
        return Omission.of(found, *reason)
    try:
        return found.satellite()
    except BadInput as error:
        return Omission.of(found, DAMAGED, str(error))


def listed(omissions: list[Omission]) -> str:
    """The first few."""
    parts = [str(omission) for omission in omissions[:MAX_SHOWN]]
    if len(omissions) > MAX_SHOWN:
        parts.append(f"and {len(omissions) - MAX_SHOWN} more")
    return "; ".join(parts)


def counted(omissions: list[Omission]) -> str:
    counts = Counter(omission.reason for omission in omissions)
    return ", ".join(f"{count} {reason}" for reason, count in counts.most_common())


def nothing_left(omissions: list[Omission]) -> BadInput:
    omissions = sorted(omissions, key=lambda omission: omission.reason == DAMAGED)
    account = listed(omissions)
    if len(omissions) > MAX_SHOWN:
        account = f"{counted(omissions)}. The first is {omissions[0]}"
    return BadInput(f"nothing can be followed: {account}")


def _folded(name: str) -> str:
    return " ".join(name.split()).casefold()
