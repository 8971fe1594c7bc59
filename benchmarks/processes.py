"""Whole commands, against the floor of importing the libraries and saving an empty figure."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from timing import Row, best, shown, target, use_cores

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
# The high objects of a catalogue, so many times over under other numbers, as OMM.
REPEATED = """
import sys
from reproduce.satellites.sets import catalogue
from reproduce.satellites.sets import omm
from reproduce.satellites import satellite
sets = [history[-1] for history in catalogue.read(open(sys.argv[1], "rb")).objects]
high = [s for s in sets if not satellite.exclusion(s.a_km())]
for copies in (1, 10):
    with open(f"{copies}.csv", "w") as out:
        print("NORAD_CAT_ID", *omm.NEEDED, sep=",", file=out)
        for n, s in enumerate(high * copies):
            print(n, s.epoch, s.revolutions_a_day, s.e, *s.angles_deg, sep=",", file=out)
"""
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
        floor, one, every, chart, satellite = best(
            partial(python, "-c", FLOOR),
            partial(ours, "fig4"),
            partial(ours, "all"),
            partial(ours, "map", "--k", "0.3", "--e0", "0.3297"),
            partial(ours, "forecast", str(EXAMPLE), "--only", "99001"),
        )
        for name, seconds, most in (
            ("`fig4`", one, 1.1),
            ("`all`", every, 3),
            ("`forecast`, one satellite, 25 years", satellite, 3),
        ):
            ratio = seconds / floor
            verdict = target(f"≤ {most}×", ratio <= most)
            yield (
                name,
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


def parity() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:

        def on(cores: int) -> None:
            use_cores(cores)
            peak_mb(folder, "-m", "reproduce", "parity")

        two, one = best(partial(on, 2), partial(on, 1), repeats=3)
    verdict = target("≤ 0.6×", two <= 0.6 * one)
    yield (
        "`parity`, two cores",
        shown(two),
        f"one core {shown(one)}",
        f"{two / one:.2f}× the time",
        verdict,
    )


def whole_catalogue(path: Path) -> Iterator[Row]:
    use_cores(2)
    with tempfile.TemporaryDirectory() as folder:
        peak_mb(folder, "-c", REPEATED, str(path))
        count = Path(folder, "1.csv").read_text().count("\n") - 1
        sizes: dict[str, float] = {}

        def forecast(file: str) -> None:
            sizes[file] = peak_mb(folder, "-m", "reproduce", "forecast", file)

        files = str(path), "1.csv", "10.csv"
        whole, once, tenfold = best(*(partial(forecast, file) for file in files), repeats=2)
    use_cores(1)
    yield (
        f"`forecast`, a catalogue with {count:,} high objects, two cores",
        f"{shown(whole)}, {sizes[files[0]]:.0f} MB",
        "",
        "",
        target("< 500 MB", sizes[files[0]] < 500),
    )
    yield (
        "`forecast`, ten times those objects",
        f"{shown(tenfold)}, {sizes[files[2]]:.0f} MB",
        f"once, {shown(once)}",
        f"{tenfold / once:.1f}× the time",
        target("≤ 10×", tenfold <= 10 * once),
    )
