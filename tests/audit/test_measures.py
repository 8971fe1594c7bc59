"""Every verdict can fail: each claim is judged again in a plausible world where it is not so."""

import re
import tomllib
from dataclasses import replace

import numpy as np
import pytest

from helpers import ROOT
from reproduce import cycle
from reproduce.curves.solving import solve
from reproduce.model.equations import polar_rates

pytestmark = [pytest.mark.paper, pytest.mark.xdist_group("parity")]
PRINTED = tomllib.loads((ROOT / "paper/printed.toml").read_text(encoding="utf-8"))


def paper(**changes):
    """The paper prints something else, or means other inputs."""

    def world(entries, _):
        given = entries[0].get("given", {}) | changes.get("given", {})
        return [entry | changes | {"given": given} for entry in entries]

    return world


def nature(**functions):
    """The functions that the audit computes with behave otherwise."""

    def world(entries, patch):
        from reproduce.audit import claims
        from reproduce.audit.measures import geostationary, inclined, polar_orbits

        for name, function in functions.items():
            for module in (claims, geostationary, inclined, polar_orbits):
                if hasattr(module, name):
                    patch.setattr(module, name, function)
        return entries

    return world


def curves(change):
    return nature(solve=lambda *given, **named: change(solve(*given, **named)))


def algebra(name, change):
    """The derivation gives another formula."""

    def world(entries, patch):
        from reproduce.audit import derivation

        formula = derivation.parse(change.format(f"({derivation.derived()[name]})"))
        patch.setitem(derivation.derived(), name, formula)
        return entries

    return world


def with_k(factor):
    return nature(
        solve=lambda case, **named: solve(replace(case, k=factor * case.k), **named),
        cycle=lambda *start, k: cycle(*start, k=factor * k),
        polar_rates=lambda e, g, k: polar_rates(e, g, factor * k),
    )


flat_i = curves(lambda c: replace(c, i=np.full_like(c.i, c.i[0])))
mirrored_i = curves(lambda c: replace(c, i=2 * c.i[0] - c.i))
complement = nature(cycle=lambda e, i, *g, k: cycle(e, np.pi / 2 - i, *g, k=k))
FAILS, HOLDS, IN_PART = "not reproduced", "reproduced", "holds in part"

# For each statement: worlds, and the verdict in each. None of these is its verdict in ours.
WORLDS = {
    "variables": [(paper(elsewhere="a0, e, i, g, h, h"), FAILS)],
    "h-separates": [(algebra("eq10-g", "{} + cos(2*h)"), FAILS)],
    "integral-c": [
        (algebra("eq10-i", "-{}"), FAILS),
        (paper(given={"formula": "cos(i)*(1 - e**2)"}), FAILS),
    ],
    "mu": [(paper(printed="1.2302e-2"), FAILS)],  # m2/m1
    "a-geostationary": [(nature(SIDEREAL_DAY_S=86400), FAILS)],
    "a0": [(paper(given={"a": 3.5786e7}), FAILS)],  # the height for the radius
    "k-geostationary": [(paper(printed="72.887"), FAILS)],
    "fig3-opposition": [(flat_i, FAILS), (mirrored_i, FAILS)],
    "fig3-fall": [(flat_i, FAILS), (mirrored_i, "solver artefact octave"), (with_k(0.2), HOLDS)],
    "polar-solution": [(algebra("eq10-i", "{}/cos(i)"), FAILS)],
    "k-critical": [(algebra("e-star", "sqrt(1 - (2*k)**(2/5))"), FAILS)],
    "centres": [(algebra("eq11-e", "-{}"), FAILS)],
    "fig4-tangents": [(with_k(1.001), FAILS)],
    "fig4-summits": [(with_k(1.001), FAILS)],
    "e-star-0.22": [(with_k(1.0001), FAILS), (paper(printed="0.461186"), FAILS)],
    "e-star-0.3": [(with_k(1.0001), FAILS)],
    "e-star-0.39": [(with_k(1.0001), FAILS)],
    "k-of-third-e-star": [(paper(elsewhere="0.38"), FAILS), (paper(printed="0.39"), HOLDS)],
    "fig5-stretch": [(curves(lambda c: replace(c, e=c.g, g=c.e)), FAILS)],
    "fig5-regimes": [
        (curves(lambda c: replace(c, g=c.g - c.tau1)), FAILS),
        (nature(cycle=lambda *start, k: cycle(*start, k=0.9 * k)), IN_PART),
    ],
    "fig5-narrowing": [(curves(lambda c: replace(c, g=c.g / (0.4 - c.k))), FAILS)],
    "half-width-0.22": [(paper(printed="0.5"), FAILS), (with_k(0.5), FAILS)],
    "half-width-0.39": [(with_k(0.9), FAILS)],
    "fig6-harmonic": [(curves(lambda c: replace(c, g=-c.g)), FAILS), (with_k(1.001), FAILS)],
    "period": [(paper(printed="13.46"), FAILS), (with_k(1.01), FAILS)],
    "fig7-growth": [
        (complement, FAILS),
        (nature(cycle=lambda e, i, k: cycle(e, i / 2, k=k)), HOLDS),
    ],
    "fig7-g": [(with_k(2), FAILS)],
    "fig8-g0-35": [(with_k(2), FAILS), (paper(given={"perigees": [20]}), HOLDS)],
    "fig8-g0-75-90": [(with_k(2), FAILS)],
    "fig8-least-range": [
        (curves(lambda c: replace(c, g=c.g * c.g[0])), FAILS),
        (curves(lambda c: replace(c, g=c.g / 2) if 1 < c.g[0] < 1.1 else c), IN_PART),
    ],
    "fig9-low": [(complement, FAILS)],
    "fig9-medium": [(paper(given={"i0_to": 50}), FAILS)],
}


@pytest.mark.parametrize("name", sorted({x.get("together", x["id"]) for x in PRINTED["claims"]}))
def test_a_statement(name, monkeypatch):
    from reproduce.audit import claims, printed

    def verdict(entries):
        (only,) = {" ".join([x.verdict, *x.programs]) for x in claims.judge(entries)}
        return only

    entries = printed.statements(PRINTED)[name]
    ours = verdict(entries)
    for world, expected in WORLDS[name]:
        with monkeypatch.context() as patch:
            assert verdict(world(entries, patch)) == expected != ours


# A misprint is one only while the formula from which it follows is right.
SOURCES = {"eq4": "eq5", "eq10-e": "eq8-e", "eq10-i": "eq8-i", "eq10-h": "eq8-h"}


@pytest.mark.parametrize("name", PRINTED["formulas"])
def test_a_formula(name):
    from reproduce.audit import claims, derivation

    def verdict(texts):
        theirs = {key: derivation.parse(text) for key, text in texts.items()}
        return claims.judge_formula(name, texts[name], theirs).verdict

    texts, spoilt = PRINTED["formulas"], SOURCES.get(name, name)
    # The first coefficient is raised by one, or else the sign is changed.
    wrong, count = re.subn(
        r"(?<![\w.])(?<!\*\*)\d+", lambda m: str(int(m[0]) + 1), texts[spoilt], count=1
    )
    assert verdict(texts | {spoilt: wrong if count else f"-({wrong})"}) != verdict(texts)
