import numpy as np
import pytest

from reproduce.curves.solving import solve
from reproduce.figures import fig4, fig5, fig9
from reproduce.model import polar, units
from reproduce.model.equations import integral_w, polar_rates

K_VALUES = (0.22, 0.3, 0.39)


def test_centres_are_the_printed_ones():
    centres = [polar.centre(k) for k in K_VALUES]
    assert centres == pytest.approx([0.461185, 0.329695, 0.100379], abs=5e-7)


@pytest.mark.parametrize("k", [0, 0.4, 1, np.nan])
def test_no_centre_outside_the_range(k):
    with pytest.raises(ValueError, match="only for 0 < k < 0"):
        polar.centre(k)


@pytest.mark.parametrize("k", K_VALUES)
def test_nullcline_and_separatrix(k):
    g, e = polar.nullcline(k)
    assert np.abs(polar_rates(e, g, k)[1]).max() < 1e-14
    g, e = polar.separatrix(k)
    assert np.abs(integral_w(e, np.pi / 2, g, k) - integral_w(0, np.pi / 2, 0, k)).max() < 1e-14
    assert g.max() == pytest.approx(polar.half_width(k))
    assert e.max() > polar.centre(k)


def test_units():
    paper, geocentric = units.paper(), units.geocentric()
    assert paper.k(42164) == pytest.approx(72.887, abs=5e-4)
    assert paper.a_km(0.3) == pytest.approx(126487, abs=0.6)
    assert paper.years(1, 42164) * 365.25 == pytest.approx(2528.2, abs=0.05)
    assert paper.tau(486.6 / 365.25, 126487) == pytest.approx(1, abs=2e-4)
    assert geocentric.k(42164) == pytest.approx(0.305, abs=5e-4)
    assert units.geocentric(j2=0).k(42164) == 0


@pytest.mark.parametrize("figure", [fig4, fig5])
def test_portraits_close_their_ovals_and_cross_the_frame(figure):
    for case in figure.CASES:
        curve = solve(case)
        if case.name.startswith("libration"):
            assert np.ptp(curve.g) < 1
            assert np.count_nonzero(np.diff(np.diff(curve.e) > 0)) >= 2
        else:
            assert curve.g[-1] < (-np.pi / 2 if figure is fig4 else -curve.g[0])


def test_fig9_shows_both_regimes():
    librating = [case.name for case in fig9.CASES if np.ptp(solve(case).g) < np.pi]
    assert librating == ["i0=60 g0=75", "i0=60 g0=90"]
