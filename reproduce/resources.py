"""What the package has to work with: its own folders, and the machine's cores."""

import os
import sys
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent


def folder(name: str) -> Path:
    """One that stands beside the package in a clone, and inside it in a wheel."""
    return PACKAGE / name if (PACKAGE / name).is_dir() else PACKAGE.parent / name


def is_installed() -> bool:
    """Whether this copy came from a wheel, so that its files are not the user's to edit."""
    return folder("reference_octave").parent == PACKAGE


def program() -> str:
    """How the user has started us. With pipx or uvx, `python -m reproduce` would find nothing."""
    return "reproduce" if Path(sys.argv[0]).stem == "reproduce" else "python -m reproduce"


def cores() -> int:
    """How many this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
