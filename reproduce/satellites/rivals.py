"""What else could predict a satellite: SGP4, and system (10) in either of its meanings.

Each gives states in GCRS at days from J2000, and NaN where it fails or its orbit has ended.
"""

import numpy as np

from reproduce.errors import ComputationError
from reproduce.model import Floats
from reproduce.model.constants import YEAR_DAYS
from reproduce.model.units import MODELS
from reproduce.satellites import dates, vectors
from reproduce.satellites.motion import sky
from reproduce.satellites.motion.propagation import state_of
from reproduce.satellites.satellite import Satellite
from reproduce.satellites.sets.element_sets import ElementSet, mean_state
from reproduce.solvers.integrals.trajectories import evolve

PLANES = ("equator", "moon")


def by_sgp4(start: ElementSet, days: Floats) -> tuple[Floats, Floats]:
    """With its a in km, since it has drag."""
    model, epoch = start.sgp4(drag=True), dates.to_days(start.epoch)
    states, sizes = [], []
    for day in days:
        states.append(mean_state(model, day - epoch))
        sizes.append(model.am * model.radiusearthkm)
    return vectors.out_of(sky.teme(days), np.array(states)), np.array(sizes)


def idealised(satellite: Satellite, days: Floats, model: str, plane: str) -> Floats:
    """System (10) has one fixed plane: we give it the equator or the Moon's, as at the epoch."""
    epoch, scaling = dates.to_days(satellite.epoch), MODELS[model]
    frame = sky.teme(epoch) if plane == "equator" else sky.moon_frame(epoch)
    start = vectors.to_elements(vectors.into(frame, state_of(satellite)))
    tau = scaling.tau((days - epoch) / YEAR_DAYS, satellite.a_km)
    try:
        path = evolve(*start, k=scaling.k(satellite.a_km), tau=tau)
    except ComputationError:
        return np.full((days.size, 2, 3), np.nan)
    return vectors.out_of(frame, vectors.from_elements(path.e, path.i, path.g, path.h))
