"""The polar centre at the geostationary radius, taken through each model in turn."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from reproduce.audit.experiments import E_CENTRE
from reproduce.model import Floats
from reproduce.model.constants import GEOSTATIONARY_KM, YEAR_DAYS
from reproduce.model.units import MODELS
from reproduce.satellites import dates, vectors
from reproduce.satellites.forecasting import forecast
from reproduce.satellites.motion.propagation import REENTRY_KM
from reproduce.satellites.satellite import Satellite, eccentricity_at
from reproduce.solvers.integrals.trajectories import evolve

EPOCH, YEARS, NODES = np.datetime64("2000-01-01", "us"), 75, 12
# The models have one plane, and the sky has two that could stand for it. Their tilts:
TILTS_DEG = {"equator": 0.0, "ecliptic": 23.4393}


@dataclass(frozen=True)
class Fate:
    e: Floats
    e_max: float
    reentry_years: float | None


@dataclass(frozen=True)
class ThreeModels:
    years: Floats
    idealised: dict[str, Floats]  # e, by model
    real: dict[str, list[Fate]]  # by the plane to which the orbit is polar, for each node

    def summary(self) -> dict[str, Any]:
        planes = {
            plane: {
                "e_max": [fate.e_max for fate in fates],
                "reentries": sum(fate.reentry_years is not None for fate in fates),
            }
            for plane, fates in self.real.items()
        }
        swings = {name: float(np.ptp(e)) for name, e in self.idealised.items()}
        start = {"a_km": GEOSTATIONARY_KM, "e0": E_CENTRE, "epoch": dates.iso(EPOCH, "Y")}
        return start | {"years": YEARS, "nodes": NODES, "swing": swings} | planes


def three_models() -> ThreeModels:
    years, a = np.linspace(0, YEARS, 1501), GEOSTATIONARY_KM
    idealised = {
        name: evolve(E_CENTRE, np.pi / 2, k=model.k(a), tau=model.tau(years, a)).e
        for name, model in MODELS.items()
    }
    nodes = 2 * np.pi * np.arange(NODES) / NODES
    real = {plane: [_fate(tilt, h, years) for h in nodes] for plane, tilt in TILTS_DEG.items()}
    return ThreeModels(years, idealised, real)


def _fate(tilt_deg: float, node: float, years: Floats) -> Fate:
    cos, sin = np.cos(np.radians(tilt_deg)), np.sin(np.radians(tilt_deg))
    plane = np.array([[1, 0, 0], [0, cos, sin], [0, -sin, cos]])
    state = vectors.out_of(plane, vectors.from_elements(E_CENTRE, np.pi / 2, 0.0, node))
    satellite = Satellite(GEOSTATIONARY_KM, *vectors.to_elements(state), EPOCH, area_to_mass=0)
    path = forecast(satellite, EPOCH + years * YEAR_DAYS * dates.DAY)
    if path.reentry is None:
        return Fate(path.e, float(path.e.max()), None)
    lifetime = (path.reentry - EPOCH) / dates.DAY / YEAR_DAYS
    return Fate(path.e, eccentricity_at(GEOSTATIONARY_KM, REENTRY_KM), float(lifetime))
