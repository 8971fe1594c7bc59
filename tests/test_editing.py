"""A reader's first edits of a figure's script: more cases, fewer, and a slip."""

import subprocess
from pathlib import Path
from types import ModuleType

import pytest

from helpers import command
from reproduce.drawing import style
from reproduce.engines import compute
from reproduce.figures import script

SECOND = '    Case("i0=30", k=K, e0=0.01, i0_deg=30, g0_deg=0, until=10, samples=20001),\n'
EDITS = [  # the text, and what makes more of it and less
    ("fig3", SECOND, SECOND + SECOND.replace("30", "80"), ""),
    ("fig4", "(0.22, 0.3, 0.39)", "(0.1, 0.22, 0.3, 0.39)", "(0.3,)"),
    ("fig5", "(0.22, 0.3, 0.39)", "(0.1, 0.22, 0.3, 0.39)", "(0.3,)"),
    ("fig6", "(0.002, 0.005, 0.01)", "(0.002, 0.005, 0.01, 0.02)", "(0.01,)"),
    ("fig7", "(25, 45, 75)", "(25, 45, 75, 85)", "(25,)"),
    ("fig8", "(35, 75, 90)", "range(0, 91, 10)", "(35,)"),
    ("fig9", "(25, 45, 60), (35, 75, 90)", "(25, 45, 60, 70), (0, 35, 75, 90)", "(25,), (35,)"),
]


def edited(name, old, new):
    source, module = Path(script(name).__file__).read_text(encoding="utf-8"), ModuleType(name)
    assert source.count(old) == 1
    exec(source.replace(old, new), vars(module))
    return module


@pytest.mark.parametrize(("name", "old", "more", "fewer"), EDITS, ids=[edit[0] for edit in EDITS])
def test_every_case_is_drawn_however_many_there_are(name, old, more, fewer):
    for module in (edited(name, old, more), edited(name, old, fewer)):
        curves = compute(module)
        with style.applied():
            figure = module.draw(curves)
            drawn = figure.get_tightbbox()
        assert len(module.CASES) != len(script(name).CASES)
        starts = {
            (y[0], y[1]) for ax in figure.axes for x in ax.lines if len(y := x.get_ydata()) > 1
        }
        assert all(tuple(getattr(c, module.PLOTTED[0])[:2]) in starts for c in curves if c.is_orbit)
        assert min(drawn.x0, figure.get_figwidth() - drawn.x1) >= -0.01


def test_a_slip_in_the_code_shows_its_traceback(tmp_path):
    slip = "from reproduce.figures import fig8; fig8.draw = lambda *_: int('x')"
    done = subprocess.run(command("fig8", first=slip), cwd=tmp_path, capture_output=True, text=True)
    assert "Traceback" in done.stderr
    assert "in _draw" in done.stderr
