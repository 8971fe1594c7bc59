"""How long work tells its caller where it is."""

from collections.abc import Callable

Progress = Callable[[str, float], None]  # the present stage, and the part of the whole that is done


def silent(stage: str, part: float) -> None:
    pass
