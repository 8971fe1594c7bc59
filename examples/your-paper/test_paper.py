import runpy
from pathlib import Path

import matplotlib.pyplot as plt
import pytest

import reproduce

HERE = Path(__file__).parent


@pytest.mark.parametrize("file", sorted(HERE.glob("checks/*.toml")), ids=lambda x: x.stem)
def test_the_port_agrees_with_its_original(file):
    assert reproduce.check(file)


@pytest.mark.mpl_image_compare(baseline_dir="baseline", filename="swing.png", style="default")
def test_the_picture_is_unchanged():
    runpy.run_path(str(HERE / "python/swing.py"), run_name="__main__")
    return plt.gcf()
