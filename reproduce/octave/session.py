"""One Octave session, with a deadline on every call and nothing left running afterwards."""

import contextlib
import json
import os
import queue
import re
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NoReturn

import numpy as np

from reproduce import resources
from reproduce.curves import COLUMNS, SOLVERS, Curve
from reproduce.errors import ComputationError, MissingTool, TimedOut, require
from reproduce.octave import TIMEOUT_S, program

HELPERS = Path(__file__).with_name("helpers")


class OctaveError(ComputationError):
    """An error in Octave's own words, with the files and lines at fault, the innermost first."""

    def __init__(self, function: str, report: str, scratch: Path) -> None:
        words, *frames = re.split(r"\n@(?=-?\d+ )", report)
        self.words = _one_line(words)
        places = (frame.partition(" ") for frame in frames)
        self.places = [(Path(file), int(line)) for line, _, file in places if int(line) > 0]
        own = (
            f" ({file.name}, line {line})"
            for file, line in self.places
            if file.parent == scratch and not (HELPERS / file.name).exists()
        )
        words = self.words.replace(f"{scratch}{os.sep}", "")
        super().__init__(f"Octave failed in {function}: {words}{next(own, '')}")


class Session:
    """After a failure, every later call raises that same failure."""

    def __init__(self, worker: subprocess.Popen, timeout: float, scratch: Path) -> None:
        self.scratch = scratch  # its working folder, which holds the scripts
        self._worker, self._timeout = worker, timeout
        self._replies: queue.Queue[str] = queue.Queue()
        self._failure: ComputationError | None = None
        self.seconds = 0.0  # that the last call took
        threading.Thread(target=self._read, daemon=True).start()

    @cached_property
    def version(self) -> str:
        """Waits until Octave has started."""
        greeting = self._reply("starting", max(self._timeout, 30))
        if "error" in greeting:
            raise MissingTool(f"Octave did not start: {_one_line(greeting['error'])}")
        return greeting["version"]

    def call(self, function: str, *arguments: Any) -> Any:
        """The function's first output: text, a flat list of numbers, or a list of structures."""
        _ = self.version  # the greeting comes before any reply
        if self._failure:
            raise self._failure
        request = json.dumps({"function": function, "arguments": arguments})
        print(request, file=self._worker.stdin, flush=True)
        reply = self._reply(f"running {function}", self._timeout)
        if "error" in reply:
            self._fail(OctaveError(function, reply["error"], self.scratch))
        self.seconds = reply["seconds"]
        return reply["result"]

    def curves(self, name: str, solver: str) -> list[Curve]:
        """The curves of a figure, in the order of `engines.compute`."""
        orbits: list[Curve] = []
        for one in SOLVERS[solver]:
            records = self.call(name, one)
            try:
                curves = [_curve(record, one) for record in records]
            except (LookupError, TypeError, ValueError):
                raise ComputationError(
                    f"{name}.m must return curves as make_curve.m builds them, with columns of "
                    "equal length"
                ) from None
            orbits += [curve for curve in curves if curve.is_orbit]
        return orbits + [curve for curve in curves if not curve.is_orbit]

    def _read(self) -> None:
        assert self._worker.stdout
        with self._worker.stdout as lines:
            for line in lines:
                self._replies.put(line)
        self._replies.put(json.dumps({"error": "the session ended unexpectedly"}))

    def _reply(self, doing: str, timeout: float) -> dict:
        try:
            return json.loads(self._replies.get(timeout=timeout))
        except queue.Empty:
            self._fail(TimedOut(f"Octave timed out after {timeout:g} s {doing}"))

    def _fail(self, failure: ComputationError) -> NoReturn:
        self._failure = failure
        raise failure from None


def reference_scripts() -> list[Path]:
    return list(resources.folder("reference_octave").glob("*.m"))


@contextlib.contextmanager
def opened(
    scripts: list[Path] | None = None, timeout: float = TIMEOUT_S, env: dict[str, str] | None = None
) -> Iterator[Session]:
    """A session working on a scratch copy of the scripts, whose path Octave can always take.

    They are the reference scripts unless given; of two with one name, the later counts. The
    session is handed over at once, so that several can start together.
    """
    command = program.command()
    require("oct2py", "psutil")
    files = [*(reference_scripts() if scripts is None else scripts), *HELPERS.glob("*.m")]
    awkward = os.name == "posix" and re.search(r'["\\]', tempfile.gettempdir())
    with tempfile.TemporaryDirectory(dir="/tmp" if awkward else None) as scratch:
        for file in files:
            shutil.copyfile(file, Path(scratch, file.name))
        worker = subprocess.Popen(
            [sys.executable, "-P", Path(__file__).with_name("worker.py").resolve()],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            cwd=scratch,
            env=os.environ | program.environment(command) | _settings(scratch) | (env or {}),
            text=True,
            start_new_session=True,  # Ctrl-C comes to us alone, and we close the pipe
        )
        try:
            yield Session(worker, timeout, Path(scratch).resolve())
        finally:
            assert worker.stdin
            with contextlib.suppress(OSError):
                worker.stdin.close()
            with contextlib.suppress(subprocess.TimeoutExpired):
                worker.wait(10)
            worker.kill()


def _settings(scratch: str) -> dict[str, str]:
    spec = find_spec("oct2py")
    assert spec
    assert spec.origin
    return {
        "OPENBLAS_NUM_THREADS": "1",  # sessions work side by side
        "OCTAVE_PATH": str(Path(spec.origin).parent),  # oct2py's addpath fails on a quote
        "OCT2PY_BACKEND": "disable",
        "OCT2PY_LOAD_OCTAVERC": "false",
        "OCT2PY_TEMP_DIR": scratch,
        "TMPDIR": scratch,
    }


def _curve(record: dict, solver: str) -> Curve:
    tau1, e, i, g, h = (np.array(record[column], dtype=float) for column in COLUMNS)
    timed = tau1.size == e.size or not (tau1.size or h.size)
    if not (0 < e.size == i.size == g.size and h.size in (0, e.size) and timed):
        raise ValueError
    stepped = solver == "ode45" and h.size > 0
    name, k = str(record["curve"]), float(record["k"][0])
    return Curve(name, k, tau1, e, i, g, h, stepped, kind="orbit" if h.size else "geometry")


def _one_line(message: str) -> str:
    message = re.sub(r"Octave evaluation error:|^error: ", "", message, flags=re.MULTILINE)
    return " ".join(message.split())
