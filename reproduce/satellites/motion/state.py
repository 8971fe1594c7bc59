"""What the compiled code works on: the state that changes, and all that does not. Km and days."""

from math import sqrt
from typing import NamedTuple

from reproduce.model import Floats
from reproduce.satellites.motion.air import Air
from reproduce.satellites.motion.algebra import Vector, cross, dot, plus, times
from reproduce.satellites.motion.compiling import compiled
from reproduce.satellites.motion.sky import Sky


class State(NamedTuple):
    """An orbit, or its rates.

    The perigee's height follows from a and e. But at the trial points inside a step that would be
    off by several km, which near the ground multiplies the drag. So it is stepped along with them.
    """

    j: Vector
    e: Vector
    a: float
    perigee: float


class Forces(NamedTuple):
    earth_gm: float
    moon_gm: float
    sun_gm: float
    radius: float
    j2: float
    j3: float
    j4: float


class Orbit(NamedTuple):
    """What stays the same along one integration."""

    cos_E: Floats  # of the points over which the tides are averaged
    sin_E: Floats
    forces: Forces
    sky: Sky
    air: Air
    drag: float  # Cd A/m, such that times a density in kg/m³ it is per km
    ceiling_km: float  # a higher perigee feels no drag
    light: float  # the acceleration by sunlight, times the square of the Sun's distance
    solar_cycle: float  # its height, against the usual one


@compiled
def moved(state: State, dt: float, rate: State) -> State:
    j, e = plus(state.j, dt, rate.j), plus(state.e, dt, rate.e)
    return State(j, e, state.a + dt * rate.a, state.perigee + dt * rate.perigee)


@compiled
def eccentricity(state: State) -> float:
    return sqrt(dot(state.e, state.e))


@compiled
def with_perigee(orbit: Orbit, j: Vector, e: Vector, a: float) -> State:
    return State(j, e, a, a * (1 - sqrt(dot(e, e))) - orbit.forces.radius)


@compiled
def axes(state: State) -> tuple[Vector, Vector, Vector]:
    """x points to the perigee, and z along j."""
    j, ecc = state.j, state.e
    z_axis = times(1 / sqrt(dot(j, j)), j)
    y_axis = cross(j, ecc)
    if dot(y_axis, y_axis) < 1e-200:  # a circle: any direction in its plane will do
        y_axis = cross(j, (1.0, 0.0, 0.0) if abs(j[0]) < 0.5 else (0.0, 1.0, 0.0))
    y_axis = times(1 / sqrt(dot(y_axis, y_axis)), y_axis)
    return cross(y_axis, z_axis), y_axis, z_axis
