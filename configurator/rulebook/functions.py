"""The functions that every formula may call."""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from configurator.rulebook.interval import Interval, ends
from configurator.rulebook.truth import Truth, truth


def known(value: Any) -> Truth:
    """Whether a figure is there."""
    return truth(~np.isnan(ends(value)[0]))


def fill(value: Any, other: Any) -> Any:
    """The first figure, or the second where the first is unknown."""
    return np.where(np.isnan(ends(value)[0]), other, value)


def round_up(value: Any, step: Any) -> Any:
    """The next multiple of a step."""
    return np.ceil(value / step - 1e-9) * step


def banded(value: Any, limits: Any, figures: Any) -> Any:
    """The figure of the first band whose upper limit the value does not exceed; unknown past the last band."""
    if isinstance(value, np.ndarray) and value.ndim + 1 == np.ndim(limits) and limits.size == len(limits):
        band = np.searchsorted(np.sort(limits, axis=None), value)[np.newaxis]  # the same limits for all
    else:
        band = np.sum(value > limits, axis=0, keepdims=True)
    places = np.arange(figures[0].size).reshape(figures.shape[1:])
    found = figures.take(np.minimum(band[0], len(limits) - 1) * places.size + places)
    is_off = (band[0] == len(limits)) | np.isnan(value)
    return np.where(is_off, np.nan, found) if np.count_nonzero(is_off) else found


def _folded(operation: np.ufunc) -> Callable[..., Any]:
    def fold(first: Any, second: Any, *more: Any) -> Any:
        return reduce(operation, more, operation(first, second))

    return fold


def _along_series(operation: Callable[..., Any]) -> Callable[[Any], Any]:
    def fold(series: Any) -> Any:
        if not isinstance(series, np.ndarray | Interval) or series.ndim == 0:
            raise TypeError("it needs a figure that varies over the cycle")
        return operation(series, axis=0)

    return fold


def _unary(operation: np.ufunc) -> Callable[[Any], Any]:
    # A ufunc takes a second argument as the array to overwrite, so a formula never calls one directly.
    return lambda value: operation(value)


BUILT_IN: dict[str, Callable[..., Any]] = {
    "abs": _unary(np.absolute),
    "sqrt": _unary(np.sqrt),
    "cbrt": _unary(np.cbrt),
    "ceil": lambda value: round_up(value, 1.0),
    "floor": lambda value: np.floor(value + 1e-9),
    "round_up": round_up,
    "min": _folded(np.minimum),
    "max": _folded(np.maximum),
    "known": known,
    "fill": fill,
    "banded": banded,
    "largest": _along_series(np.max),
    "smallest": _along_series(np.min),
    "total": _along_series(np.sum),
}
