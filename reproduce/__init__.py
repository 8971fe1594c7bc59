"""Meshkova and Shatina's averaged model of a high Earth satellite perturbed by the Moon.

The names in `__all__` and `python -m reproduce` are the public interface; every submodule is
internal.
"""

from typing import TYPE_CHECKING, Any

from reproduce.solvers.integrals.cycles import cycle
from reproduce.solvers.integrals.trajectories import evolve
from reproduce.solvers.ode45.driver import ode45
from reproduce.version import __version__ as __version__

__all__ = ["cycle", "evolve", "figure", "ode45"]

if TYPE_CHECKING:
    from reproduce.engines import figure
else:

    def __getattr__(name: str) -> Any:
        """`figure` is imported on first use, because it brings Matplotlib."""
        if name != "figure":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from reproduce.engines import figure

        return figure

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
