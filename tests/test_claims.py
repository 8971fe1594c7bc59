import json

import pytest

from helpers import refusal, run

pytestmark = [pytest.mark.paper, pytest.mark.xdist_group("claims")]


@pytest.fixture(scope="module")
def claims():
    from reproduce.audit import claims

    return claims


def test_the_verdicts():
    rows = json.loads(run("claims", "--json", env={"OCTAVE_EXECUTABLE": "absent"}).stdout)
    assert all(list(row) == ["id", "printed", "computed", "verdict"] for row in rows)
    by_id = {row["id"]: row for row in rows}
    assert len(by_id) == len(rows) > 50
    misprints = ["eq4", "eq10-e", "eq10-i", "eq10-h", "variables", "k-of-third-e-star"]
    expected = dict.fromkeys(misprints, "misprint") | {"fig8-g0-35": "solver artefact"}
    assert {r["id"]: r["verdict"] for r in rows if r["verdict"] != "reproduced"} == expected
    assert by_id["period"]["computed"] == pytest.approx(13.4757, abs=5e-5)
    assert by_id["half-width-0.22"]["computed"] == pytest.approx(0.438, abs=5e-4)
    assert "sin(2*g)" in by_id["eq10-e"]["computed"]
    assert by_id["eq10-h"]["computed"].startswith("-2*k*cos(i)")


def test_the_table_states_its_rule():
    text = run("claims").stdout
    assert "1 solver artefact: it is not, but it holds with ode45" in text
    assert "0.46118462" in text


def test_every_falsified_number_or_statement_changes_its_verdict(claims):
    for entry in claims.load()["claims"]:
        before = claims.judge(entry)
        if before.verdict == "reproduced":
            text = entry["printed"]
            false = "never" if isinstance(before.printed, str) else f"{1.3 * float(text):.6g}"
            assert claims.judge(entry | {"printed": false}).verdict == "not reproduced"


@pytest.mark.parametrize(
    ("name", "change", "verdict"),
    [
        ("e-star-0.22", {"printed": "0.461186"}, "not reproduced"),
        ("period", {"printed": "13.46"}, "not reproduced"),
        ("fig8-g0-35", {"printed": "circulates"}, "reproduced"),
        ("k-of-third-e-star", {"printed": "0.39"}, "reproduced"),
        ("k-of-third-e-star", {"elsewhere": "0.38"}, "not reproduced"),
        ("integral-c", {"given": {"formula": "cos(i)*(1 - e**2)"}}, "not reproduced"),
    ],
)
def test_a_small_change_moves_the_verdict(claims, name, change, verdict):
    (entry,) = (entry for entry in claims.load()["claims"] if entry["id"] == name)
    assert claims.judge(entry | change).verdict == verdict


def test_falsified_formulas_change_their_verdicts(claims):
    texts = claims.load()["formulas"]
    for name, old, new in (
        ("eq7", "15*f", "14*f"),
        ("eq8-h", "/(4*", "/(8*"),
        ("eq10-e", "sin(g)**2", "sin(2*g)"),
    ):
        assert old in texts[name]
        texts[name] = texts[name].replace(old, new)
    verdicts = {claim.id: claim.verdict for claim in claims.judge_formulas(texts)}
    assert verdicts["eq7"] == "misprint"  # (6) still gives the right one
    assert verdicts["eq8-h"] == verdicts["eq10-h"] == "not reproduced"  # its source is wrong too
    assert verdicts["eq10-e"] == "reproduced"


def test_the_derivation_holds_the_package(monkeypatch):
    from reproduce.audit import derivation
    from reproduce.model import equations
    from reproduce.solvers.integrals import half_cycle

    right, w = equations.node_rate, equations.integral_w

    def halved(*arguments):
        return right(*arguments[:4], arguments[4] / 2, *arguments[5:])

    monkeypatch.setattr(equations, "node_rate", halved)
    monkeypatch.setattr(half_cycle, "node_rate", halved)
    monkeypatch.setattr(equations, "integral_w", lambda *a: 2 * w(*a))
    with pytest.raises(RuntimeError, match=r"in: rate of h in \(10\), integral W, evolve$"):
        derivation.check_package()


@pytest.mark.parametrize(
    ("module", "arguments"),
    [
        ("sympy", "claims"),
        ("typst", "paper"),
        ("rebound", "threebody --a-km 42164 --e0 0.1 --i0 60 --years 1"),
        ("reboundx", "threebody --a-km 42164 --e0 0.1 --i0 60 --years 1 --j2"),
    ],
)
def test_a_missing_extra_names_its_install_command(module, arguments, tmp_path):
    assert 'pip install ".[paper]"' in refusal(*arguments.split(), cwd=tmp_path, without=[module])
