"""Every speed and memory target, as ratios within one run on one core. Prints Markdown."""

import os
import platform
import sys

for library in ("OPENBLAS", "OMP", "MKL"):
    os.environ[f"{library}_NUM_THREADS"] = "1"
if hasattr(os, "sched_setaffinity"):
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})


def main() -> None:
    print(f"Python {platform.python_version()} on {platform.machine()}\n")
    print("| Work | Ours | Peer | Ratio | Target |\n|---|---|---|---|---|")
    # Processes first: a child's peak memory starts from that of its parent, which is still small.
    for module in sys.argv[1:] or ("processes", "solvers"):
        for row in __import__(module).rows():
            print("|", " | ".join(row), "|", flush=True)


if __name__ == "__main__":
    main()
