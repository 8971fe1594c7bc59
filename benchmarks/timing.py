"""Timing that the benchmarks share."""

import os
import time
from collections.abc import Callable
from typing import Any

Row = tuple[str, str, str, str]  # the work, ours, the peer, and their ratio
CORES = sorted(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else []


def use_cores(count: int) -> None:
    """For this process and those that it starts, where the system allows the choice."""
    if CORES:
        os.sched_setaffinity(0, CORES[-count:])


def best(*works: Callable[[], Any], repeats: int = 5) -> list[float]:
    """The least time of each, taken in turn so that they share the machine's moods."""
    times = [float("inf")] * len(works)
    for _ in range(repeats):
        for n, work in enumerate(works):
            began = time.perf_counter()
            work()
            times[n] = min(times[n], time.perf_counter() - began)
    return times


def shown(seconds: float) -> str:
    if seconds < 0.9995e-3:
        return f"{1e6 * seconds:.3g} µs"
    return f"{seconds:.3g} s" if seconds >= 0.9995 else f"{1000 * seconds:.3g} ms"
