"""Parity with live Octave, and proof that it can fail."""

import csv
import json
import os
import re
import shutil
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from matplotlib.image import imread

from helpers import ROOT, refusal, run
from reproduce.curves import COLUMNS
from reproduce.engines import compute
from reproduce.figures import COMPUTED, fig3, fig8, script
from reproduce.octave import program
from reproduce.parity import curves as parity


@pytest.mark.octave
@pytest.mark.xdist_group("parity")
@pytest.mark.parametrize("name", COMPUTED)
def test_every_curve_agrees(name, full_parity):
    table, folder = full_parity
    rows, sensitive, (summary,) = (
        [x for x in table[part] if x["figure"] == name] for part in ("rows", "sensitive", "figures")
    )
    assert [row for row in rows if row["verdict"] != "pass"] == []
    assert table["passed"] is True
    assert (summary["comparisons"], summary["failed"]) == (len(rows), 0)
    curves = compute(script(name), "both")
    expected = {(c.name, "ode45" if c.stepped else "converged") for c in curves}
    assert {(row["curve"], row["solver"]) for row in rows} == expected
    assert imread(folder / f"parity-{name}.png").std() > 0.05
    assert all(12 < p["from_nudged"] < p["steps"] for p in sensitive)
    assert len(sensitive) == (2 if name == "fig3" else 0)


def altered(folder, file, old, new):
    scripts = shutil.copytree(ROOT / "reference_octave", folder / "scripts")
    text = (scripts / file).read_text()
    assert old in text
    (scripts / file).write_text(text.replace(old, new))
    return scripts


@pytest.mark.octave
@pytest.mark.parametrize(
    ("name", "file", "old", "new", "caught"),
    [
        ("fig7", "rates.m", "dh = -2 * k", "dh = -k", {("h", "mismatch")}),
        (
            "fig6",
            "fig6.m",
            "e_star + offset, pi",
            "e_star + offset + 1e-6, pi",
            {("e", "mismatch"), ("g", "mismatch")},
        ),
        ("fig6", "fig6.m", "0.002, 0.005", "0.005", {("all", "missing in Octave")}),
        ("fig6", "fig6.m", "sin(phase)", "sin(phase) * NaN", {("g", "NaN")}),
    ],
)
def test_a_fault_in_the_octave_scripts_is_caught(name, file, old, new, caught, tmp_path):
    scripts = altered(tmp_path, file, old, new)
    result = run("parity", name, "--scripts", scripts, "--json", "--out", tmp_path, status=1)
    table = json.loads(result.stdout)
    assert table["passed"] is False
    failed = [r for r in table["rows"] if r["verdict"] != "pass" and r["solver"] == "converged"]
    assert {(r["variable"], r["verdict"]) for r in failed} == caught


@pytest.mark.octave
def test_the_output_ends_with_a_line_a_figure_and_the_failures(tmp_path):
    scripts = altered(tmp_path, "fig6.m", "sin(phase)", "sin(phase) * NaN")
    text = run("parity", 6, 7, "--scripts", scripts, "--out", tmp_path, status=1).stdout
    summary, failures = (
        [line.split() for line in part.splitlines() if line.startswith("fig") and line[3] != "u"]
        for part in text.partition("largest differences")[2].split("Every failure")
    )
    assert [(line[0], line[-1]) for line in summary] == [("fig6", "FAILED"), ("fig7", "pass")]
    assert [(line[0], line[-1]) for line in failures] == [("fig6", "NaN")] * 3
    assert "FAILED: 3 of 42 comparisons of plotted variables, and 0 checks" in text


@pytest.mark.octave
@pytest.mark.xdist_group("parity")
def test_the_headline_is_of_what_is_plotted_and_the_values_are_saved(full_parity):
    table, folder = full_parity
    fig4 = table["figures"][1]
    worst = fig4["plotted_converged"]
    assert (fig4["comparisons"], fig4["plotted"], worst["variable"]) == (372, 126, "g")
    assert worst["difference"] == abs(worst["python"] - worst["octave"]) > 1e-12
    with (folder / "parity-fig4.csv").open() as stream:
        own = [row for row in csv.DictReader(stream) if row["curve"] == worst["curve"]]
    pairs = [(float(row["g_python"]), float(row["g_octave"])) for row in own]
    assert (worst["python"], worst["octave"]) in pairs


