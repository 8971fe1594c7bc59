"""The density of the air by height and solar flux, from NRLMSISE-00, and a plain solar cycle.

air.csv holds that model's means over places, hours and seasons. Running this file, with `pymsis`
installed, writes it again.
"""

from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from reproduce.model import Floats

TABLE = Path(__file__).with_name("air.csv")
HEIGHTS_KM = np.arange(30.0, 1001.0, 5.0)
FLUXES = np.arange(70.0, 251.0, 30.0)  # F10.7, in solar flux units
AP = 12  # a middling geomagnetic index

# The flux runs as sin² from QUIET_FLUX, in late 2008 and every CYCLE_DAYS after, to ACTIVE_FLUX.
QUIET_FLUX, ACTIVE_FLUX = 70.0, 160.0
QUIET_DAY, CYCLE_DAYS = 3257.0, 11 * 365.25  # from J2000


class Air(NamedTuple):
    """ln of the density in kg/m³, with a row for each height and a column for each flux."""

    log_density: Floats
    bottom_km: float
    spacing_km: float
    least_flux: float
    flux_spacing: float


@cache
def table() -> Air:
    density = np.loadtxt(TABLE, delimiter=",")[:, 1:]
    heights = HEIGHTS_KM[0], HEIGHTS_KM[1] - HEIGHTS_KM[0]
    return Air(np.log(density), *heights, FLUXES[0], FLUXES[1] - FLUXES[0])


def thinner_by(factor: float, height_km: float) -> float:
    """The height at which the air is so many times thinner than at this one, or the table's top."""
    thinness = -table().log_density[:, 2]
    wanted = np.interp(height_km, HEIGHTS_KM, thinness) + np.log(factor)
    return float(np.interp(wanted, thinness, HEIGHTS_KM))


def from_model(heights_km: Floats, flux: float) -> Floats:
    """The model is given its indices, so it downloads nothing."""
    import pymsis

    days = np.datetime64("2010-01-15") + np.arange(12) * np.timedelta64(730, "h")
    longitudes = np.arange(0, 360, 45)
    latitudes = np.degrees(np.arcsin(np.arange(-7, 8, 2) / 8))  # of bands with equal areas
    indices = np.full(days.size, flux), np.full(days.size, flux), np.full((days.size, 7), AP)
    found = pymsis.calculate(days, longitudes, latitudes, heights_km, *indices, version=0)
    return found[..., 0].astype(float).mean(axis=(0, 1, 2))


if __name__ == "__main__":
    np.savetxt(
        TABLE,
        np.column_stack([HEIGHTS_KM, *(from_model(HEIGHTS_KM, flux) for flux in FLUXES)]),
        fmt=["%.0f", *["%.3e"] * FLUXES.size],
        delimiter=",",
        header="Mean density in kg/m3, from NRLMSISE-00 (Picone, Hedin, Drob and Aikin, 2002).\n"
        f"height_km,{','.join(f'F10.7={flux:.0f}' for flux in FLUXES)}",
    )
