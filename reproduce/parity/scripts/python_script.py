"""Running a user's Python script in a process of its own, which `python_child` takes over."""

import contextlib
import os
import pickle
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

from reproduce.errors import ComputationError, TimedOut
from reproduce.parity.scripts.workspace import Workspace


def run(path: Path, timeout: float) -> Workspace:
    with tempfile.TemporaryDirectory() as scratch:
        result = Path(scratch, "result")
        # The child finds this very package, even if it is not installed.
        start = (
            "import sys; sys.path.append(sys.argv.pop()); "
            "from reproduce.parity.scripts.python_child import main; main()"
        )
        child = subprocess.Popen(
            [sys.executable, "-P", "-c", start, path, result, Path(__file__).resolve().parents[3]],
            stdin=subprocess.PIPE,  # it ends by itself if we die, and this closes
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"MPLBACKEND": "agg", "PYTHONBREAKPOINT": "0", "PYTHONUTF8": "1"},
            start_new_session=True,
        )
        try:
            status = child.wait(timeout)
        except subprocess.TimeoutExpired:
            raise TimedOut(f"{path} timed out after {timeout:g} s; see --timeout") from None
        finally:
            end_with_descendants(child.pid)
            child.communicate()
        if not result.exists():
            raise ComputationError(f"{path}: Python ended abruptly, with status {status}")
        outcome = pickle.loads(result.read_bytes())
    if isinstance(outcome, str):
        raise ComputationError(outcome)
    return outcome


def end_with_descendants(pid: int) -> None:
    """Of a process that leads its own session."""
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/F", "/T", "/PID", str(pid)], capture_output=True)
    else:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(pid, signal.SIGKILL)
