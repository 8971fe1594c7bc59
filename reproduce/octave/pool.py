"""Several Octave sessions at once, a core each."""

import contextlib
import queue
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import Any

from reproduce import resources
from reproduce.octave import TIMEOUT_S, session
from reproduce.octave.session import Session


class Pool:
    def __init__(self, sessions: list[Session], threads: ThreadPoolExecutor) -> None:
        self._threads = threads
        self._idle: queue.Queue[Session] = queue.Queue()
        for octave in sessions:
            self.version = octave.version
            self._idle.put(octave)

    def submit(self, work: Callable[..., Any], *arguments: Any) -> Future:
        """Call work(session, *arguments) as soon as a session is free."""

        def run() -> Any:
            octave = self._idle.get()
            try:
                return work(octave, *arguments)
            finally:
                self._idle.put(octave)

        return self._threads.submit(run)


@contextlib.contextmanager
def opened(
    most: int, scripts: list[Path] | None = None, timeout: float = TIMEOUT_S
) -> Iterator[Pool]:
    """Up to `most` sessions. Leaving ends them all, and with them the calls that wait on them."""
    size = min(most, resources.cores())
    with contextlib.ExitStack() as stack:
        threads = ThreadPoolExecutor(size)
        stack.callback(threads.shutdown, cancel_futures=True)
        sessions = [stack.enter_context(session.opened(scripts, timeout)) for _ in range(size)]
        yield Pool(sessions, threads)
