"""Each passage that the left side printed."""

from reproduce.comparison.accounting.account import BEYOND_CAP, CLOCK, IGNORED, NO_RESULT, Account
from reproduce.comparison.judging import printed
from reproduce.comparison.judging.printed import Outcome
from reproduce.comparison.sides.passages import Passage, passages_in


def enter(account: Account) -> None:
    found, flow, passages = account.found, account.flow, passages_in(account.left.printout.text)
    outcomes = account.port.outcomes(passages)
    is_all_taken = not account.port.is_free.any()
    for passage, outcome in zip(passages, outcomes, strict=True):
        if passage.is_echo and not outcome.verdict and is_all_taken:
            outcome = _as_variable(account, passage) or outcome
        verdict, reason = outcome.verdict, _reason_to_leave(account, passage, outcome)
        passed = bool(verdict and verdict.passed)
        account.settle(flow.printers(passage), passed, reason)
        if verdict and not reason:
            account.has_result = True
            found.printed.append(verdict)
            if passed:
                account.agreeing.append(passage)
            continue
        found.printed_not_compared.append((passage.name, reason))
        if reason not in NO_RESULT:
            account.has_result |= bool(verdict) and len(passage.numbers) > 1
            found.missed.append(f"printed {passage.name}")
    if account.left.printout.cut:
        found.printed_not_compared.append(("the rest", BEYOND_CAP))
        found.missed.append("the rest of what is printed")
        account.settle({n for n, step in enumerate(flow.steps) if step.prints}, False)


def _reason_to_leave(account: Account, passage: Passage, outcome: Outcome) -> str:
    if account.choice.ignores(passage.name, passage.name.rpartition(" #")[0]):
        return IGNORED
    if account.flow.tells_time(passage):
        if len(passage.numbers) == 1:
            return CLOCK
        if not (outcome.verdict and outcome.verdict.passed):
            return "it may hold a clock time"
    return outcome.doubt


def _as_variable(account: Account, passage: Passage) -> Outcome | None:
    """A statement with no semicolon shows a variable, which the port may hold and not print."""
    held = account.right.variables.get(passage.name)
    if held is None or isinstance(held, str):
        return None
    return printed.echoed(passage, held, account.choice.tolerance)
