"""Element sets sorted into objects. A catalogue number is not always enough to tell them apart."""

from collections import defaultdict
from dataclasses import replace

from reproduce.satellites.sets.element_sets import ElementSet

History = list[ElementSet]  # of one object, from the earliest

PLACEHOLDERS = (None, 0, 99999)  # for an orbit that has no catalogue number yet


def by_object(sets: list[ElementSet]) -> list[History]:
    groups: dict[object, list[ElementSet]] = defaultdict(list)
    for found in sets:
        groups[_identity(found)].append(found)
    objects = [one for group in groups.values() for one in _apart(group)]
    place = {id(found): n for n, found in enumerate(sets)}
    return [_ordered(one) for one in sorted(objects, key=lambda one: place[id(one[0])])]


def _identity(found: ElementSet) -> object:
    """A real number outweighs the name, which may change."""
    if found.id not in PLACEHOLDERS:
        return found.id
    if found.id is None and found.designator:
        return found.designator
    if found.id is None and not found.name:
        return id(found)
    return found.id, found.designator, found.name


def _apart(group: list[ElementSet]) -> list[list[ElementSet]]:
    """One object cannot be on two orbits at one time; a set may correct another a little."""
    numbered = group[0].id not in PLACEHOLDERS or (group[0].id is None and group[0].designator)
    nameless = not (numbered or group[0].name)
    objects: list[list[ElementSet]] = []
    orbits: dict[object, dict[object, int]] = defaultdict(dict)  # their objects, by epoch
    for found in group:
        known = orbits[found.epoch]
        orbit = found.revolutions_a_day, found.e, found.angles_deg
        if orbit not in known:
            fitting = (
                [n for n in known.values() if _alike(objects[n][-1], found)] if numbered else []
            )
            if len(known) < len(objects):  # some object has no set at this time yet
                free = sorted(set(range(len(objects))) - set(known.values()))
                fitting += [n for n in free if not nameless or _alike(objects[n][-1], found)]
            if not fitting:
                objects.append([])
            known[orbit] = fitting[0] if fitting else len(objects) - 1
        objects[known[orbit]].append(found)
    return objects


def _alike(a: ElementSet, b: ElementSet) -> bool:
    """To 2% in the period and 5° in the inclination."""
    return (
        abs(a.revolutions_a_day / b.revolutions_a_day - 1) < 0.02
        and abs(a.angles_deg[0] - b.angles_deg[0]) < 5
    )


def _ordered(sets: History) -> History:
    """Of sets with one epoch the last in the file counts. One with no name takes the object's."""
    by_epoch = {found.epoch: found for found in sets}
    name = next((found.name for found in reversed(sets) if found.name), "")
    ordered = (by_epoch[epoch] for epoch in sorted(by_epoch))
    return [found if found.name or not name else replace(found, name=name) for found in ordered]
