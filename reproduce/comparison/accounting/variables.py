"""Each variable that is a result of the left side, and each other that both sides have."""

import numpy as np

from reproduce.comparison.accounting.account import CLOCK, IGNORED, Account, clears
from reproduce.comparison.judging import variables
from reproduce.comparison.judging.printed import Port
from reproduce.comparison.judging.tolerance import NOISE, ROUNDING
from reproduce.comparison.judging.variables import Pair, Verdict
from reproduce.comparison.sides.workspace import root

WORKING = "differing, but only a working variable, and all that it feeds agrees"
BY_PRODUCT = "a by-product, which may differ only by its sign, its layout or counting from 0"


def enter(account: Account) -> None:
    found, flow, choice = account.found, account.flow, account.choice
    both = account.left.variables, account.right.variables
    by_name, found.not_compared = variables.match(*both, choice.var)
    pairs = {pair.names[0]: pair for pair in by_name}
    results = dict.fromkeys([] if choice.var else flow.results, False)  # whether each is cleared
    for name in results:
        if name not in pairs and (pair := _by_value(account, name)):
            pairs[name] = pair
            for listed in (*pair.names, root(name)):
                found.not_compared.pop(listed, None)
    verdicts = {name: variables.judge(pair, choice.tolerance) for name, pair in pairs.items()}

    reasons = {}
    for name in results:
        if name in pairs:
            reasons[name] = _reason_to_leave(account, pairs[name], verdicts[name], None)
            results[name] = clears(verdicts[name].passed, reasons[name])
            is_missed = reasons[name] not in ("", IGNORED)
        else:
            results[name] = choice.ignores(name, root(name))
            is_missed = not results[name]
        if is_missed and root(name) not in found.missed:
            found.missed.append(root(name))
    for name, pair in pairs.items():
        if name not in results:
            reasons[name] = _reason_to_leave(account, pair, verdicts[name], results)
        _list(account, pair, verdicts[name], reasons[name])
    failed = [x for x in found.variables if not x.passed and not flow.is_saved]
    found.first_wrong = min(failed, key=lambda x: flow.last_set(x.name.split("=")[0]), default=None)


def _list(account: Account, pair: Pair, verdict: Verdict, reason: str) -> None:
    if reason:
        account.found.not_compared[pair.name] = reason
    else:
        account.pairs.append(pair)
        account.found.variables.append(verdict)
    if not reason or (reason == ROUNDING and np.abs(pair.left).max() > NOISE):
        account.has_result |= not _is_input(account, pair)


def _by_value(account: Account, name: str) -> Pair | None:
    """A result that the port has under another name, or only prints."""
    value, flow, tolerance = account.left.variables[name], account.flow, account.choice.tolerance
    if isinstance(value, str) or not account.takes_all:
        return None
    if pair := variables.with_value(name, value, account.right.variables, tolerance):
        return pair
    value, steps = variables.squeezed(value), flow.showing(name)
    own = Port([x for x in account.agreeing if steps & flow.printers(x)], tolerance)
    if account.port.has_value(value) or own.has_value(value, surely=False):
        return Pair(f"{name}=as printed", value, value)
    return None


def _reason_to_leave(
    account: Account, pair: Pair, verdict: Verdict, results: dict[str, bool] | None
) -> str:
    """`results` is given for a working variable, and says which of them are cleared."""
    flow, choice, (name, theirs) = account.flow, account.choice, pair.names
    if choice.ignores(pair.name, name, theirs, root(name), root(theirs)):
        return IGNORED
    if verdict.passed:
        return ""
    if not choice.var and (flow.is_counter(name) or account.right_flow.is_counter(theirs)):
        return "the variable of a loop"
    if not choice.var and flow.is_clock(name):
        return CLOCK
    if account.takes_all and results is not None and _does_no_harm(account, name, results):
        return WORKING
    if variables.is_rounding(pair, choice.tolerance):
        return ROUNDING
    is_by_product = account.takes_all and results is None and flow.is_by_product(name)
    return BY_PRODUCT if is_by_product and variables.differ_by_convention(pair) else ""


def _does_no_harm(account: Account, name: str, results: dict[str, bool]) -> bool:
    """It must feed something: one that seems to feed nothing may feed what we cannot follow."""
    flow, reach = account.flow, account.flow.reach(name)
    fed = [cleared for step, cleared in account.cleared.items() if step in reach.steps]
    fed += [cleared for result, cleared in results.items() if reach.feeds(result)]
    return all(fed) and bool(fed or flow.looks(reach))


def _is_input(account: Account, pair: Pair) -> bool:
    """Whether each script has only typed it in, or counted with it."""
    sides = zip((account.flow, account.right_flow), pair.names, strict=True)
    scripts = [flow.is_input(name) for flow, name in sides if not flow.is_saved]
    return bool(scripts) and all(scripts)
