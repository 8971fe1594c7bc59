"""A comparison in words, and as the fields of its JSON."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import asdict
from typing import Any

from reproduce.comparison.findings import AnyVerdict, Findings
from reproduce.comparison.judging.drawn import DrawnVerdict
from reproduce.comparison.judging.printed import PrintedVerdict
from reproduce.comparison.judging.variables import Verdict
from reproduce.comparison.notes import listed

MAX_ROWS = 40  # of a table
COLUMNS = ["size", "differs most at", "left", "right", "difference", "of the range", "verdict"]
Kinds = dict[str, Sequence[AnyVerdict]]


def as_fields(found: Findings) -> dict[str, Any]:
    def reasons(pairs: Iterable[tuple[str, str]]) -> list[dict[str, str]]:
        return [{"name": name, "reason": reason} for name, reason in pairs]

    def rows(verdicts: Iterable[AnyVerdict]) -> list[dict[str, Any]]:
        own = ({**asdict(x), "passed": x.passed} for x in verdicts)
        return [{key: value for key, value in x.items() if key != "share"} for x in own]

    return {
        "passed": found.passed,
        "variables": rows(found.variables),
        "not_compared": reasons(found.not_compared.items()),
        "drawn": rows(found.drawn),
        "drawn_not_compared": reasons(found.drawn_not_compared),
        "notes": found.notes,
        "errors": found.errors,
        "complete": found.complete,
        "printed": rows(found.printed),
        "printed_not_compared": reasons(found.printed_not_compared),
    }


def as_text(found: Findings) -> str:
    """What differs, then what was not compared, and then what agrees."""
    lines = []
    kinds: Kinds = {"drawn": found.drawn, "printed": found.printed, "variable": found.variables}
    for kind, verdicts in kinds.items():
        failed = [x for x in verdicts if not x.passed]
        faults = [f"{x.name}: {fault}" for x in failed[:MAX_ROWS] if (fault := _fault(x))]
        lines += _table(kind, failed) + faults + [""] * bool(faults)
    if first := found.first_wrong:
        lines += [f"Look first at {first.name}: of what differs, the left sets it earliest.", ""]
    left_out = [
        *_left_out("Drawn but not compared", found.drawn_not_compared),
        *_left_out("Printed but not compared", found.printed_not_compared),
        *_left_out("Not compared", list(found.not_compared.items())),
    ]
    lines += left_out + [""] * bool(left_out)
    lines += _table("drawn", [x for x in found.drawn if x.passed])
    if found.failed and (agreeing := _counts(found, lambda x: x.passed)):
        lines.append(f"These agree: {agreeing}. --json lists them.")
    if not found.failed:
        lines += _closest_call(found)
    lines += found.notes
    if found.paths:
        lines.append(f"wrote {', '.join(map(str, found.paths))}")
    return "\n".join([*lines, last_line(found)])


def last_line(found: Findings) -> str:
    if found.errors:
        differing = _counts(found, lambda x: not x.passed) or "nothing"
        line = f"FAILED: a script stopped. Of what it had by then, the two differ in {differing}."
    elif found.failed:
        line = f"FAILED: the two differ in {_counts(found, lambda x: not x.passed)}."
    else:
        agreeing = _counts(found, lambda x: x.passed) or "nothing differs"
        line = f"Passed{'' if found.complete else ' in part'}: {agreeing}."
    if found.missed:
        line += f" Not compared, of the left's results: {listed(found.missed, 8)}."
    if not found.failed and not found.passed:
        line += " That is no pass with --strict."
    return line + f" Try next: {found.next_command}" * bool(found.next_command)


def _counts(found: Findings, chosen: Callable[[AnyVerdict], bool]) -> str:
    kinds: Kinds = {
        "variable": found.variables,
        "printed passage": found.printed,
        "drawing": found.drawn,
    }
    counts = {noun: sum(map(chosen, verdicts)) for noun, verdicts in kinds.items()}
    words = [f"{count:,} {noun}{'s' * (count > 1)}" for noun, count in counts.items() if count]
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def _closest_call(found: Findings) -> Iterator[str]:
    near = [(x.difference / x.limit, x) for x in found.verdicts if x.difference and x.limit]
    if near:
        used, x = max(near, key=lambda item: item[0])
        part = f"{used:.2g} of what is allowed"
        yield f"The closest call is {x.name}: it differs by {x.difference:.1e}, or {part}."


def _table(first: str, verdicts: list[Any]) -> list[str]:
    if not verdicts:
        return []
    rows = [[first, *COLUMNS], *map(_row, verdicts[:MAX_ROWS])]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["   ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    if verdicts[MAX_ROWS:]:
        lines.append(f"and {len(verdicts) - MAX_ROWS:,} more, which --json lists")
    return [lines[0], "─" * max(map(len, lines)), *lines[1:], ""]


def _row(x: AnyVerdict) -> list[str]:
    verdict, digits = x.verdict, 10
    if isinstance(x, PrintedVerdict):
        size, at = str(x.count), f"number {x.at}"
    elif isinstance(x, Verdict):
        size, at, digits = _sizes(x), ", ".join(map(str, x.at or ())), 15
    else:
        places = zip("xy", x.at or (), strict=False)
        size, at = _sizes(x), ", ".join(f"{name} = {value:.4g}" for name, value in places)
        if x.passed and x.other_points and x.checked_to:
            verdict += f", to {x.checked_to:.0e} of the range"
    values = (
        [f"{x.left:.{digits}g}", f"{x.right:.{digits}g}", f"{x.difference:.1e}"]
        if x.difference is not None
        else ["—"] * 3
    )
    share = "—" if x.share is None else f"{x.share:.1e}"
    return [" ".join(x.name.split()), size, at or "—", *values, share, verdict]


def _sizes(x: Verdict | DrawnVerdict) -> str:
    shapes = dict.fromkeys((x.left_shape, x.right_shape))
    return " and ".join("×".join(map(str, shape)) for shape in shapes)


def _fault(x: AnyVerdict) -> str:
    """What its row does not show."""
    if isinstance(x, PrintedVerdict):
        return ""
    found = []
    if isinstance(x, DrawnVerdict):
        found.append(f"the nearest on the right is at {x.right_place}")
        found += [f"{x.limit:.1e} was allowed"] if x.limit and x.verdict != "shape" else []
    elif x.verdict == "None":
        found.append("one side has None where the other has a number")
    elif x.verdict == "shape":
        found += [f"the values differ from row {x.first_row}"] if x.first_row else []
    elif x.left_shape != (1,):
        found.append(f"the values first differ at row {x.first_row}, and {x.differing:,} do in all")
    found += ["one side has NaN where the other has none"] if x.verdict == "NaN" else []
    sentences = ["; ".join(found), x.cause and f"Likely cause: {x.cause}"]
    return " ".join(f"{sentence}." for sentence in sentences if sentence)


def _left_out(heading: str, reasons: list[tuple[str, str]]) -> Iterator[str]:
    for reason in dict.fromkeys(why for _, why in reasons):
        yield f"{heading}, {reason}: {listed([x for x, why in reasons if why == reason], MAX_ROWS)}"
