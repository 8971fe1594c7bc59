"""Numba's compiler, with a cache that can be neither stale nor fatal."""

import contextlib
import hashlib
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba

from reproduce.model import constants

OPTIONS: dict[str, Any] = {
    "forceinline": True,
    "nogil": True,
    "error_model": "numpy",
    "fastmath": {"contract", "reassoc", "nsz", "arcp"},
}


def compiled(function: Callable) -> Any:
    """For an inner function. It allocates nothing, so it is spared the counting of references."""
    return numba.njit(_nrt=False, **OPTIONS)(function)


class Kept:
    """A compiled function that Python calls, kept on disk with all that it calls in turn.

    Numba notices a change only in the function's own file. So its name in the cache holds a digest
    of every file that can shape its code.
    """

    def __init__(self, function: Callable) -> None:
        sources = [*sorted(Path(__file__).parent.glob("*.py")), Path(constants.__file__)]
        digest = hashlib.sha256(b"".join(path.read_bytes() for path in sources)).hexdigest()
        function.__qualname__ += f"_{digest[:16]}"
        self._function, self._lock = function, threading.Lock()
        self._ready: Any = None

    def __call__(self, *arguments: Any) -> Any:
        with self._lock:
            self._ready = self._ready or self._compile(tuple(map(numba.typeof, arguments)))
        return self._ready(*arguments)

    def _compile(self, types: tuple) -> Any:
        """A fault in the code itself fails each attempt, and is raised by the last."""
        with contextlib.suppress(Exception):  # there is no folder for the cache, or no room
            cached = numba.njit(cache=True, **OPTIONS)(self._function)
            try:
                cached.compile(types)
            except Exception:  # a damaged cache, which this empties
                cached.recompile()
                cached.compile(types)
            return cached
        return numba.njit(**OPTIONS)(self._function)
