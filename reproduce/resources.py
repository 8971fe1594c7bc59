"""What the package has to work with: its own folders, and the machine's cores."""

import os
from pathlib import Path


def folder(name: str) -> Path:
    """One that stands beside the package in a clone, and inside it in a wheel."""
    package = Path(__file__).resolve().parent
    return package / name if (package / name).is_dir() else package.parent / name


def cores() -> int:
    """How many this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
