"""What `compare` found."""

from dataclasses import dataclass, field
from pathlib import Path

from reproduce.comparison.judging.drawn import DrawnVerdict
from reproduce.comparison.judging.printed import PrintedVerdict
from reproduce.comparison.judging.variables import Verdict

AnyVerdict = DrawnVerdict | PrintedVerdict | Verdict


@dataclass(repr=False)
class Findings:
    drawn: list[DrawnVerdict] = field(default_factory=list)
    printed: list[PrintedVerdict] = field(default_factory=list)
    variables: list[Verdict] = field(default_factory=list)
    not_compared: dict[str, str] = field(default_factory=dict)  # variables: the reason, by name
    drawn_not_compared: list[tuple[str, str]] = field(default_factory=list)  # names and reasons
    printed_not_compared: list[tuple[str, str]] = field(default_factory=list)
    missed: list[str] = field(default_factory=list)  # the left's results among those three
    first_wrong: Verdict | None = None  # the differing variable that the left sets earliest
    strict: bool = False
    notes: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)  # of the scripts, in their own words
    next_command: str = ""
    paths: list[Path] = field(default_factory=list)

    @property
    def verdicts(self) -> list[AnyVerdict]:
        return [*self.drawn, *self.printed, *self.variables]

    @property
    def failed(self) -> bool:
        return bool(self.errors) or not all(x.passed for x in self.verdicts)

    @property
    def complete(self) -> bool:
        """Whether every result of the left side was compared."""
        return not self.missed

    @property
    def passed(self) -> bool:
        return not self.failed and (self.complete or not self.strict)
