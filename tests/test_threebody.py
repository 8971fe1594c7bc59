"""The direct check. The long runs are held to their values in test_article.py."""

import json
import os
import signal

import numpy as np
import pytest

from helpers import refusal, run
from reproduce.audit import direct_check, experiments
from reproduce.solvers import threebody
from reproduce.solvers.threebody import Start

pytestmark = pytest.mark.paper


def arguments(a_km, e0, i0, years):
    return "threebody", "--a-km", a_km, "--e0", e0, "--i0", i0, "--years", years


def test_the_papers_centre_hits_the_earth(tmp_path):
    result = json.loads(run(*arguments(126487, 0.3297, 90, 20), "--json", cwd=tmp_path).stdout)
    assert result["direct"]["impact_years"] == pytest.approx(5.27, abs=0.1)
    e_max = [result[name]["e_max"] for name in ("direct", "paper", "geocentric")]
    assert e_max == pytest.approx([0.950, 0.3297, 0.937], abs=0.005)
    assert {p.name for p in (tmp_path / "out").glob("threebody.*")} == {
        "threebody.png",
        "threebody.csv",
    }


def test_an_escape_is_reported(tmp_path):
    assert (
        "The satellite escapes after" in run(*arguments(330000, 0.1, 20, 30), cwd=tmp_path).stdout
    )


@pytest.mark.parametrize("j2", [False, True])
def test_the_jacobi_constant_holds_and_would_show_a_wrong_force(j2, monkeypatch):
    start = Start(30000, 0.3, 1.0, 0.5, j2=j2)
    assert threebody.integrate(start, 0.5).jacobi_drift < 1e-12
    jacobi = threebody._jacobi
    monkeypatch.setattr(threebody, "_jacobi", lambda *a: jacobi(*a[:-1], not j2))
    assert threebody.integrate(start, 0.5).jacobi_drift > 1e-6


@pytest.mark.parametrize("start", experiments.NODE_STARTS, ids=lambda s: f"{s.frame} {s.a_km}")
def test_the_node_follows_the_geocentric_model_and_not_the_k_term(start):
    summary = direct_check.check(start, experiments.NODE_YEARS).summary()
    direct, paper, geocentric = (x["node_deg_per_year"] for x in summary.values())
    assert geocentric / direct == pytest.approx(1, abs=0.05 if start.a_km <= 60000 else 0.15)
    assert paper / direct > 2.9


@pytest.mark.parametrize("i0", [0.0, 2.5, np.pi])
def test_a_run_starts_from_the_given_elements(i0):
    run = threebody.integrate(Start(50000, 0.2, i0, 4.0), 0.01)
    found = [run.a_km[0], run.e[0], run.i[0], run.g[0], run.h[0]]
    assert found == pytest.approx([50000, 0.2, i0, 4.0, 0], abs=1e-7)


def test_ctrl_c_is_heard_between_calls_to_rebound():
    with pytest.raises(KeyboardInterrupt):
        threebody.integrate(
            Start(42164, 0.1, 1.0),
            0.1,
            lambda part: part == 0.5 and os.kill(os.getpid(), signal.SIGINT),
        )


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ((42164, 0.9, 60, 1), "starts inside the Earth"),
        ((5000, 0, 60, 1), "Earth's radius"),
        ((300000, 0.3, 60, 1), "reaches the Moon's"),
        ((42164, 0.1, 60, -1), "years must be positive"),
        ((42164, 0.1, 60, 1e9), "1,000,000 revolutions"),
        ((42164, 0.1, 200, 1), "180"),
    ],
)
def test_refusals(values, message, tmp_path):
    assert message in refusal(*arguments(*values), cwd=tmp_path)


def test_a_reboundx_that_cannot_load_names_the_cure(tmp_path):
    (tmp_path / "reboundx.py").write_text("raise OSError('cannot open shared object file')")
    said = refusal(*arguments(42164, 0.1, 60, 1), "--j2", cwd=tmp_path)
    assert "--no-cache-dir reboundx" in said