@pytest.mark.octave
def test_rates_alone_can_be_replaced_and_a_wrong_constant_still_fails(tmp_path):
    text = (ROOT / "reference_octave/rates.m").read_text()
    (tmp_path / "rates.m").write_text(text.replace("dh = -2 * k * ci", "dh = 1e-3 - 2 * k * ci"))
    arguments = "parity", 6, "--scripts", tmp_path, "--out", tmp_path
    short, whole = (run(*arguments, *more, status=1).stdout for more in ([], ["--all"]))
    assert f"From {tmp_path}: rates.m" in short
    rows = [text.partition("wrote")[0].count("\nfig6") for text in (short, whole)]
    assert rows == [6, 51]
    assert re.search(r"(?m)^fig6 +\w+ +e0=e\*\+0.01 +[eg] +-?0\.\d{12,} +-?0\.\d{12,}", short)
    assert re.search(r"(?m)^fig6 +converged +e0=e\*\+0.01 +h .* mismatch", short)


@pytest.mark.octave
def test_a_plain_script_is_sent_to_compare(tmp_path):
    arguments = "parity", 8, "--scripts", tmp_path, "--out", tmp_path
    shutil.copy(ROOT / "examples/fig8.m", tmp_path / "mine.m")
    assert "use `compare`" in refusal(*arguments)
    (tmp_path / "mine.m").rename(tmp_path / "fig8.m")
    assert re.search(r"invalid call to script fig8.m.*use `compare`", refusal(*arguments, status=1))


def verdicts(name, ours, theirs):
    return {finding.verdict for finding in parity.judge(name, ours, theirs)}


@pytest.mark.parametrize("solver", ["converged", "ode45"])
def test_a_flat_inclination_does_not_pass_in_fig3(solver):
    ours = compute(fig3, solver)
    for curve in ours:
        assert verdicts("fig3", [curve], [replace(curve, i=0 * curve.i + curve.i[0])]) == {
            "pass",
            "mismatch",
        }


def test_extra_curves_and_other_step_counts_do_not_pass():
    first, second, _ = compute(fig8, "ode45")
    shorter = replace(first, **{c: getattr(first, c)[:-1] for c in COLUMNS})
    assert "missing in Python" in verdicts("fig8", [first], [first, second])
    assert "repeated in Octave" in verdicts("fig8", [first], [first, first])
    assert "35 points against 34" in verdicts("fig8", [first], [shorter])


def test_only_a_last_step_of_rounding_size_is_dropped():
    curve = compute(fig8, "ode45")[0]
    longer = replace(
        curve, **{c: np.append(getattr(curve, c), getattr(curve, c)[-1]) for c in COLUMNS}
    )
    for extra, size in ((1e-14, 35), (1e-9, 36)):
        longer.tau1[-1] = 50 + extra
        assert parity.without_sliver(longer).e.size == size


@pytest.mark.octave
def test_engine_octave_draws_octaves_numbers(tmp_path):
    run("fig6", "--engine", "octave", "--solver", "both", "--out", tmp_path)
    run("fig6", "--solver", "both", "--out", tmp_path)
    theirs, ours = (
        np.sort(np.loadtxt(tmp_path / f"fig6-both{x}.csv", delimiter=",", skiprows=1, usecols=3))
        for x in ("-octave", "")
    )
    assert 0 < np.abs(theirs - ours).max() < 1e-9
    pictures = [imread(tmp_path / f"fig6-both{x}.png") for x in ("-octave", "")]
    assert np.abs(pictures[0] - pictures[1]).mean() < 1e-4


@pytest.mark.octave
def test_the_scripts_draw_with_no_python(tmp_path):
    calls = "".join(f"{name}('ode45');" for name in COMPUTED) + "fig6"
    options = ["--norc", "--path", ROOT / "reference_octave", "--eval", calls]
    octave, env = program.command(), os.environ | {"DISPLAY": ""}
    subprocess.run([*octave, *options], cwd=tmp_path, env=env, check=True, timeout=200)
    names = {f"{name}-ode45-reference.png" for name in COMPUTED} | {"fig6-reference.png"}
    assert {path.name for path in tmp_path.iterdir()} == names
    assert all(imread(tmp_path / name).std() > 0.02 for name in names)
