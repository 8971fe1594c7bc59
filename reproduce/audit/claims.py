"""Verdicts on what the paper prints, by one rule."""

import inspect
import tomllib
from dataclasses import dataclass
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal, InvalidOperation
from typing import Any

from reproduce import resources
from reproduce.audit import derivation, measures

RULE = {
    "reproduced": "a formula is identical to ours; a number is ours, rounded or truncated to the "
    "printed digits; a statement holds for the converged solution",
    "misprint": "it is not, but the paper's neighbouring formula or caption gives our result",
    "solver artefact": "it is not, but it holds with ode45 at Octave's default tolerances",
    "not reproduced": "none of these",
}


@dataclass(frozen=True)
class Claim:
    id: str
    where: str
    about: str
    printed: float | str
    computed: float | str
    evidence: str
    verdict: str


def load() -> dict[str, Any]:
    return tomllib.loads((resources.folder("paper") / "printed.toml").read_text(encoding="utf-8"))


def audit(printed: dict[str, Any]) -> list[Claim]:
    """Judge every formula, number and statement, once the package has passed its own check."""
    derivation.check_package()
    return judge_formulas(printed["formulas"]) + [judge(entry) for entry in printed["claims"]]


def judge_formulas(texts: dict[str, str]) -> list[Claim]:
    theirs = {name: derivation.parse(text) for name, text in texts.items()}
    claims = []
    for name, text in texts.items():
        ours = derivation.derived()[name]
        if derivation.same(theirs[name], ours):
            computed, verdict = "identical", "reproduced"
        else:
            implied = derivation.same(derivation.STEPS[name](theirs), ours)
            computed, verdict = str(ours), "misprint" if implied else "not reproduced"
        number, _, part = name.removeprefix("eq").partition("-")
        where, about = (f"({number})", part) if number.isdigit() else ("text", name)
        claims.append(Claim(name, where, f"formula {about}".strip(), text, computed, "", verdict))
    return claims


def judge(entry: dict[str, Any]) -> Claim:
    measure, given = getattr(measures, entry["measure"]), entry.get("given", {})
    follows_orbits = "solver" in inspect.signature(measure).parameters
    value, evidence = measure(**given, **({"solver": "converged"} if follows_orbits else {}))
    printed, exact = entry["printed"], entry.get("exact", False)
    if how := agreement(printed, value, exact):
        verdict, evidence = "reproduced", evidence or ("truncated" if how == "truncated" else "")
    elif "elsewhere" in entry and agreement(entry["elsewhere"], value, exact):
        verdict = "misprint"
    elif follows_orbits and agreement(printed, measure(**given, solver="ode45")[0], exact):
        verdict = "solver artefact"
    else:
        verdict = "not reproduced"
    if not isinstance(value, str):
        printed, value = float(printed), float(value)
    return Claim(entry["id"], entry["where"], entry["about"], printed, value, evidence, verdict)


def agreement(printed: str, value: float | str, exact: bool = False) -> str | None:
    """How the printed text matches the value: "equal", "rounded", "truncated" or not at all."""
    if isinstance(value, str):
        return "equal" if printed == value else None
    try:
        digits = Decimal(printed)
    except InvalidOperation:
        raise ValueError(f"paper/printed.toml gives {printed!r} where a number is due") from None
    if exact:
        return "equal" if abs(value - float(digits)) <= 1e-5 * abs(value) else None
    for how, mode in (("rounded", ROUND_HALF_UP), ("truncated", ROUND_DOWN)):
        if Decimal(f"{value:.14g}").quantize(digits, mode) == digits:
            return how
    return None


def shown(claim: Claim) -> tuple[str, str]:
    """The printed and the computed value as text, the latter with its evidence."""
    printed, computed = (
        x if isinstance(x, str) else f"{x:.8g}" for x in (claim.printed, claim.computed)
    )
    return printed, computed + (f" ({claim.evidence})" if claim.evidence else "")
