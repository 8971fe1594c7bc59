"""The variables that a script leaves, or a file holds."""

import dataclasses
import numbers
from collections.abc import Mapping
from types import SimpleNamespace
from typing import Any

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[Any]  # real or complex
# By name: the numbers, or why there are none. A structure's fields are named as in `sol.x`.
Workspace = dict[str, Numbers | str]

NOT_NUMERIC = "not numeric"
MAX_DEPTH, MAX_FIELDS = 4, 1000  # of a structure
MAX_SPARSE = 20_000_000  # elements, with the zeros


def gather(variables: Mapping[Any, Any], prefix: str = "") -> Workspace:
    workspace: Workspace = {}
    for key, value in variables.items():
        name, fields = f"{prefix}{key}", _fields(value)
        if fields and len(fields) <= MAX_FIELDS and name.count(".") < MAX_DEPTH:
            workspace |= gather(fields, f"{name}.")
        else:
            workspace[name] = _numbers(value)
    return workspace


def _fields(value: Any) -> Mapping[Any, Any] | None:
    """Of whatever stands for a structure."""
    if isinstance(value, Mapping):
        return value
    if isinstance(value, SimpleNamespace):
        return vars(value)
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        return {field.name: getattr(value, field.name, None) for field in dataclasses.fields(value)}
    if isinstance(value, tuple) and hasattr(value, "te"):  # the result of our ode45
        return {name: getattr(value, name) for name in ("t", "y", "te", "ye", "ie")}
    return None


def _numbers(value: Any) -> Numbers | str:
    if not isinstance(value, type) and hasattr(value, "toarray"):
        if np.prod(value.shape, dtype=float) > MAX_SPARSE:
            return "too large a sparse matrix"
        value = value.toarray()
    listed = isinstance(value, numbers.Number | list | tuple | range)
    if isinstance(value, type) or not (listed or hasattr(value, "__array__")):
        return NOT_NUMERIC
    try:
        array = np.asarray(value)
        if array.dtype == object and all(isinstance(x, numbers.Real) for x in array.flat):
            array = array.astype(float)  # fractions, and whole numbers beyond 64 bits
    except (TypeError, ValueError, OverflowError):
        return NOT_NUMERIC
    if array.dtype.kind not in "biufc":
        return NOT_NUMERIC
    array = array.astype(complex if array.dtype.kind == "c" else float)
    return np.where(value.mask, np.nan, array) if isinstance(value, np.ma.MaskedArray) else array
