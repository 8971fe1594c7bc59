"""Floquet's multipliers of the polar centre, against an independent computation."""

import numpy as np
import pytest

from reproduce.model import constants

pytestmark = pytest.mark.satellites
INDEPENDENT = {42164: 1, 43400: 1, 43600: 1.17, 44500: 1.31, 45400: 1.13, 45600: 1, 47000: 1}


def periodic(radii, **options):
    from reproduce.audit import polar_centre, reach, stability

    e_star = np.array([polar_centre.e_star(a) for a in radii])
    return stability.periodic(np.array(radii, float), e_star, reach.KEPT, **options)


def test_the_multipliers_and_their_band():
    found = periodic([*INDEPENDENT])
    assert found.multiplier == pytest.approx([*INDEPENDENT.values()], abs=0.01)
    (band,) = found.unstable()
    assert (band["from_km"], band["to_km"], round(band["years"])) == (43600, 45400, 68)


def test_shorter_steps_change_nothing():
    radii = [37100, 44500, 49000, 53000]
    assert periodic(radii).multiplier == pytest.approx(periodic(radii, steps=120).multiplier, 1e-3)


def test_an_orbit_that_is_not_found_is_not_called_stable():
    found = periodic([53000, 54000, 58000, 63000])
    assert found.absent() == [{"from_km": 54000, "to_km": 58000}]


def test_with_no_tilt_there_is_no_band(monkeypatch):
    monkeypatch.setattr(constants, "MOON_TILT_DEG", 0.0)
    assert periodic([44500]).multiplier == pytest.approx([1], abs=1e-4)
