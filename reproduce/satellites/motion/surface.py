"""The rates from drag and light pressure, averaged over a revolution."""

from math import acos, cos, exp, pi, sin, sqrt

import numpy as np

from reproduce.model.constants import DAY_S, EARTH_FLATTENING, EARTH_SPIN_RAD_S
from reproduce.satellites.motion.air import ACTIVE_FLUX, CYCLE_DAYS, QUIET_DAY, QUIET_FLUX, Air
from reproduce.satellites.motion.algebra import Vector, cross, dot, plus, times
from reproduce.satellites.motion.compiling import compiled
from reproduce.satellites.motion.state import Orbit, State, axes, eccentricity

SPIN_RAD_DAY = EARTH_SPIN_RAD_S * DAY_S
# Drag is summed over the arc that rises above the perigee by some eight scale heights: ARC of the
# perigee's height above ARC_FLOOR_KM, and at least LEAST_ARC_KM.
ARC, ARC_FLOOR_KM, LEAST_ARC_KM = 1.4, 50.0, 50.0
NODES, WEIGHTS = (x[4:] for x in np.polynomial.legendre.leggauss(8))  # on one side of it


@compiled
def light(orbit: Orbit, state: State, sun: Vector) -> State:
    """Of a force that is the same all round the orbit: the Earth's shadow is left out."""
    distance2 = dot(sun, sun)
    scale = -1.5 * orbit.light / distance2 * sqrt(state.a / (orbit.forces.earth_gm * distance2))
    return State(times(scale, cross(sun, state.e)), times(scale, cross(sun, state.j)), 0.0, 0.0)


@compiled
def drag(orbit: Orbit, state: State, pole: Vector, t: float) -> State:
    """Of f = −ρ (Cd A/m) |u| u / 2, where u is the velocity through air that turns with the Earth.

    It is averaged as the tides are, with da/dt = 2 a² v·f/μ, but by Gauss's rule near the perigee.
    """
    a, e, forces = state.a, eccentricity(state), orbit.forces
    G, speed = sqrt(dot(state.j, state.j)), sqrt(forces.earth_gm / a)
    x_axis, y_axis, z_axis = axes(state)
    pole = dot(pole, x_axis), dot(pole, y_axis), dot(pole, z_axis)
    rise = max(LEAST_ARC_KM, ARC * (state.perigee - ARC_FLOOR_KM))
    half_arc = pi if rise >= 2 * a * e else acos(1 - rise / (a * e))
    flux = solar_flux(t, orbit.solar_cycle)
    wobble = forces.j2 * forces.radius**2 / (4 * a * G * G)

    torque, drift, work = (0.0, 0.0, 0.0), (0.0, 0.0, 0.0), 0.0
    for n in range(NODES.size):
        cos_E, sin_E = cos(half_arc * NODES[n]), sin(half_arc * NODES[n])
        distance = 1 - e * cos_E  # in units of a
        for side in (-1.0, 1.0):
            r = (cos_E - e, side * G * sin_E, 0.0)
            v = (-side * sin_E / distance, G * cos_E / distance, 0.0)  # in units of `speed`
            sin2_latitude = (dot(r, pole) / distance) ** 2
            # Within a revolution, J2 moves the satellite a few km off its mean ellipse.
            shape = 1 + 2 * distance / G + (G * G / distance - 1) / (1 + G)
            off = wobble * (1 - pole[2] ** 2 - 2 * sin2_latitude - (3 * pole[2] ** 2 - 1) * shape)
            height = state.perigee + a * e * (1 - cos_E) + off
            height += forces.radius * EARTH_FLATTENING * sin2_latitude

            u = plus(v, -SPIN_RAD_DAY * a / speed, cross(pole, r))
            weight = WEIGHTS[n] * distance
            f = times(weight * density(orbit.air, height, flux) * sqrt(dot(u, u)), u)
            moment = cross(r, f)
            torque = plus(torque, 1.0, moment)
            drift = plus(plus(drift, G, (f[1], -f[0], 0.0)), 1.0, cross(v, moment))
            work += dot(v, f)

    scale = -orbit.drag * speed / 2 * half_arc / (2 * pi)
    dj = plus(plus(times(torque[0], x_axis), torque[1], y_axis), torque[2], z_axis)
    de = plus(plus(times(drift[0], x_axis), drift[1], y_axis), drift[2], z_axis)
    # j is the angular momentum over √(μ a), so the change of a enters its rate.
    dj = plus(dj, -work, state.j)
    return State(times(scale, dj), times(scale, de), 2 * a * scale * work, 0.0)


@compiled
def solar_flux(t: float, cycle_height: float) -> float:
    activity = sin(pi * (t - QUIET_DAY) / CYCLE_DAYS) ** 2
    return QUIET_FLUX + cycle_height * (ACTIVE_FLUX - QUIET_FLUX) * activity


@compiled
def density(air: Air, height: float, flux: float) -> float:
    """Its logarithm is linear between the table's entries, and goes on so above the top."""
    rows, columns = air.log_density.shape
    up = (height - air.bottom_km) / air.spacing_km if height > air.bottom_km else 0.0
    across = (flux - air.least_flux) / air.flux_spacing
    row, column = int(min(up, rows - 2)), int(min(across, columns - 2))
    up, across, table = up - row, across - column, air.log_density
    below = table[row, column] + across * (table[row, column + 1] - table[row, column])
    above = table[row + 1, column] + across * (table[row + 1, column + 1] - table[row + 1, column])
    return exp(below + up * (above - below))
