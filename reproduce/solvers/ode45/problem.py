"""The arguments of `ode45`, checked, in the shapes that ported code gives them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from reproduce.errors import BadInput
from reproduce.model import Floats
from reproduce.model.domain import checked, number
from reproduce.model.quantities import without_unit

Vector = NDArray[Any]  # real or complex
Function = Callable[..., ArrayLike]  # of t, y and any further arguments

FLOAT = np.dtype(float)

# The options of `odeset` that we have, under our names.
OUR_NAMES = {
    "reltol": "rtol",
    "abstol": "atol",
    "refine": "refine",
    "maxstep": "max_step",
    "initialstep": "first_step",
    "events": "events",
}


@dataclass(frozen=True)
class Problem:
    fun: Function
    times: Floats  # the start, any output times, and the end
    y0: Vector
    rtol: float
    atol: Floats
    max_step: float | None
    first_step: float | None
    args: tuple
    order: Literal["C", "F"]  # in which a matrix of rates is read: by columns if y0 was a matrix

    @cached_property
    def start(self) -> float:
        return float(self.times[0])

    @cached_property
    def end(self) -> float:
        return float(self.times[-1])

    @cached_property
    def length(self) -> float:
        return abs(self.end - self.start)

    def covers(self, t: float) -> bool:
        return min(self.start, self.end) <= t <= max(self.start, self.end)

    def narrowed(self, y: Vector) -> Vector:
        """A problem that began in real numbers returns to them whenever it can, as in Octave."""
        if y.dtype.kind == "c" and self.y0.dtype.kind != "c" and not y.imag.any():
            return y.real
        return y

    def first_rates(self) -> Vector:
        """With a check of units, for which the other calls have no time."""

        def plain(*arguments: Any) -> Any:
            return without_unit("what fun returns", self.fun(*arguments), "")

        return replace(self, fun=plain).rates(self.start, self.y0.copy()).copy()

    def rates(self, t: float, y: Vector) -> Vector:
        """`fun` may spoil y, and may use the array that it returns again."""
        given = y if y.dtype is FLOAT else self.narrowed(y).copy()
        result = np.asarray(self.fun(t, given, *self.args))
        if result.dtype is FLOAT and result.shape == y.shape:
            return result
        result = result.ravel(self.order)
        if result.size != y.size or result.dtype.kind not in "biufc":
            raise BadInput(f"fun must return {y.size} numeric rates, got {result!r:.60}")
        return result.astype(complex if result.dtype.kind == "c" else float)


def pose(
    fun: Function,
    t_span: ArrayLike,
    y0: ArrayLike,
    rtol: float,
    atol: ArrayLike,
    max_step: float | None,
    first_step: float | None,
    args: tuple,
) -> Problem:
    """Rows and columns are both taken for vectors."""
    if not callable(fun):
        raise BadInput(f"fun must be a function of (t, y), got {fun!r:.60}")
    if not isinstance(args, tuple | list):
        raise BadInput(f"args must be a tuple, as in args=(x,), got {args!r:.60}")
    times = checked("t_span", t_span, finite=False).squeeze()
    if times.ndim != 1 or times.size < 2 or times[0] == times[-1]:
        raise BadInput(
            f"t_span must begin and end with two different times (start, …, end), got {times}"
        )
    if not np.isfinite(times[:-1]).all():
        raise BadInput(f"t_span must be finite, but for its end, got {times}")
    if (np.diff(times) * np.sign(times[-1] - times[0]) < 0).any():
        raise BadInput(f"t_span must rise throughout or fall throughout, got {times}")

    y = np.atleast_1d(_real_or_complex("y0", y0).squeeze())
    if not y.size:
        raise BadInput(f"y0 must be a number or a vector, or else a matrix, got shape {y.shape}")
    rtol, atol = number("rtol", rtol), checked("atol", atol).squeeze()
    if rtol <= 0 or (atol <= 0).any() or atol.shape not in ((), y.shape, (y.size,)):
        raise BadInput("rtol and atol must be positive, and atol one number or one a component")
    return Problem(
        fun,
        times,
        y.flatten("F"),
        rtol,
        atol.flatten("F") if atol.ndim else atol,
        _size("max_step", max_step),
        _size("first_step", first_step),
        tuple(args),
        "F" if y.ndim > 1 else "C",
    )


def refuse(option: str) -> TypeError:
    """The error for a keyword that `ode45` does not take."""
    ours = OUR_NAMES.get(option.lower().replace("_", ""))
    advice = f"pass {ours}" if ours else f"it has like, args, {', '.join(OUR_NAMES.values())}"
    return TypeError(f"ode45 has no option {option}: {advice}")


def _real_or_complex(name: str, value: Any) -> Vector:
    value = without_unit(name, value, "")
    try:
        is_complex = np.iscomplexobj(value)
    except ValueError:  # ragged, which `checked` reports
        is_complex = False
    if is_complex:
        return checked(name, np.real(value)) + 1j * checked(name, np.imag(value))
    return checked(name, value)


def _size(name: str, value: float | None) -> float | None:
    if value is None or (isinstance(value, float) and value == np.inf):
        return value
    if number(name, value) <= 0:
        raise BadInput(f"{name} must be positive whichever way t runs, got {value}")
    return number(name, value)
