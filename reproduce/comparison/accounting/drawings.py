"""Each drawing of the left side, and those of the right that have no twin."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from reproduce.comparison.accounting.account import BEYOND_CAP, IGNORED, Account
from reproduce.comparison.judging import drawn, gathering, pairing
from reproduce.comparison.judging.tolerance import NOISE
from reproduce.comparison.sides.drawing import Drawn
from reproduce.comparison.sides.passages import numbered
from reproduce.comparison.sides.side import Side


def enter(account: Account) -> None:
    left, right, choice = account.left, account.right, account.choice
    ours, theirs = gathering.gathered(left.drawn), gathering.gathered(right.drawn)
    paired = pairing.pair(ours, theirs, choice.tolerance, bool(left.dropped or right.dropped))
    names = numbered([x.name for x in paired.twins])
    for name, twins, crossed in zip(names, paired.twins, drawn.crossed(paired.twins), strict=True):
        a, b, gap, _ = twins
        if choice.ignores(name, b.name, b.place, a.name, a.place):
            _leave(account, name, a, IGNORED)
        elif gap and gap.doubt:
            account.has_result |= bool(np.nan_to_num(np.abs(gap.left[..., -1])).max() > NOISE)
            _leave(account, name, a, gap.doubt)
        else:
            verdict = drawn.judge(twins, name, choice.tolerance, crossed)
            account.has_result = True
            account.twins.append(twins)
            account.found.drawn.append(verdict)
            account.settle(account.flow.at_lines(a.call.lines), verdict.passed)
    for name, one, reason in [*_alone(paired.left, left, "left"), *_dropped(left)]:
        _leave(account, name, one, IGNORED if choice.ignores(name, one.name, one.place) else reason)
    for name, _, reason in _alone(paired.right, right, "right"):
        account.found.drawn_not_compared.append((name, reason))


def _leave(account: Account, name: str, one: Drawn, reason: str) -> None:
    account.found.drawn_not_compared.append((name, reason))
    if reason != IGNORED:
        account.found.missed.append(name)
    account.settle(account.flow.at_lines(one.call.lines), False, reason)


def _alone(single: list[Drawn], side: Side, which: str) -> Iterator[tuple[str, Drawn, str]]:
    """With those that are not read. Several of one name, such as frames, are listed as one."""
    items = single + [x for x in side.drawn if x.kind == "unread"]
    counts = Counter((x.name, x.erased) for x in items)
    for (name, erased), one in {(x.name, x.erased): x for x in items}.items():
        if (count := counts[name, erased]) > 1:
            name += f" ({count} {'earlier frames' if erased else 'times'})"
        why = "of a kind that is not read," if one.kind == "unread" else "only"
        yield name, one, f"{why} on the {which}"


def _dropped(side: Side) -> Iterator[tuple[str, Drawn, str]]:
    examples = {x.call.site: x for x in side.drawn}
    for site, count in side.dropped.items():
        if one := examples.get(site):
            yield f"{one.place} ({count:,} earliest frames)", one, BEYOND_CAP
