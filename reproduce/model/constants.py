"""Physical constants: the paper's where it gives them, otherwise ours."""

import math

# The paper's.
EARTH_MASS_KG = 5.9736e24
MOON_MASS_KG = 7.349e22
MOON_DISTANCE_KM = 384400.0
GEOSTATIONARY_KM = 42164.0

# Ours.
GRAVITY_KM3_KG_S2 = 6.6743e-20
EARTH_RADIUS_KM = 6378.137
MOON_RADIUS_KM = 1737.4
EARTH_J2 = 1.08263e-3
DAY_S = 86400.0
YEAR_S = 365.25 * DAY_S

MU = MOON_MASS_KG / (EARTH_MASS_KG + MOON_MASS_KG)
MOON_MOTION_RAD_YEAR = YEAR_S * math.sqrt(
    GRAVITY_KM3_KG_S2 * (EARTH_MASS_KG + MOON_MASS_KG) / MOON_DISTANCE_KM**3
)

# For real satellites. The zonal harmonics are EGM96's, and the rest are the IERS's.
EARTH_GM_KM3_S2 = 398600.4418
MOON_GM_KM3_S2 = 4902.8002
SUN_GM_KM3_S2 = 1.32712440041e11
EARTH_J3 = -2.53266e-6
EARTH_J4 = -1.61962e-6
EARTH_J22 = 1.8155e-6  # the ellipticity of the equator
YEAR_DAYS = YEAR_S / DAY_S
EARTH_FLATTENING = 1 / 298.257
EARTH_SPIN_RAD_S = 7.292115e-5
AU_KM = 149_597_870.7
SUNLIGHT_N_M2 = 4.56e-6  # its pressure at 1 au
OBLIQUITY_DEG = 23.4393  # the ecliptic's tilt to the equator in 2000
MOON_TILT_DEG = 5.145  # of its orbit, to the ecliptic
MOON_NODE_YEARS = 18.61  # in which that tilt turns once round
MOON_E, SUN_E = 0.0549, 0.0167  # the eccentricities of their orbits about the Earth
DRAG_COEFFICIENT, REFLECTION_COEFFICIENT = 2.2, 1.3  # Cd and Cr of a satellite
