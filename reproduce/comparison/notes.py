"""What a user should know about how the two scripts ran, and why nothing could be compared."""

import shlex
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from reproduce.comparison import RTOL
from reproduce.comparison.sides import cap
from reproduce.comparison.sides.passages import passages_in
from reproduce.comparison.sides.side import Settings, Side
from reproduce.octave import TIMEOUT_S

MAX_NAMED = 12


def listed(names: list[str], most: int = MAX_NAMED) -> str:
    """A name may hold commas, as that of a drawing does."""
    separator = "; " if any("," in name for name in names) else ", "
    more = f" and {len(names) - most:,} more" if names[most:] else ""
    return separator.join(" ".join(name.split()) for name in names[:most]) + more


def on_running(sides: tuple[Side, Side], settings: Settings, passed: bool) -> Iterator[str]:
    for name, side in zip(("left", "right"), sides, strict=True):
        if side.unanswered:
            yield f"On the {name}, {_unanswered(side)}."
        if side.skipped:
            yield f"The {name} notebook was run without: {listed(side.skipped)}"
        if side.dropped or side.printout.cut:
            yield f"The {name} side met the cap on what is recorded. {cap.in_words()}"
        if settings.same_random and side.uncovered:
            yield f"--same-random does not cover these, on the {name}: {listed(side.uncovered)}"
    if not (passed or settings.same_random) and any(side.random for side in sides):
        yield "Random numbers were drawn. With --same-random, both sides get the same ones."
    if not (passed or settings.converged) and any(side.loose for side in sides):
        yield "Each side's adaptive solver makes its own errors. --converged tightens them both."


def options_that_apply(sides: tuple[Side, Side]) -> dict[str, bool]:
    applies = {
        "same_random": any(side.random for side in sides),
        "converged": any(side.loose for side in sides),
    }
    return {name: True for name in applies if applies[name]}


def next_command(sides: tuple[Side, Side], given: dict[str, Any]) -> str:
    """The same run with --same-random or --converged, if either applies and was not given."""
    added = {name: True for name in options_that_apply(sides) if not given[name]}
    words = ["python", "-m", "reproduce", "compare", given["left"], given["right"]]
    defaults = {"left": given["left"], "right": given["right"], "rtol": RTOL, "timeout": TIMEOUT_S}
    for name, value in (given | added).items():
        flag = "--" + name.replace("_", "-")
        if value is True:
            words.append(flag)
        elif value != defaults.get(name) and (value or name == "rtol"):
            values = value if isinstance(value, list | tuple) else [value]
            words += [word for x in values for word in (flag, str(x))]
    return shlex.join(words) if added else ""


def failure(side: Side) -> str:
    return side.failure + (f" (before that, {_unanswered(side)})" if side.unanswered else "")


def _unanswered(side: Side) -> str:
    prompts = listed([repr(prompt.strip()) for prompt in side.unanswered], 6)
    return f"these prompts had no --answer, so Enter was pressed: {prompts}"


def no_result(
    sides: tuple[Side, Side], files: tuple[Path, Path], inputs: list[str], only: str | None
) -> str:
    lacking = {
        "drawn": "no drawing is in common",
        "variables": "no numeric variable is in common",
        None: "no numeric variable is in common, no drawing and no printed number",
    }[only]
    if inputs:
        lacking = f"no result is in common, only the inputs {listed(inputs)}"
    left, right = (f"{path} has {_held(side)}" for path, side in zip(files, sides, strict=True))
    return (
        f"{lacking}: {left}, and {right}. Pair two variables with --var NAME=NAME. To check "
        "functions, write a short script for each side that calls them, and use --path"
    )


def _held(side: Side) -> str:
    names = [name for name, x in side.variables.items() if not isinstance(x, str) and x.size]
    counts = {"drawing": len(side.drawn), "printed passage": len(passages_in(side.printout.text))}
    more = [f" and {n:,} {noun}{'s' * (n > 1)}" for noun, n in counts.items() if n]
    return (listed(names) or "no variable") + "".join(more)
