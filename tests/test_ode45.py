import numpy as np
import pytest

from reproduce import ode45
from reproduce.figures import fig8
from reproduce.figures.curves import solve
from reproduce.octave import session
from reproduce.solvers import ode45 as module

# Each problem in Octave and in Python, its span and its start.
PROBLEMS = {
    "van der Pol": (
        "[y(2); (1 - y(1)^2) * y(2) - y(1)]",
        lambda t, y: [y[1], (1 - y[0] ** 2) * y[1] - y[0]],
        (0, 20),
        [2, 0],
    ),
    "Lorenz": (
        "[10 * (y(2) - y(1)); y(1) * (28 - y(3)) - y(2); y(1) * y(2) - 8 / 3 * y(3)]",
        lambda t, y: [10 * (y[1] - y[0]), y[0] * (28 - y[2]) - y[1], y[0] * y[1] - 8 / 3 * y[2]],
        (0, 3),
        [1, 1, 1],
    ),
    "decay": ("-2 * y", lambda t, y: -2 * y, (0, 10), [1]),
    "decay, backwards": ("-y", lambda t, y: -y, (2, -1), [1]),
    "every step at the cap": ("-y", lambda t, y: -y, (0, 0.1), [1]),
    "forced, backwards": (
        "[y(2); -y(1) + cos(3 * t)]",
        lambda t, y: [y[1], -y[0] + np.cos(3 * t)],
        (5, -4),
        [0.3, 0],
    ),
    "from rest": ("sin(t)", lambda t, y: np.sin(t), (0, 7), [0]),
    "no motion": ("0 * y", lambda t, y: 0 * y, (0, 1), [3]),
}
SCRIPT = """
function run = steps(rates, span, y0, rtol, atol)
    options = odeset('RelTol', rtol, 'AbsTol', atol);
    [run.t, run.y] = ode45(str2func(['@(t, y) ', rates]), span, y0, options);
end
"""


@pytest.fixture(scope="module")
def octave(tmp_path_factory):
    folder = tmp_path_factory.mktemp("scripts")
    (folder / "steps.m").write_text(SCRIPT)
    with session.opened(folder) as live:
        yield live


@pytest.mark.octave
@pytest.mark.xdist_group("ode45")
@pytest.mark.parametrize(("rtol", "atol"), [(1e-3, 1e-6), (1e-7, 1e-9)])
@pytest.mark.parametrize("name", PROBLEMS)
def test_takes_the_steps_of_live_octave(octave, name, rtol, atol):
    text, fun, span, y0 = PROBLEMS[name]
    (theirs,) = octave.call("steps", text, span, y0, rtol, atol)
    t, y = ode45(fun, span, y0, rtol=rtol, atol=atol)
    assert len(t) == len(theirs["t"])
    np.testing.assert_allclose(t, theirs["t"], rtol=0, atol=1e-6)
    np.testing.assert_allclose(y.ravel(), theirs["y"], rtol=0, atol=1e-6)


def test_the_fig8_orbit_is_captured():
    curve = solve(fig8.CASES[0], "ode45")
    assert curve.tau1.size - 1 == 34
    assert curve.g[-1] == pytest.approx(-3.29, abs=0.005)


def test_shapes_ends_and_accuracy():
    t, y = ode45(lambda t, y: -y, (0, 2), 1, rtol=1e-9, atol=1e-12)
    assert (t[0], t[-1], y.shape) == (0, 2, (len(t), 1))
    np.testing.assert_allclose(y[:, 0], np.exp(-t), rtol=1e-8)


@pytest.mark.parametrize(
    ("fun", "message"),
    [
        (lambda t, y: np.nan * y, "NaN or infinity at the start"),
        (lambda t, y: np.sqrt(1 - t) + 0 * y, "vanished at t = 1: fun gives NaN"),
        (lambda t, y: y**2, r"vanished at t = (1|0\.99)"),
        (lambda t, y: -1e9 * y, "may be stiff"),
    ],
)
def test_fails_clearly(fun, message, monkeypatch):
    monkeypatch.setattr(module, "MAX_ATTEMPTS", 3000)
    with pytest.raises(RuntimeError, match=message):
        ode45(fun, (0, 2), [1.0])


@pytest.mark.parametrize(
    ("bad", "message"),
    [
        ({"t_span": (1, 1)}, "two different times"),
        ({"t_span": (0, 1, 2)}, "two different times"),
        ({"t_span": (0, np.inf)}, "t_span must be finite"),
        ({"y0": [np.nan]}, "y0 must be finite"),
        ({"y0": []}, "y0 must be a number or a vector"),
        ({"rtol": 0}, "must be positive"),
        ({"atol": [1, 1]}, "one a component"),
        ({"fun": lambda t, y: [1, 2]}, "must return 1 real"),
        ({"fun": lambda t, y: 1j * y}, "must return 1 real"),
    ],
)
def test_bad_arguments_are_named(bad, message):
    with pytest.raises(ValueError, match=message):
        ode45(**{"fun": lambda t, y: -y, "t_span": (0, 1), "y0": [1.0]} | bad)
