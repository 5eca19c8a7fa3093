"""A rulebook with its data, and plain evaluation of it for chosen option values."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator.errors import InputError
from configurator.messages import say
from configurator.reading.documents import Document
from configurator.rulebook.book import EASINGS, TOTAL_COST, Check, Rulebook
from configurator.rulebook.formula import Formula
from configurator.rulebook.interval import UnboundedError
from configurator.rulebook.truth import TRUE, Truth, at_most, everywhere, truth

Indices = NDArray[np.intp]
Assignment = Mapping[str, int]

_CELLS = 400_000
_FIRST = np.zeros(1, np.intp)
_CENT = Decimal("0.01")


@dataclass(frozen=True)
class Problem:
    """All that the solver needs. An option's values stand in the order that breaks ties.

    A datum is None (not given), a tuple (a list of allowed values), a scalar, or an array whose last axes follow the
    options in its `by` (size 1 where it does not vary) and whose first axes are series, such as the phases of a cycle.
    """

    book: Rulebook
    domains: Mapping[str, NDArray[np.str_]]
    data: Mapping[str, Any]
    given: frozenset[str] = frozenset()  # the fields that the user wrote
    waived: frozenset[str] = frozenset()
    enforced: frozenset[str] = frozenset()
    kept: Mapping[str, float] = field(default_factory=dict)  # advice that binds, with how many times its limit may be
    only: frozenset[str] | None = None  # apply just these checks
    within: Mapping[str, Sequence[int]] = field(default_factory=dict)  # for some options, the only values to try
    memo: dict[Any, Any] | None = None  # for work that problems which differ little can share

    @cached_property
    def constraints(self) -> list[Check]:
        """The checks that a valid configuration meets."""
        return [
            check
            for check in self.book.checks.values()
            if (check.severity == "error" or check.id in self.enforced or self.kept.get(check.id, math.inf) < math.inf)
            and check.id not in self.waived
            and (self.only is None or check.id in self.only)
            and self.is_set(check)
        ]

    @cached_property
    def advice(self) -> list[Check]:
        """The advice that is neither waived nor enforced, the weightiest first."""
        settled = self.waived | self.enforced
        found = [each for each in self.book.checks.values() if each.severity == "advice" and each.id not in settled]
        return sorted(filter(self.is_set, found), key=lambda each: -each.priority)

    @cached_property
    def parts(self) -> list[tuple[str, ...]]:
        """The options of each part, its model last. A later part that leaves no choice is counted with the first."""
        first, *others = ((*options[1:], options[0]) for options in self.book.parts.values())
        settled = [each for each in others if all(len(self.domains[option]) == 1 for option in each)]
        first = (*first[:-1], *(option for each in settled for option in each), first[-1])
        return [first, *(each for each in others if each not in settled)]

    def depth(self, names: tuple[str, ...]) -> int:
        """The most figures that these names, or any under them, may have for one configuration."""
        series = self.series
        return max([series[name] for name in series.keys() & self.book.data_under(names)], default=1)

    def over_series(self, names: tuple[str, ...]) -> tuple[str, ...]:
        """The quantities under these names that read a series of the data."""
        return self.book.readers(names, self._series_names)

    @cached_property
    def _series_names(self) -> frozenset[str]:
        return frozenset(self.series)

    @cached_property
    def deepest(self) -> int:
        """Likewise for any name."""
        return max(self.series.values(), default=1)

    @cached_property
    def block_size(self) -> int:
        """How many whole configurations to evaluate at once."""
        return max(1, _CELLS // self.deepest)

    @cached_property
    def series_length(self) -> int:
        """The longest series that rests on no option: the phases of the cycle. Only these pass between parts."""
        plain = (self.data[name] for name in self.series if not self.book.data[name].by)
        return max((len(each) for each in plain if each.ndim), default=1)

    @cached_property
    def series(self) -> dict[str, int]:
        """The data that have several figures for one configuration, and how many."""
        arrays = (
            (name, each) for name, each in self.data.items() if isinstance(each, np.ndarray) and name in self.book.data
        )
        longer = ((name, each, axes) for name, each in arrays if (axes := each.ndim - len(self.book.data[name].by)) > 0)
        return {name: math.prod(each.shape[:axes]) for name, each, axes in longer}

    def is_set(self, check: Check) -> bool:
        """False for a check whose limit is an input that was left out."""
        return check.limit not in self.book.data or self.data.get(check.limit) is not None

    def is_asked(self, check: Check) -> bool:
        """Whether the user asked for this very limit, so that an unknown result is not good enough."""
        return check.house or check.id in self.enforced or not self.given.isdisjoint(check.asked_by)


class Evaluation:
    """Lazy values of all names. Each option is given as (axis, indices of its values); options may share an axis.

    A name that rests only on options that were not given is asked of `elsewhere`.
    """

    def __init__(
        self,
        problem: Problem,
        placed: Mapping[str, tuple[int, Indices]],
        elsewhere: Callable[[str, int], Any] | None = None,
    ) -> None:
        self.problem, self.placed, self.elsewhere = problem, placed, elsewhere
        self.ndim = 1 + max(axis for axis, _ in placed.values())
        sizes = {axis: len(indices) for axis, indices in placed.values()}
        self.shape = tuple(sizes.get(axis, 1) for axis in range(self.ndim))
        self._values: dict[str, Any] = {}
        self._verdicts: dict[str, tuple[Truth, Truth] | None] = {}
        self._lists: dict[str, list[Any]] = {}
        self._spread: dict[str, Indices] = {}
        self._is_quiet = False

    @classmethod
    def of(cls, problem: Problem, assignments: Sequence[Assignment]) -> "Evaluation":
        """For a list of whole configurations, along one axis."""
        options = problem.book.options
        return cls(problem, {name: (0, np.array([each[name] for each in assignments], np.intp)) for name in options})

    @classmethod
    def in_blocks(cls, problem: Problem, assignments: Sequence[Assignment]) -> Iterator["Evaluation"]:
        """Likewise, as many at a time as a long cycle leaves room for."""
        step = problem.block_size
        return (cls.of(problem, assignments[start : start + step]) for start in range(0, len(assignments), step))

    def __getitem__(self, name: str) -> Any:
        if name in self._values:
            return self._values[name]
        value = self._values[name] = self._compute(name)
        return value

    def forget(self) -> None:
        """Free the values worked out so far."""
        self._values, self._verdicts, self._lists = {}, {}, {}

    def evaluate(self, formula: Formula, origin: Document | None = None, field: str | None = None) -> Any:
        """The value of a formula. A fault in it is reported against the file that holds it."""
        if not self._is_quiet:  # NumPy's warnings are turned off once, for all that lies under the formula
            self._is_quiet = True
            try:
                with np.errstate(all="ignore"):
                    return Evaluation.evaluate(self, formula, origin, field)
            finally:
                self._is_quiet = False
        try:
            return formula.evaluate(self)
        except InputError:
            raise
        except (TypeError, ValueError, IndexError) as error:
            cause = say("text, a list or a condition is used as a number") if "ufunc" in str(error) else str(error)
            fault = InputError(
                say("cannot work out {formula}: {cause}", formula=repr(formula.text), cause=cause), field=field
            )
            raise (origin.locate(fault) if origin else fault) from error

    def condition(self, check: Check, formula: Formula | None) -> Truth | None:
        """A check's `require` or `when`; None where it rests on an input that was left out."""
        if formula is None:
            return TRUE
        field = f"checks.{check.id}"
        value = self.evaluate(formula, check.origin, field)
        if value is None:
            return None
        if not isinstance(value, Truth) and getattr(value, "dtype", None) != np.bool_:
            raise check.origin.locate(InputError(say("must be a condition, such as a <= b"), field=field))
        if (result := truth(value)).yes.ndim > self.ndim:
            raise check.origin.locate(InputError(say("varies over the cycle; use largest(...) in it"), field=field))
        return result

    def verdict(self, check: Check) -> tuple[Truth, Truth] | None:
        """Where a check applies, and where it is met; None where it never applies."""
        if check.id not in self._verdicts:
            applies = self.condition(check, check.when)
            met = None if applies is None or everywhere(applies.no) else self.condition(check, check.require)
            self._verdicts[check.id] = None if applies is None or met is None else (applies, met)
        return self._verdicts[check.id]

    def allowed(self, check: Check) -> Any:
        """Where a check does not rule a configuration out."""
        return self.allowed_with(check, self.problem.kept.get(check.id, 1.0))

    def allowed_with(self, check: Check, easing: float) -> Any:
        """Likewise, if the demand may be `easing` times the capacity."""
        return self.allowing(check, self.outcome(check, easing))

    def allowing(self, check: Check, result: Truth | None) -> Any:
        """Likewise, from its outcome."""
        if result is None:
            return np.True_
        if not self.problem.is_asked(check):
            return ~result.no
        return result.yes if result.open is np.False_ else result.yes | result.open

    def breach(self, check: Check) -> Any:
        """By how many steps an advice must give way."""
        if everywhere(self.allowed_with(check, 1.0)):
            return 0
        return sum((~self.allowed_with(check, each)).astype(np.int8) for each in EASINGS)

    def breaches(self) -> list[Any]:
        """Likewise for each advice that is not kept everywhere, the weightiest first."""
        return [np.broadcast_to(each, self.shape) for each in map(self.breach, self.problem.advice) if np.any(each)]

    def outcome(self, check: Check, easing: float) -> Truth | None:
        """Where a check is met or does not apply; None where it never applies."""
        if (verdict := self.verdict(check)) is None:
            return None
        applies, met = verdict
        if easing != 1 and (sides := check.require.sides):
            demand, capacity = map(self.evaluate, sides[::2] if sides[1].startswith("<") else sides[::-2])
            met = met.either(at_most(demand, easing * capacity))
        return met if everywhere(applies.yes) else applies.negated().either(met)

    def allowed_by(self, checks: Iterable[Check]) -> NDArray[np.bool_]:
        """Where none of these checks rules a configuration out, in this evaluation's full shape."""
        allowed = np.ones(self.shape, bool)
        for check in checks:
            allowed &= self.allowed(check)
        return allowed

    def cents(self, term: str) -> Any:
        """A cost term in whole cents; NaN without a price."""
        cost = self.problem.book.cost[term]
        price = self.evaluate(cost.price)
        return np.float64(0) if price is None else np.floor(price * 100 + (0.5 + 1e-6)) * self.evaluate(cost.count)

    def exact_price(self, term: str, at: int) -> Decimal | None:
        """A cost term's price for one of a list of configurations, in Decimal and rounded half up to the cent."""
        formula = self.problem.book.cost[term].exact
        figures = [self.listed(name)[at] for name in formula.names]
        if None in figures:
            return Decimal("0.00")
        price: Decimal = formula.evaluate(_Decimals(zip(formula.names, map(Decimal, map(repr, figures)), strict=True)))
        return price.quantize(_CENT, ROUND_HALF_UP) if price.is_finite() else None

    def listed(self, name: str) -> list[Any]:
        """A name's `item` for each of a list of configurations."""
        if name not in self._lists:
            value, count = self[name], self.shape[0]
            if isinstance(value, np.ndarray) and value.shape == (count,):
                self._lists[name] = value.tolist()
            else:
                self._lists[name] = [self.item(value, at) for at in range(count)]
        return self._lists[name]

    def item(self, value: Any, at: int) -> Any:
        """A value for one of a list of configurations: a Python scalar, or an array over its series."""
        if isinstance(value, Truth):
            return True if self.item(value.yes, at) else False if self.item(value.no, at) else None
        if not isinstance(value, np.ndarray | np.generic):
            return value
        array = np.asarray(value)
        if array.ndim > 1:
            return array[..., at if array.shape[-1] > 1 else 0]
        return array.item(at if array.size > 1 else 0)

    def _compute(self, name: str) -> Any:
        book = self.problem.book
        if self.elsewhere is not None and (scope := book.scope_of(name)) and scope.isdisjoint(self.placed):
            return self.elsewhere(name, self.ndim)
        if quantity := book.quantities.get(name):
            return self.evaluate(quantity.formula, quantity.origin, "quantities." + name)
        if name in self.problem.domains:
            return self._select(self.problem.domains[name], (name,))
        if name == TOTAL_COST:
            return sum(self.cents(term) for term in book.cost) / 100
        value = self.problem.data.get(name)
        if isinstance(value, np.ndarray) and value.ndim:
            return self._select(value, book.data[name].by)
        return value if value is None or isinstance(value, tuple) else _scalar(value)

    def _select(self, table: NDArray[Any], by: tuple[str, ...]) -> NDArray[Any]:
        if self.elsewhere is not None and not self.placed.keys() >= set(by):
            raise UnboundedError  # a table over two parts has no range for one of them
        if table.ndim == len(by) == 1:  # a plain column, which most are
            return table.take(self._along_its_axis(by[0])) if len(table) > 1 else table.reshape((1,) * self.ndim)
        if self.ndim == 1 and table.ndim == len(by):
            sizes = zip(by, table.shape, strict=True)
            index: Any = tuple(self.placed[each][1] if size > 1 else _FIRST for each, size in sizes)
            return np.asarray(table[index])
        series = table.ndim - len(by)
        varying = [option for option, size in zip(by, table.shape[series:], strict=True) if size > 1]
        table = table.reshape([*table.shape[:series], *(size for size in table.shape[series:] if size > 1)])
        places = [self.placed[option] for option in varying]
        axes = [axis for axis, _ in places]
        if len(set(axes)) < len(axes):
            index = (..., *map(self._along_its_axis, varying))
            return np.asarray(table[index])
        # One `take` for each option is several times faster than fancy indexing over a grid.
        for at, (_, indices) in sorted(
            enumerate(places), key=lambda each: len(each[1][1]) / table.shape[series + each[0]]
        ):
            table = table.take(indices, axis=series + at)
        order = sorted(range(len(axes)), key=axes.__getitem__)
        table = table.transpose([*range(series), *(series + at for at in order)])
        return table.reshape(*table.shape[:series], *(self.shape[at] if at in axes else 1 for at in range(self.ndim)))

    def _along_its_axis(self, option: str) -> Indices:
        if option not in self._spread:
            axis, indices = self.placed[option]
            self._spread[option] = indices.reshape((1,) * axis + (len(indices),) + (1,) * (self.ndim - axis - 1))
        return self._spread[option]


def _scalar(value: Any) -> Any:
    return np.asarray(value) if isinstance(value, bool | str | np.bool_ | np.ndarray) else np.float64(value)


class _Decimals(dict[str, Decimal]):
    ndim = 0
