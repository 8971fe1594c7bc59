"""Installed copies, and the documents."""

import doctest
import inspect
import re
import shutil
import subprocess
import sys

import pytest

import reproduce
from helpers import ROOT, run

DOCUMENTS = [ROOT / "README.md", ROOT / "paper/README.md", *sorted(ROOT.glob("docs/*.md"))]


def pip(*arguments):
    options = ["--quiet", "--no-deps", "--no-index", "--no-build-isolation"]
    subprocess.run([sys.executable, "-m", "pip", *arguments, *options], check=True)


@pytest.mark.octave
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_works_from_another_folder(source, tmp_path):
    clone, site = tmp_path / "clone", tmp_path / 'site "Луна"'
    for name in ("reproduce", "reference_octave", "paper"):
        shutil.copytree(ROOT / name, clone / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, clone)
    if source == "wheel":
        pip("wheel", clone, "--wheel-dir", tmp_path)
        pip("install", "--target", site, *tmp_path.glob("*.whl"))
    else:
        git = ["git", "-C", clone, "-c", "user.name=test", "-c", "user.email=test@example.org"]
        for step in (["init", "-q"], ["add", "."], ["commit", "-qm", "test", "--no-gpg-sign"]):
            subprocess.run([*git, *step], check=True)
        pip("install", "--target", site, f"git+{clone.as_uri()}")
    shutil.rmtree(clone)

    options = {"cwd": tmp_path, "env": {"PYTHONPATH": str(site)}}
    run("fig4", **options)
    assert (tmp_path / "out/fig4.png").exists()
    assert (site / "reproduce/paper/printed.toml").exists()
    assert (site / "reproduce/satellites/motion/air.csv").exists()
    assert list(site.rglob("*.pdf")) == []
    (site / "reproduce/reference_octave/fig8.m").unlink()  # to show which copy runs
    run("fig7", "--engine", "octave", "--solver", "ode45", **options)
    assert "fig8" in run("fig8", "--engine", "octave", status=1, **options).stderr


@pytest.mark.satellites
def test_the_python_examples_run(monkeypatch):
    monkeypatch.chdir(ROOT)
    text = (ROOT / "docs/python.md").read_text(encoding="utf-8").replace("```", "")
    examples = doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0)
    outcome = doctest.DocTestRunner().run(examples)
    assert outcome.attempted > 10
    assert outcome.failed == 0


@pytest.mark.satellites
@pytest.mark.parametrize("name", reproduce.__all__)
def test_help_is_enough_to_use_a_public_name(name):
    thing = getattr(reproduce, name)
    text = inspect.getdoc(thing)
    documented = re.findall(r"\w+", " ".join(re.findall(r"(?m)^([\w, ]+) : ", text)))
    parameters = {p for p in inspect.signature(thing).parameters if p[0] != "_" and p != "others"}
    assert set(documented) == parameters
    assert "Returns\n---" in text or inspect.isclass(thing)
    outcome = doctest.DocTestRunner().run(
        doctest.DocTestParser().get_doctest(text, {}, name, None, 0)
    )
    assert outcome.failed == 0 < outcome.attempted


@pytest.mark.parametrize("document", DOCUMENTS, ids=lambda path: str(path.relative_to(ROOT)))
def test_links_lead_somewhere(document):
    links = re.findall(r'(?:\]\(|src=")([^)#"]*)#?([^)"]*)', document.read_text(encoding="utf-8"))
    for name, anchor in links:
        path = document.parent / (name or document.name)
        assert path.exists(), name
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", path.read_text(encoding="utf-8"))
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]
