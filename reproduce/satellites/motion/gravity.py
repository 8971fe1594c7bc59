"""The rates from the Moon, the Sun and the Earth's bulge, averaged over a revolution."""

from math import sqrt

from reproduce.satellites.motion.algebra import Vector, cross, dot, plus, times
from reproduce.satellites.motion.compiling import compiled
from reproduce.satellites.motion.state import Orbit, State, axes


@compiled
def tides(orbit: Orbit, state: State, moon: Vector, sun: Vector) -> State:
    """The rates from the exact tidal force f of the two bodies, held still for a revolution.

    With H the angular momentum, dH/dt = r × f and μ de/dt = f × H + v × (r × f). Equal steps in the
    eccentric anomaly E, weighted by 1 − e cos E, average these.
    """
    j, ecc, a, forces = state.j, state.e, state.a, orbit.forces
    G, e = sqrt(dot(j, j)), sqrt(dot(ecc, ecc))
    x_axis, y_axis, z_axis = axes(state)
    moon = dot(moon, x_axis), dot(moon, y_axis), dot(moon, z_axis)
    sun = dot(sun, x_axis), dot(sun, y_axis), dot(sun, z_axis)
    on_earth = plus(pull(forces.moon_gm, moon), 1.0, pull(forces.sun_gm, sun))

    torque, drift = (0.0, 0.0, 0.0), (0.0, 0.0, 0.0)  # in units of a, and of √(μ a)
    for n in range(orbit.cos_E.size):
        cos_E, sin_E = orbit.cos_E[n], orbit.sin_E[n]
        r, weight = (cos_E - e, G * sin_E, 0.0), 1 - e * cos_E
        weighted_v = (-sin_E, G * cos_E, 0.0)
        f = plus(pull(forces.moon_gm, plus(moon, -a, r)), -1.0, on_earth)
        f = plus(f, 1.0, pull(forces.sun_gm, plus(sun, -a, r)))
        moment = cross(r, f)
        torque = plus(torque, weight, moment)
        drift = plus(plus(drift, weight * G, (f[1], -f[0], 0.0)), 1.0, cross(weighted_v, moment))

    scale = sqrt(a / forces.earth_gm) / orbit.cos_E.size
    dj = plus(plus(times(torque[0], x_axis), torque[1], y_axis), torque[2], z_axis)
    de = plus(plus(times(drift[0], x_axis), drift[1], y_axis), drift[2], z_axis)
    return State(times(scale, dj), times(scale, de), 0.0, 0.0)


@compiled
def pull(gm: float, towards: Vector) -> Vector:
    distance2 = dot(towards, towards)
    return times(gm / (distance2 * sqrt(distance2)), towards)


@compiled
def bulge(orbit: Orbit, state: State, pole: Vector) -> State:
    """The rates from J2, J3, J4 and J2², by Milankovitch's equations.

    The averaged disturbing function R, in units of μ/a, is written in G = |j|, c = cos i and
    z = e·pole = e sin i sin g. Each part below adds to G ∂R/∂G, ∂R/∂c and ∂R/∂z.
    """
    j, ecc, a, forces = state.j, state.e, state.a, orbit.forces
    G2 = dot(j, j)
    G = sqrt(G2)
    c, z = dot(j, pole) / G, dot(ecc, pole)
    c2, e2, size = c * c, 1 - G2, forces.radius / (a * G2)

    # J2:  R = J2 (R_E/a)² (3c² − 1) / (4 G³)
    scale = forces.j2 * size**2 * G / 4
    by_G, by_c = -3 * scale * (3 * c2 - 1), 6 * scale * c

    # J3:  R = 3 J3 (R_E/a)³ z (5c² − 1) / (8 G⁵)
    scale = 3 * forces.j3 * size**3 * G / 8
    by_G -= 5 * scale * z * (5 * c2 - 1)
    by_c += 10 * scale * z * c
    by_z = scale * (5 * c2 - 1)

    # J4 and J2² share w = e² sin²i cos 2g, and its derivatives.
    w = e2 * (1 - c2) - 2 * z * z
    w_G, w_c, w_z = -2 * G2 * (1 - c2), -2 * e2 * c, -4 * z

    # J4:  R = −3 J4 (R_E/a)⁴ [(5 − 3G²)(3 − 30c² + 35c⁴) + 10 (7c² − 1) w] / (128 G⁷)
    scale = -3 * forces.j4 * size**4 * G / 128
    steady, periodic = 3 - 30 * c2 + 35 * c2 * c2, 10 * (7 * c2 - 1)
    by_G += scale * ((15 * G2 - 35) * steady + periodic * (w_G - 7 * w))
    by_c += scale * ((5 - 3 * G2) * (140 * c2 - 60) * c + 140 * c * w + periodic * w_c)
    by_z += scale * periodic * w_z

    # J2², after Brouwer (1959):  R = 3 J2² (R_E/a)⁴ [A G² + B G + C + 2 (1 − 15c²) w] / (128 G⁷)
    scale = 3 * forces.j2**2 * size**4 * G / 128
    A, B, C = 5 - 18 * c2 + 5 * c2 * c2, 4 * (1 - 3 * c2) ** 2, 35 * c2 * c2 + 10 * c2 - 5
    A_c, B_c, C_c = (20 * c2 - 36) * c, 48 * (3 * c2 - 1) * c, (140 * c2 + 20) * c
    periodic = 2 * (1 - 15 * c2)
    by_G += scale * (-5 * A * G2 - 6 * B * G - 7 * C + periodic * (w_G - 7 * w))
    by_c += scale * (A_c * G2 + B_c * G + C_c - 60 * c * w + periodic * w_c)
    by_z += scale * periodic * w_z

    # dj/dt = n (j × ∂R/∂j + e × ∂R/∂e)  and  de/dt = n (j × ∂R/∂e + e × ∂R/∂j)
    n = sqrt(forces.earth_gm / a**3)
    by_j = plus(times(n * (by_G - c * by_c) / G2, j), n * by_c / G, pole)
    by_e = times(n * by_z, pole)
    return State(
        plus(cross(j, by_j), 1.0, cross(ecc, by_e)),
        plus(cross(j, by_e), 1.0, cross(ecc, by_j)),
        0.0,
        0.0,
    )
