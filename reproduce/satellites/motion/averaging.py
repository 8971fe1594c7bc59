"""The motion of j and e averaged over a revolution, held to direct integration. Km and days.

Numba compiles this, and keeps the result until this file changes. It does not look at other files,
so all the compiled code is here, and every physical constant comes in as an argument.
"""

from math import sqrt
from typing import Any, NamedTuple

import numba
import numpy as np

from reproduce.model import Floats
from reproduce.satellites.motion.sky import Sky

Vector = tuple[float, float, float]
State = tuple[Vector, Vector]  # j and e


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

    a: float
    cos_E: Floats  # of the points over which the tides are averaged
    sin_E: Floats
    forces: Forces
    sky: Sky


def compiled(function: Any) -> Any:
    options = {
        "forceinline": True,
        "nogil": True,
        "error_model": "numpy",
        "fastmath": {"contract", "reassoc", "nsz", "arcp"},
    }
    try:
        return numba.njit(cache=True, **options)(function)
    except RuntimeError:  # no folder can be written to, so each run compiles
        return numba.njit(**options)(function)


@compiled
def dot(u: Vector, v: Vector) -> float:
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2]


@compiled
def cross(u: Vector, v: Vector) -> Vector:
    return u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]


@compiled
def times(x: float, u: Vector) -> Vector:
    return x * u[0], x * u[1], x * u[2]


@compiled
def plus(u: Vector, x: float, v: Vector) -> Vector:
    """u + x v."""
    return u[0] + x * v[0], u[1] + x * v[1], u[2] + x * v[2]


@compiled
def moved(state: State, dt: float, rate: State) -> State:
    return plus(state[0], dt, rate[0]), plus(state[1], dt, rate[1])


@compiled
def tides(orbit: Orbit, state: State, moon: Vector, sun: Vector) -> State:
    """The rates from the exact tidal force f of the two bodies, held still for a revolution.

    With H the angular momentum, dH/dt = r × f and μ de/dt = f × H + v × (r × f). Equal steps in the
    eccentric anomaly E, weighted by 1 − e cos E, average these. x points to the perigee, z along j.
    """
    (j, ecc), a, forces = state, orbit.a, orbit.forces
    G, e = sqrt(dot(j, j)), sqrt(dot(ecc, ecc))
    z_axis = times(1 / G, j)
    y_axis = cross(j, ecc)
    if dot(y_axis, y_axis) < 1e-200:  # a circle: any direction in its plane will do
        y_axis = cross(j, (1.0, 0.0, 0.0) if abs(j[0]) < 0.5 else (0.0, 1.0, 0.0))
    y_axis = times(1 / sqrt(dot(y_axis, y_axis)), y_axis)
    x_axis = cross(y_axis, z_axis)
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
    return times(scale, dj), times(scale, de)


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
    (j, ecc), forces = state, orbit.forces
    G2 = dot(j, j)
    G = sqrt(G2)
    c, z = dot(j, pole) / G, dot(ecc, pole)
    c2, e2, size = c * c, 1 - G2, forces.radius / (orbit.a * G2)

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
    n = sqrt(forces.earth_gm / orbit.a**3)
    by_j = plus(times(n * (by_G - c * by_c) / G2, j), n * by_c / G, pole)
    by_e = times(n * by_z, pole)
    return (
        plus(cross(j, by_j), 1.0, cross(ecc, by_e)),
        plus(cross(j, by_e), 1.0, cross(ecc, by_j)),
    )


@compiled
def look_up(sky: Sky, t: float) -> tuple[Vector, Vector, Vector]:
    """The Moon, the Sun and the pole, from the cubic through the four nearest rows."""
    place = (t - sky.first_day) / sky.spacing_days
    row = int(place)
    x = place - row
    weights = (
        -x * (x - 1) * (x - 2) / 6,
        (x + 1) * (x - 1) * (x - 2) / 2,
        -(x + 1) * x * (x - 2) / 2,
        (x + 1) * x * (x - 1) / 6,
    )
    moon = sun = pole = (0.0, 0.0, 0.0)
    for n in range(4):
        v = sky.rows[row + n - 1]
        moon = plus(moon, weights[n], (v[0], v[1], v[2]))
        sun = plus(sun, weights[n], (v[3], v[4], v[5]))
        pole = plus(pole, weights[n], (v[6], v[7], v[8]))
    return moon, sun, pole


