"""Meshkova and Shatina's averaged model of a high Earth satellite perturbed by the Moon.

The three functions below and `python -m reproduce` are the public interface; every
submodule is internal.
"""

from reproduce.solvers.converged import evolve
from reproduce.solvers.cycles import cycle
from reproduce.solvers.ode45.driver import ode45

__all__ = ["cycle", "evolve", "ode45"]
__version__ = "0.1.0"
