"""Meshkova and Shatina's averaged model of a high Earth satellite perturbed by the Moon.

The three functions below and `python -m reproduce` are the public interface; every
submodule is internal.
"""

from reproduce.solvers.integrals.cycles import cycle
from reproduce.solvers.integrals.trajectories import evolve
from reproduce.solvers.ode45.driver import ode45
from reproduce.version import __version__ as __version__

__all__ = ["cycle", "evolve", "ode45"]