@compiled
def rates(orbit: Orbit, state: State, t: float) -> State:
    moon, sun, pole = look_up(orbit.sky, t)
    return moved(tides(orbit, state, moon, sun), 1.0, bulge(orbit, state, pole))


@compiled
def step(orbit: Orbit, state: State, rate: State, t: float, dt: float) -> State:
    """The classical Runge–Kutta step."""
    second = rates(orbit, moved(state, dt / 2, rate), t + dt / 2)
    third = rates(orbit, moved(state, dt / 2, second), t + dt / 2)
    fourth = rates(orbit, moved(state, dt, third), t + dt)
    return moved(state, dt / 6, moved(moved(moved(rate, 2.0, second), 2.0, third), 1.0, fourth))


@compiled
def eccentricity(state: State) -> float:
    return sqrt(dot(state[1], state[1]))


@compiled
def crossing(orbit: Orbit, state: State, rate: State, t: float, dt: float, e: float) -> float:
    """The part of the step dt after which the eccentricity reaches e, by bisection."""
    short, long = 0.0, dt
    for _ in range(24):
        middle = (short + long) / 2
        if eccentricity(step(orbit, state, rate, t, middle)) < e:
            short = middle
        else:
            long = middle
    return long


@compiled
def integrate(
    orbit: Orbit, start: Floats, t0: float, dt: float, wanted: Floats, e_drag: float, e_down: float
) -> tuple[Floats, float, float, float]:
    """Follow the state from t0 through the wanted times, which run the way of dt.

    Returns the states then, the greatest e, and the times at which e first reaches e_drag and
    e_down, or NaN. The latter ends the run: later states are the one at that time. The steps do
    not depend on the wanted times, each of which gets a short step of its own.
    """
    state = (start[0, 0], start[0, 1], start[0, 2]), (start[1, 0], start[1, 1], start[1, 2])
    states, done = np.empty((wanted.size, 2, 3)), 0
    greatest = eccentricity(state)
    t_drag = t0 if greatest >= e_drag else np.nan
    t_down = t0 if greatest >= e_down else np.nan
    t, rate = t0, rates(orbit, state, t0)
    while done < wanted.size and np.isnan(t_down):
        last = abs(wanted[-1] - t) <= abs(dt)
        length = wanted[-1] - t if last else dt
        new = step(orbit, state, rate, t, length)
        new_rate = rates(orbit, new, t + length)

        # The greatest e of the step: at its end, or where e·de/dt changes sign inside it.
        peak, to_peak = eccentricity(new), length
        rise, fall = length * dot(state[1], rate[1]), -length * dot(new[1], new_rate[1])
        if rise > 0 and fall > 0 and peak**2 + 2 * fall > greatest**2:
            inside = length * rise / (rise + fall)
            e = eccentricity(step(orbit, state, rate, t, inside))
            if e > peak:
                peak, to_peak = e, inside
        if peak >= e_drag and np.isnan(t_drag):
            t_drag = t + crossing(orbit, state, rate, t, to_peak, e_drag)
        if peak >= e_down:
            length = crossing(orbit, state, rate, t, to_peak, e_down)
            new, peak, t_down = step(orbit, state, rate, t, length), e_down, t + length
        greatest = max(greatest, peak)

        while done < wanted.size and abs(wanted[done] - t) <= abs(length):
            keep(states[done], step(orbit, state, rate, t, wanted[done] - t))
            done += 1
        t, state, rate = t + length, new, new_rate
    for n in range(done, wanted.size):
        keep(states[n], state)
    return states, greatest, t_drag, t_down


@compiled
def keep(rows: Floats, state: State) -> None:
    for n in range(3):
        rows[0, n], rows[1, n] = state[0][n], state[1][n]
