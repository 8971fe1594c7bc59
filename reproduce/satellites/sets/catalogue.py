"""A file of element sets, sorted by object, and an account of what is left out."""

import os
import warnings
from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from difflib import get_close_matches
from itertools import islice
from typing import BinaryIO, NamedTuple

from reproduce.errors import require
from reproduce.satellites.satellite import Satellite, exclusion, label
from reproduce.satellites.sets import omm, tle
from reproduce.satellites.sets.element_sets import ElementSet, Fault
from reproduce.tables import text
from reproduce.tables.element_formats import form_of

MAX_SETS = 500_000
MAX_SHOWN = 5
DAMAGED = "damaged"
# What stands once in each set, for a count before any is read.
MARKS = {"tle": "\n2 ", "csv": "\n", "xml": "</RA_OF", "json": "RA_OF_ASC", "kvn": "RA_OF_ASC"}

History = list[ElementSet]  # of one object, from the earliest


class Omission(NamedTuple):
    """An object, or a damaged set, that was left out."""

    line: int
    id: int | None
    name: str
    reason: str  # one of a few, so that they can be counted
    detail: str

    def __str__(self) -> str:
        if self.reason == DAMAGED:
            return f"line {self.line}: {self.detail}"
        return (
            f"{label(self.id, self.name)} (line {self.line}): {self.reason}: {self.detail}".strip()
        )

    @classmethod
    def of(cls, found: ElementSet, reason: str, detail: str) -> "Omission":
        return cls(found.line, found.id, found.name, reason, detail)


@dataclass(frozen=True)
class Catalogue:
    objects: list[History]
    damaged: list[Omission]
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
                raise ValueError(self._not_found(word))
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


def read(stream: BinaryIO, encoding: str | None = None) -> Catalogue:
    """Raises ValueError unless at least one set is sound."""
    content, notes = text.read(stream, encoding)
    form = form_of(content)
    if form is None:
        raise ValueError(
            "the file holds no element sets: give TLEs, or OMM as CSV, JSON, XML or KVN"
        )
    too_many = ValueError(f"the file has over {MAX_SETS:,} sets, which is the limit; split it")
    if content.count(MARKS[form]) > MAX_SETS + 1:
        raise too_many
    found = list(
        islice(tle.read(content) if form == "tle" else omm.read(content, form), MAX_SETS + 1)
    )
    if len(found) > MAX_SETS:
        raise too_many

    objects: dict[object, History] = defaultdict(list)
    damaged = []
    for item in found:
        if isinstance(item, Fault):
            damaged.append(Omission(item.line, None, "", DAMAGED, item.cause))
        else:
            objects[item.identity].append(item)
    if not objects:
        raise ValueError(listed(damaged) or "the file holds no element sets")
    return Catalogue([_history(sets) for sets in objects.values()], damaged, notes)


def read_satellites(path: str | os.PathLike, *, encoding: str | None = None) -> list[Satellite]:
    """One Satellite for each object in a file of TLEs or OMM, from its latest element set.

    Low orbits are included, though `forecast` refuses them. Damaged sets are passed over with a
    warning that names their lines; if no set is sound, that is a ValueError. `encoding` is needed
    only for a code page other than cp1251.
    """
    require("sgp4")
    with open(path, "rb") as stream:
        catalogue = read(stream, encoding)
    satellites, damaged = [], list(catalogue.damaged)
    for *_, latest in catalogue.objects:
        try:
            satellites.append(latest.satellite())
        except ValueError as error:
            damaged.append(Omission.of(latest, DAMAGED, str(error)))
    if not satellites:
        raise ValueError(listed(damaged))
    for note in catalogue.notes:
        warnings.warn(note, stacklevel=2)
    if damaged:
        warnings.warn(f"damaged sets were passed over: {listed(damaged)}", stacklevel=2)
    return satellites


def start_from(found: ElementSet) -> Satellite | Omission:
    """The satellite, if it can be followed from this set."""
    if reason := exclusion(found.a_km()):
        return Omission.of(found, *reason)
    try:
        return found.satellite()
    except ValueError as error:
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


def nothing_left(omissions: list[Omission]) -> ValueError:
    omissions = sorted(omissions, key=lambda omission: omission.reason == DAMAGED)
    account = listed(omissions)
    if len(omissions) > MAX_SHOWN:
        account = f"{counted(omissions)}. The first is {omissions[0]}"
    return ValueError(f"nothing can be followed: {account}")


def _history(sets: History) -> History:
    """Of sets with one epoch the last in the file counts. One with no name takes the object's."""
    by_epoch = {found.epoch: found for found in sets}
    name = next((found.name for found in reversed(sets) if found.name), "")
    ordered = (by_epoch[epoch] for epoch in sorted(by_epoch))
    return [found if found.name or not name else replace(found, name=name) for found in ordered]


def _folded(name: str) -> str:
    return " ".join(name.split()).casefold()
