"""Whole commands, against importing the libraries and saving an empty plot."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from timing import Row, best, shown, use_cores

FLOOR = """
from matplotlib.figure import Figure
figure = Figure()
figure.subplots(1, 3)
figure.savefig("floor.png")
"""
MILLION = """
import numpy as np, reproduce
u = np.random.default_rng(0).uniform
n = 10**6
reproduce.cycle(u(0.01, 0.9, n), u(0, np.pi, n), u(0, np.pi, n), k=10 ** u(-2, 2, n))
"""
TRANSFER = "--perigee-km 200 --apogee-km 35786 --i0 27 --g0 178 --h0 90 --epoch 2026-01-01"
EXAMPLE = Path(__file__).resolve().parent.parent / "examples/satellites.tle"


def peak_mb(folder: str, *arguments: str) -> float:
    quiet = subprocess.DEVNULL
    process = subprocess.Popen([sys.executable, *arguments], cwd=folder, stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {arguments}")
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def rows() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        python = partial(peak_mb, folder)
        ours = partial(python, "-m", "reproduce")
        floor, one, every, chart, satellite, transfer = best(
            partial(python, "-c", FLOOR),
            partial(ours, "fig4"),
            partial(ours, "all"),
            partial(ours, "map", "--k", "0.3", "--e0", "0.3297"),
            partial(ours, "forecast", str(EXAMPLE), "--only", "99001"),
            partial(ours, "forecast", *TRANSFER.split()),
        )
        for name, seconds in (
            ("`fig4`", one),
            ("`all`", every),
            ("`forecast`, one satellite, 25 years", satellite),
            ("`forecast`, one transfer orbit, 25 years", transfer),
        ):
            ratio = seconds / floor
            yield (
                name,
                shown(seconds),
                f"an empty plot {shown(floor)}",
                f"{ratio:.2f}× the time",
            )
        yield (
            "`map`, 500 × 500",
            shown(chart),
            f"an empty plot {shown(floor)}",
            f"{chart / floor:.2f}× the time",
        )
        for name, size in (
            ("`all`", ours("all")),
            ("`cycle`, 1e6 orbits", python("-c", MILLION)),
        ):
            yield (
                f"{name}, peak memory",
                f"{size:.0f} MB",
                "",
                "",
            )


def parity() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:

        def on(cores: int) -> None:
            use_cores(cores)
            peak_mb(folder, "-m", "reproduce", "parity")

        two, one = best(partial(on, 2), partial(on, 1), repeats=3)
    yield (
        "`parity`, two cores",
        shown(two),
        f"one core {shown(one)}",
        f"{two / one:.2f}× the time",
    )


def whole_catalogue(path: Path) -> Iterator[Row]:
    use_cores(2)
    with tempfile.TemporaryDirectory() as folder:
        sizes: list[float] = []

        def forecast(*options: str) -> None:
            sizes.append(peak_mb(folder, "-m", "reproduce", "forecast", str(path), *options))

        whole, plain = best(forecast, partial(forecast, "--area-to-mass", "0"), repeats=2)
        count = Path(folder, "out/forecast.csv").read_bytes().count(b"\n") - 1
    use_cores(1)
    yield (
        f"`forecast`, a catalogue with {count:,} high objects, two cores",
        f"{shown(whole)}, {sizes[-2]:.0f} MB",
        f"with no drag or light, {shown(plain)}",
        f"{whole / plain:.1f}× the time",
    )
