"""The averaged motion, followed by Runge–Kutta steps that shorten as the orbit meets the air."""

from math import copysign, sqrt

import numpy as np

from reproduce.errors import ComputationError
from reproduce.model import Floats
from reproduce.satellites.motion.algebra import Vector, dot, plus
from reproduce.satellites.motion.compiling import Kept, compiled
from reproduce.satellites.motion.gravity import bulge, tides
from reproduce.satellites.motion.sky import Sky
from reproduce.satellites.motion.state import Orbit, State, eccentricity, moved, with_perigee
from reproduce.satellites.motion.surface import drag, light

# With drag, a step may turn the orbit by TURN radians through J2. It may lower the perigee, or
# the apogee, by FALL of its height above DENSE_KM, but the perigee by at least LEAST_FALL_KM.
TURN, FALL, DENSE_KM, LEAST_FALL_KM = 0.2, 0.12, 40.0, 4.0
# The Moon rocks the perigee by several km in a fortnight, which the deep air feels. So a step is a
# day at this height above DENSE_KM, and grows with its square.
DAY_STEP_KM = 70.0
HALVINGS = 24  # of a step, to find a crossing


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
    total = moved(tides(orbit, state, moon, sun), 1.0, bulge(orbit, state, pole))
    total = moved(total, 1.0, light(orbit, state, sun))
    if orbit.drag > 0 and state.perigee < orbit.ceiling_km:
        total = moved(total, 1.0, drag(orbit, state, pole, t))
    e = max(eccentricity(state), 1e-12)
    return State(total.j, total.e, total.a, total.a * (1 - e) - state.a * dot(state.e, total.e) / e)


@compiled
def step(orbit: Orbit, state: State, rate: State, t: float, dt: float) -> State:
    """The classical Runge–Kutta step."""
    second = rates(orbit, moved(state, dt / 2, rate), t + dt / 2)
    third = rates(orbit, moved(state, dt / 2, second), t + dt / 2)
    fourth = rates(orbit, moved(state, dt, third), t + dt)
    new = moved(state, dt / 6, moved(moved(moved(rate, 2.0, second), 2.0, third), 1.0, fourth))
    return with_perigee(orbit, new.j, new.e, new.a)


@compiled
def step_length(orbit: Orbit, state: State, rate: State, longest: float) -> float:
    if orbit.drag == 0:
        return longest
    a, e, forces = state.a, eccentricity(state), orbit.forces
    low = state.perigee - DENSE_KM
    high = a * (1 + e) - forces.radius - DENSE_KM
    turning = 3 * forces.j2 * sqrt(forces.earth_gm / a**3) * (forces.radius / (a - a * e * e)) ** 2
    steps_a_day = max(
        turning / TURN,
        (DAY_STEP_KM / max(low, DAY_STEP_KM)) ** 2,
        abs(rate.perigee) / max(FALL * low, LEAST_FALL_KM),
        abs(2 * rate.a - rate.perigee) / (FALL * high),
    )
    return copysign(min(abs(longest), 1 / steps_a_day), longest)


@compiled
def sound_step(
    orbit: Orbit, state: State, rate: State, t: float, dt: float
) -> tuple[float, State, State]:
    """A step of dt, halved while it ends where far shorter ones are due. With its last rates."""
    for _ in range(2 * HALVINGS):
        new = step(orbit, state, rate, t, dt)
        new_rate = rates(orbit, new, t + dt)
        if orbit.drag == 0:
            return dt, new, new_rate
        plausible = new.perigee > DENSE_KM and 0 < new.a < 1.001 * state.a  # and so not NaN
        if plausible and abs(step_length(orbit, new, new_rate, dt)) >= abs(dt) / 3:
            return dt, new, new_rate
        dt /= 2
    raise ComputationError("the step of the forecast has vanished")


@compiled
def sinking(state: State, rate: State) -> float:
    """How fast the perigee falls, times e/a."""
    return -rate.perigee * eccentricity(state) / state.a


@compiled
def crossing(orbit: Orbit, state: State, rate: State, t: float, dt: float, height: float) -> float:
    """The part of the step dt after which the perigee is down to that height, by bisection."""
    short, long = 0.0, dt
    for _ in range(HALVINGS):
        middle = (short + long) / 2
        if step(orbit, state, rate, t, middle).perigee > height:
            short = middle
        else:
            long = middle
    return long


@Kept
def integrate(
    orbit: Orbit, start: Floats, t0: float, dt: float, wanted: Floats, low: float, last: float
) -> tuple[Floats, float, float, float, float]:
    """Follow j, e and a, seven numbers, from t0 through the wanted times, which run the way of dt.

    Returns a row for each time, the lowest perigee, the times at which the perigee first comes down
    to the heights `low` and `last` (or NaN), and da/dt at the start. `last` ends the run: later
    rows are the state at that time. The steps do not depend on the wanted times, each of which
    gets a short step of its own.
    """
    j, e = (start[0], start[1], start[2]), (start[3], start[4], start[5])
    state = with_perigee(orbit, j, e, start[6])
    rows, done = np.empty((wanted.size, 7)), 0
    lowest = state.perigee
    t_low = t0 if lowest <= low else np.nan
    t_last = t0 if lowest <= last else np.nan
    t, rate = t0, rates(orbit, state, t0)
    first_rate = rate.a
    while done < wanted.size and np.isnan(t_last):
        length = step_length(orbit, state, rate, dt)
        if abs(wanted[-1] - t) <= abs(length):
            length = wanted[-1] - t
        length, new, new_rate = sound_step(orbit, state, rate, t, length)

        # The lowest perigee of the step: at its end, or where it turns to rise inside the step.
        bottom, to_bottom = new.perigee, length
        fall, rise = length * sinking(state, rate), -length * sinking(new, new_rate)
        e_lowest = max(1 - (orbit.forces.radius + lowest) / new.a, 0.0)
        if fall > 0 and rise > 0 and dot(new.e, new.e) + 2 * rise > e_lowest**2:
            inside = length * fall / (fall + rise)
            height = step(orbit, state, rate, t, inside).perigee
            if height < bottom:
                bottom, to_bottom = height, inside
        if bottom <= low and np.isnan(t_low):
            t_low = t + crossing(orbit, state, rate, t, to_bottom, low)
        if bottom <= last:
            length = crossing(orbit, state, rate, t, to_bottom, last)
            new, bottom, t_last = step(orbit, state, rate, t, length), last, t + length
        lowest = min(lowest, bottom)

        while done < wanted.size and abs(wanted[done] - t) <= abs(length):
            keep(rows[done], step(orbit, state, rate, t, wanted[done] - t))
            done += 1
        t, state, rate = t + length, new, new_rate
    for n in range(done, wanted.size):
        keep(rows[n], state)
    return rows, lowest, t_low, t_last, first_rate


@compiled
def keep(row: Floats, state: State) -> None:
    for n in range(3):
        row[n], row[3 + n] = state.j[n], state.e[n]
    row[6] = state.a
