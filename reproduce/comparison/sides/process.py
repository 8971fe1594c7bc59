"""A script's process, with a deadline, and with nothing left running afterwards."""

import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import IO, NamedTuple

from reproduce.comparison.sides import cap, guard
from reproduce.comparison.sides.side import Printout, Side
from reproduce.errors import ComputationError

GRACE_S = 10  # in which a script that is out of time may hand over what it has
POLL_S = 0.004


class Ending(NamedTuple):
    status: int | None  # None if it ran out of time
    printout: Printout

    def completed(self, side: Side | None, script: Path, program: str, timeout: float) -> Side:
        """What the process handed over, if anything, with what was seen from outside it."""
        if side is None and self.status is not None:
            raise ComputationError(f"{script}: {program} ended abruptly, with status {self.status}")
        side = side or Side(steps=[])
        side.printout, side.timed_out = self.printout, self.status is None
        if side.timed_out:  # its variables are half made
            side.variables = {}
            side.failure = f"{script} timed out after {timeout:g} s; see --timeout"
        return side


def run(
    command: list[str],
    cwd: Path,
    env: dict[str, str],
    timeout: float,
    meanwhile: Callable[[], None] = lambda: None,
) -> Ending:
    leader = subprocess.Popen(
        [sys.executable, "-I", "-S", guard.__file__, *command],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        cwd=cwd,
        env=os.environ | env,
        start_new_session=True,  # Ctrl-C comes to us alone
    )
    assert leader.stdin
    printed = bytearray()
    reader = threading.Thread(target=_read, args=(leader.stdout, printed), daemon=True)
    reader.start()

    def wait(seconds: float) -> int | None:
        deadline = time.monotonic() + seconds
        while leader.poll() is None and time.monotonic() < deadline:
            meanwhile()
            time.sleep(POLL_S)
        return leader.returncode

    try:
        status = wait(timeout)
        if status is None and sys.platform != "win32":
            os.killpg(leader.pid, signal.SIGINT)
            wait(GRACE_S)
    finally:
        guard.end_with_descendants(leader.pid)
        leader.stdin.close()
        leader.wait()
    reader.join(GRACE_S)  # a process that has left the group may still hold the pipe
    return Ending(status, _within_cap(bytes(printed)))


def _read(stream: IO[bytes], printed: bytearray) -> None:
    """To its end, so that the script is never held up."""
    with stream:
        while piece := os.read(stream.fileno(), 2**16):
            if len(printed) <= cap.MAX_PRINTED_BYTES:
                printed += piece


def _within_cap(printed: bytes) -> Printout:
    lines = printed[: cap.MAX_PRINTED_BYTES].splitlines(keepends=True)
    if len(printed) > cap.MAX_PRINTED_BYTES:
        lines.pop()  # it may end in half a number
    kept = b"".join(lines[: cap.MAX_PRINTED_LINES])
    return Printout(kept.decode(errors="replace"), len(kept) < len(printed))
