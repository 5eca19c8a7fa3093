"""Conditions that may be true, false or unknown, over arrays."""

from typing import Any, NamedTuple

import numpy as np

from configurator.rulebook.interval import Interval, UnboundedError, ends

# Rounding error must not fail a part that sits exactly on a limit: 15 m/min on a 10 mm lead is 1500 rpm.
_TOLERANCE = 1e-9


class Truth(NamedTuple):
    """Where a condition surely holds and surely fails. Elsewhere it is `open` (it varies over a range) or unknown."""

    yes: Any
    no: Any
    open: Any = np.False_

    def negated(self) -> "Truth":
        return Truth(self.no, self.yes, self.open)

    def both(self, other: "Truth") -> "Truth":
        if self is TRUE:
            return other
        no = _or(self.no, other.no)
        return Truth(_and(self.yes, other.yes), no, self._open_with(other, no))

    def either(self, other: "Truth") -> "Truth":
        if self is FALSE:
            return other
        yes = _or(self.yes, other.yes)
        return Truth(yes, _and(self.no, other.no), self._open_with(other, yes))

    def _open_with(self, other: "Truth", settled: Any) -> Any:
        return np.False_ if self.open is other.open is np.False_ else _and(_or(self.open, other.open), ~settled)


# NumPy takes ten times as long over a mask and a single flag as over two masks.
def _and(a: Any, b: Any) -> Any:
    return _with_flag(a, b, False) if a.size != b.size and 1 in (a.size, b.size) else a & b


def _or(a: Any, b: Any) -> Any:
    return _with_flag(a, b, True) if a.size != b.size and 1 in (a.size, b.size) else a | b


def _with_flag(a: Any, b: Any, decisive: bool) -> Any:
    flag, mask = (a, b) if a.size == 1 else (b, a)
    mask = mask[(np.newaxis,) * (flag.ndim - mask.ndim)] if flag.ndim > mask.ndim else mask
    return np.full(mask.shape, decisive) if flag.item() == decisive else mask


TRUE, FALSE = Truth(np.True_, np.False_), Truth(np.False_, np.True_)


def everywhere(mask: Any) -> bool:
    """Whether a mask is true throughout. This is several times quicker than its own `all`."""
    return bool(np.count_nonzero(mask) == mask.size if mask.ndim else mask)


def truth(value: Any) -> Truth:
    """A condition from a condition or a yes-or-no figure."""
    if isinstance(value, Truth):
        return value
    if value is True or value is False:
        return TRUE if value else FALSE
    if isinstance(value, Interval):
        raise UnboundedError
    value = np.asarray(value)
    if value.dtype != bool:
        raise TypeError("a condition is needed here, such as a <= b")
    return Truth(value, ~value)


def at_most(a: Any, b: Any) -> Truth:
    """a <= b."""
    if not isinstance(a, Interval) and not isinstance(b, Interval):
        if isinstance(a, float):  # the tolerance goes to the side that is no array
            a = a * (1 - _TOLERANCE if a > 0 else 1 + _TOLERANCE)
        else:
            b = b + abs(b) * _TOLERANCE
        return Truth(np.less_equal(a, b), np.greater(a, b))
    (a_low, a_high), (b_low, b_high) = ends(a), ends(b)
    slack = abs(b_high) * _TOLERANCE
    # Each end leaves room for rounding, which differs between ranges and exact figures.
    yes = np.less_equal(a_high, b_low + (slack if b_low is b_high else abs(b_low) * _TOLERANCE) / 2)
    no = np.greater(a_low, b_high + 2 * slack)
    return Truth(yes, no, ~_or(_or(yes | no, np.isnan(a_low)), np.isnan(b_low)))


def equal(a: Any, b: Any) -> Truth:
    """a == b, for numbers or for text."""
    texts = [not isinstance(value, Interval) and np.asarray(value).dtype.kind == "U" for value in (a, b)]
    if all(texts):
        return truth(a == b)
    if any(texts):
        raise TypeError("text is compared with a number")
    return at_most(a, b).both(at_most(b, a))


def choose(condition: Truth, a: Any, b: Any, known_only: bool = False) -> Any:
    """a where the condition holds, b where it fails, and unknown where it is unknown.

    Where it is open, that is the range of both. With `known_only`, a side that is unknown is left out of it.
    """
    if isinstance(a, Truth) or isinstance(b, Truth):
        return condition.both(truth(a)).either(condition.negated().both(truth(b)))
    if isinstance(a, Interval) or isinstance(b, Interval) or np.count_nonzero(condition.open):
        lows, highs = zip(ends(a), ends(b), strict=True)
        if not np.count_nonzero(condition.open):
            return Interval(*(choose(condition, *each) for each in (lows, highs)))
        if not known_only and np.count_nonzero(condition.open & (np.isnan(lows[0]) != np.isnan(lows[1]))):
            raise UnboundedError  # known for some values only, and a range cannot say both
        low, high = (np.where(condition.open, end, np.nan) for end in (np.fmin(*lows), np.fmax(*highs)))
        return np.where(condition.yes, a, np.where(condition.no, b, Interval(low, high)))
    chosen = np.where(condition.yes, a, b)
    decided = condition.yes | condition.no
    return chosen if everywhere(decided) else np.where(decided, chosen, "" if chosen.dtype.kind == "U" else np.nan)
