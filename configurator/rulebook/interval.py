"""Ranges of numbers that pass through NumPy formulas.

A formula evaluated on ranges gives a range that holds every exact result. That lets one part be pruned against all
values of another part at once. NaN still means "unknown".
"""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin


class UnboundedError(Exception):
    """An operation has no rule for ranges, so nothing can be concluded."""


class Interval(NDArrayOperatorsMixin):
    """Arrays of lower and upper ends."""

    __slots__ = ("high", "low")

    def __init__(self, low: Any, high: Any) -> None:
        self.low, self.high = low, high

    @property
    def ndim(self) -> int:
        return max(np.ndim(self.low), np.ndim(self.high))

    def __array__(self, *args: Any, **kwargs: Any) -> Any:
        raise UnboundedError

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **kwargs: Any) -> Any:
        if method != "__call__" or kwargs or ufunc not in _RULES:
            raise UnboundedError
        return _RULES[ufunc](*inputs)

    @staticmethod
    def through(function: Callable[..., Any], *arguments: Any) -> "Interval":
        """A function that rises with each of its arguments."""
        lows, highs = zip(*map(ends, arguments), strict=True)
        low, high = function(*lows), function(*highs)
        if np.count_nonzero(np.isnan(low) != np.isnan(high)):
            raise UnboundedError
        return Interval(low, high)

    def __array_function__(self, function: Any, types: Any, args: Any, kwargs: Any) -> Any:
        if function is np.ndim:
            return self.ndim
        if function in (np.sum, np.max, np.min):
            return Interval(*(function(end, *args[1:], **kwargs) for end in np.broadcast_arrays(self.low, self.high)))
        if function is np.where and not isinstance(args[0], Interval):
            return Interval(*(np.where(args[0], a, b) for a, b in zip(ends(args[1]), ends(args[2]), strict=True)))
        raise UnboundedError


def ends(value: Any) -> tuple[Any, Any]:
    """The lower and upper end of a range, or an exact value twice."""
    return (value.low, value.high) if isinstance(value, Interval) else (value, value)


def _mended(low: Any, high: Any, inputs: tuple[Any, ...]) -> Interval:
    """Where known inputs gave NaN (0 times infinity), the result is unbounded and not unknown."""
    if np.count_nonzero(lost := np.isnan(low) | np.isnan(high)):
        for value in inputs:
            lost = lost & ~np.isnan(ends(value)[0])
        if np.count_nonzero(lost):
            low, high = np.where(lost, -np.inf, low), np.where(lost, np.inf, high)
    return Interval(low, high)


def _by_size(a: Any, b: Any) -> tuple[Any, Any]:
    return (a, b) if getattr(ends(a)[0], "size", 1) <= getattr(ends(b)[0], "size", 1) else (b, a)


def _is_bounded(value: Any) -> bool:
    low, high = ends(value)
    return not (np.count_nonzero(np.isinf(low)) or (high is not low and np.count_nonzero(np.isinf(high))))


def _is_positive(value: Any) -> bool:
    """Above zero and finite, wherever it is known."""
    low, high = ends(value)
    if isinstance(low, float) and low is high:
        return 0 < low < np.inf
    return not (np.count_nonzero(low <= 0) or np.count_nonzero(high == np.inf))


def _rising(ufunc: np.ufunc) -> Callable[..., Interval]:
    """For an operation that gives a known result for any known input."""

    def rule(*inputs: Any) -> Interval:
        lows, highs = zip(*map(ends, inputs), strict=True)
        return Interval(ufunc(*lows), ufunc(*highs))

    return rule


def _add(a: Any, b: Any) -> Interval:
    (a_low, a_high), (b_low, b_high) = ends(a), ends(b)
    low, high = a_low + b_low, a_high + b_high
    return Interval(low, high) if _is_bounded(_by_size(a, b)[0]) else _mended(low, high, (a, b))


def _multiply(a: Any, b: Any) -> Interval:
    """Most factors are positive, and then two products do for four."""
    exact, other = (b, a) if isinstance(a, Interval) else (a, b)
    if isinstance(exact, Interval):
        exact, other = _by_size(a, b)
    if _is_positive(exact) and (not isinstance(exact, Interval) or not np.count_nonzero(other.low < 0)):
        return Interval(*map(np.multiply, ends(a), ends(b)))
    return _corners(np.multiply, a, b)


def _corners(operation: Callable[[Any, Any], Any], a: Any, b: Any) -> Interval:
    xs, ys = (ends(value) if isinstance(value, Interval) else (value,) for value in (a, b))
    corners = [operation(x, y) for x in xs for y in ys]
    return _mended(reduce(np.minimum, corners), reduce(np.maximum, corners), (a, b))


def _subtract(a: Any, b: Any) -> Interval:
    low, high = ends(a)[0] - ends(b)[1], ends(a)[1] - ends(b)[0]
    return Interval(low, high) if _is_bounded(_by_size(a, b)[0]) else _mended(low, high, (a, b))


def _divide(a: Any, b: Any) -> Interval:
    if _is_positive(b) and (not isinstance(b, Interval) or not np.count_nonzero(ends(a)[0] < 0)):
        return Interval(ends(a)[0] / ends(b)[1], ends(a)[1] / ends(b)[0])
    result = _corners(np.divide, a, b)
    if isinstance(b, Interval) and np.any(pole := (b.low < 0) & (b.high >= 0) & ~np.isnan(result.low)):
        return Interval(np.where(pole, -np.inf, result.low), np.where(pole, np.inf, result.high))
    return result


def _absolute(a: Interval) -> Interval:
    if not np.count_nonzero(a.low < 0):
        return a
    return Interval(np.maximum(np.maximum(a.low, -a.high), 0.0), np.maximum(-a.low, a.high))


def _power(a: Any, exponent: Any) -> Interval:
    if isinstance(exponent, Interval):
        raise UnboundedError
    if not np.count_nonzero(exponent % 2):
        a = _absolute(a)
    elif np.count_nonzero(a.low < 0):
        raise UnboundedError
    if np.ndim(exponent) == 0 and exponent > 0:
        return Interval(a.low**exponent, a.high**exponent)
    return _corners(np.power, a, exponent)


_RULES: dict[np.ufunc, Callable[..., Any]] = {
    **{each: _rising(each) for each in (np.maximum, np.minimum, np.cbrt, np.ceil, np.floor, np.positive)},
    np.sqrt: lambda a: _mended(np.sqrt(a.low), np.sqrt(a.high), (a,)),
    np.add: _add,
    np.subtract: _subtract,
    np.multiply: _multiply,
    np.divide: _divide,
    np.negative: lambda a: Interval(-a.high, -a.low),
    np.absolute: _absolute,
    np.power: _power,
}
