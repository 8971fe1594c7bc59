"""Whole commands, against the floor of importing the libraries and saving an empty figure."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial

from timing import Row, best, shown, target

FLOOR = """
import scipy.integrate, matplotlib
matplotlib.use("agg")
import matplotlib.pyplot as plt
plt.subplots(1, 3)[0].savefig("floor.png")
"""
MILLION = """
import numpy as np, reproduce
u = np.random.default_rng(0).uniform
n = 10**6
reproduce.cycle(u(0.01, 0.9, n), u(0, np.pi, n), u(0, np.pi, n), k=10 ** u(-2, 2, n))
"""


def peak_mb(folder: str, *arguments: str) -> float:
    process = subprocess.Popen([sys.executable, *arguments], cwd=folder, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {arguments}")
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def rows() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        python = partial(peak_mb, folder)
        ours = partial(python, "-m", "reproduce")
        floor, one, every, chart = best(
            partial(python, "-c", FLOOR),
            partial(ours, "fig4"),
            partial(ours, "all"),
            partial(ours, "map", "--k", "0.3", "--e0", "0.3297"),
        )
        for name, seconds, most in (("fig4", one, 1.5), ("all", every, 5)):
            ratio = seconds / floor
            verdict = target(f"≤ {most}×", ratio <= most)
            yield (
                f"`{name}`",
                shown(seconds),
                f"floor {shown(floor)}",
                f"{ratio:.2f}× the time",
                verdict,
            )
        yield (
            "`map`, 500 × 500",
            shown(chart),
            f"floor {shown(floor)}",
            f"{chart / floor:.2f}× the time",
            "",
        )
        for name, size, most in (
            ("`all`", ours("all"), 400),
            ("`cycle`, 1e6 orbits", python("-c", MILLION), 500),
        ):
            yield (
                f"{name}, peak memory",
                f"{size:.0f} MB",
                "",
                "",
                target(f"< {most} MB", size < most),
            )
