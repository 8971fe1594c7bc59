"""The pairs of tests/data/pairs: each stands for a kind of port, or of project."""

import csv
import shutil

import pytest

from helpers import PAIRS
from helpers.sides import forked, word_for
from reproduce.cli.compare import compare as command
from reproduce.comparison.comparing import RUNNERS, compare

ALLOWED = {
    "not pass": {"fail", "part"},
    "not fail": {"pass", "part"},
    "0": {"pass", "part"},
    "1": {"fail"},
    "2": {"refused"},
}


def rows():
    for table in ("expected", "verdicts", "running"):
        for row in csv.DictReader((PAIRS / f"{table}.csv").read_text().splitlines()):
            wanted = row.get("outcome") or row["exit_status"]
            arguments = [row["left"], row["right"], *row["options"].split()]
            allowed = ALLOWED.get(wanted, {wanted})
            yield pytest.param(table, arguments, allowed, id=" ".join(arguments))


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    """A copy, since some of the scripts write files."""
    return shutil.copytree(PAIRS, tmp_path_factory.mktemp("copy") / "pairs")


@pytest.mark.octave
@pytest.mark.filterwarnings("ignore:Passed in part")
@pytest.mark.parametrize(("table", "arguments", "allowed"), list(rows()))
def test_each_pair_gets_its_outcome(table, arguments, allowed, folder, monkeypatch):
    if (
        table != "running" and "hybrid.py" not in arguments
    ):  # how Python starts is not their subject, and takes most of their time
        monkeypatch.setitem(RUNNERS, ".py", forked)
    monkeypatch.chdir(folder)
    given = command.make_context("compare", arguments).params
    try:
        outcome = word_for(compare(**{x: given[x] for x in given.keys() - {"as_json", "out"}}))
    except ValueError:
        outcome = "refused"
    assert outcome in allowed
