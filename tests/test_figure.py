"""`reproduce.figure`, and the figures in the paper's own terms."""

import io
import os

import matplotlib
import numpy as np
import pytest
from matplotlib.image import imread

import reproduce
from reproduce import engines
from reproduce.drawing import style
from reproduce.figures import TITLES, fig9, script


def ticks(ax, axis="y"):
    ax.figure.draw_without_rendering()
    low, high = getattr(ax, f"get_{axis}lim")()
    labels = getattr(ax, f"get_{axis}ticklabels")()
    return [t.get_text() for t in labels if low <= t.get_position()["xy".index(axis)] <= high]


@pytest.mark.parametrize("name", ["fig3", "fig8"])
def test_it_saves_later_as_the_command_would_whatever_the_settings(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    mine = {"font.family": "monospace", "axes.formatter.useoffset": True, "ytick.labelsize": 30}
    with matplotlib.rc_context(mine | {"savefig.dpi": 30, "savefig.facecolor": "red"}):
        before, picture = dict(matplotlib.rcParams), io.BytesIO()
        figure = reproduce.figure(name)
        assert os.listdir() == []
        figure.savefig(picture)
        assert dict(matplotlib.rcParams) == before
    list(engines.produce([name], engines.Variant(), engines.Formats(), tmp_path))
    assert np.array_equal(imread(io.BytesIO(picture.getvalue())), imread(f"{name}.png"))


def test_it_shows_once_in_a_real_kernel():
    manager = pytest.importorskip("jupyter_client.manager")
    kernel, client = manager.start_new_kernel(kernel_name="python3")
    try:
        for before in ("import reproduce", "%matplotlib inline"):
            said = []
            cell = f"{before}\nreproduce.figure('fig8')"
            client.execute_interactive(cell, output_hook=said.append, timeout=100)
            assert sum("image/png" in m["content"].get("data", {}) for m in said) == 1
    finally:
        client.stop_channels()
        kernel.shutdown_kernel(now=True)


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("fig10", {}, "unknown figure"),
        ("all", {}, "name one figure"),
        ("fig8", {"solver": "rk4"}, "solver must be one of"),
        ("fig8", {"lang": None}, "lang must be one of"),
        ("fig8", {"until": "long"}, "until must be real"),
        ("fig5", {"until": 5}, "phase portrait"),
    ],
)
def test_refusals(name, options, message):
    with pytest.raises(ValueError, match=message):
        reproduce.figure(name, **options)


def test_the_axes_carry_the_papers_numbers():
    fig3 = reproduce.figure(3)
    assert ticks(fig3.axes[2]) == ["1.0471965", "1.0471970", "1.0471975"]
    assert [t.get_text() for t in fig3.axes[6].texts] == ["639 oscillations fill this band"]
    zones = [ticks(ax, "x") for ax in reproduce.figure(5).axes]
    assert (zones[0], zones[2]) == (["−0.4", "0.0", "0.4"], ["−0.1", "0.0", "0.1"])
    assert ticks(reproduce.figure(8).axes[0]) == ["−4π", "−3π", "−2π", "−π", "0", "π"]
    assert reproduce.figure(8, until=20).axes[0].get_xlim() == (0, 20)


def test_each_curve_of_fig9_shows_in_grey_in_every_panel():
    figure = reproduce.figure("fig9")

    def grey():
        picture = io.BytesIO()
        figure.savefig(picture, dpi=100)
        return imread(io.BytesIO(picture.getvalue()))[..., :3] @ [0.299, 0.587, 0.114]

    whole, lines = grey(), [line for ax in figure.axes for line in ax.lines]
    assert len(lines) == len(fig9.CASES)
    for line in lines:
        line.set_visible(False)
        assert np.count_nonzero(np.abs(grey() - whole) > 0.15) > 150
        line.set_visible(True)


@pytest.mark.filterwarnings("error:Glyph")  # a letter that the font lacks
@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("name", TITLES)
def test_nothing_is_clipped_and_no_legend_covers_a_panel(name, lang):
    with style.applied():
        figure = script(name).draw(engines.compute(script(name), "both"), lang)
        figure.draw_without_rendering()
        drawn, (width, height) = figure.get_tightbbox(), figure.get_size_inches()
    assert min(drawn.x0, drawn.y0, width - drawn.x1, height - drawn.y1) >= -0.01
    for legend in figure.legends:
        assert not any(legend.get_window_extent().overlaps(ax.bbox) for ax in figure.axes)
