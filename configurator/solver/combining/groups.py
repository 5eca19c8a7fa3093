"""Lists of combinations of some parts' candidates, and rules evaluated along them."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator.reading.documents import Document
from configurator.rulebook.book import Check
from configurator.rulebook.evaluation import Evaluation, Indices, Problem
from configurator.rulebook.factoring import factoring
from configurator.rulebook.formula import Formula
from configurator.rulebook.interval import UnboundedError
from configurator.rulebook.truth import Truth
from configurator.solver.combining.candidates import Candidates
from configurator.solver.combining.ranges import possibly_allowed, spanned
from configurator.solver.tables.space import Cents

_REPLACE_UNKNOWN = frozenset(("fill", "known"))


Bits = NDArray[np.uint64]


class Group:
    """`chosen` has, by each part's number, its candidate in each combination. `pending` checks are yet to apply.

    `cost` is this group's share of the total. Groups that must match may have passed cost to one another.
    `settled` has a bit for each check that a combination meets with all that the rest of its box holds.
    """

    __slots__ = ("chosen", "cost", "pending", "ranges", "settled")

    def __init__(
        self, chosen: dict[int, Indices], cost: Cents, settled: Bits | None = None, pending: tuple[Check, ...] = ()
    ) -> None:
        self.chosen, self.cost, self.pending = chosen, cost, pending
        self.settled: Bits = np.zeros(len(cost), np.uint64) if settled is None else settled
        self.ranges: dict[tuple[str, int, bool], Any] = {}  # of names over all its combinations, as they are asked for

    @classmethod
    def of(cls, pieces: Sequence["Group"]) -> "Group":
        """Groups of the same parts, as one."""
        chosen = {part: np.concatenate([each.chosen[part] for each in pieces]) for part in pieces[0].chosen}
        cost, settled = np.concatenate([each.cost for each in pieces]), [each.settled for each in pieces]
        return cls(chosen, cost, np.concatenate(settled))

    def __len__(self) -> int:
        return len(self.cost)

    def __getitem__(self, which: Any) -> "Group":
        if isinstance(which, np.ndarray) and which.dtype == bool:
            if np.count_nonzero(which) == len(which):
                return self
            which = which.nonzero()[0]
        chosen = {part: each[which] for part, each in self.chosen.items()}
        return Group(chosen, self.cost[which], self.settled[which], self.pending)

    def costing(self, cost: Cents) -> "Group":
        """With another share of the cost."""
        return Group(self.chosen, cost, self.settled, self.pending)

    def paired(self, rows: Indices, other: "Group", columns: Indices, pending: tuple[Check, ...] = ()) -> "Group":
        """Each of these rows with the other group's combination in the same place of `columns`."""
        first, second = self[rows], other[columns]
        return Group(first.chosen | second.chosen, first.cost + second.cost, first.settled | second.settled, pending)

    def split(self, count: int) -> tuple["Group", "Group"]:
        """The cheapest so many, and the rest, each in the order that they have here."""
        early = np.zeros(len(self), bool)
        early[np.argpartition(self.cost, count)[:count]] = True
        return self[early], self[~early]


Box = list[Group]  # groups that share no part


def equated(check: Check) -> tuple[str, ...]:
    """The two names of a check that reads `a == b`, or else nothing."""
    names = check.require.names
    return names if len(names) == 2 and not check.when and check.require.text == " == ".join(names) else ()


class Parts:
    """The candidates of every part of a problem."""

    def __init__(self, problem: Problem, candidates: Sequence[Candidates]) -> None:
        self.problem, self.candidates = problem, candidates
        self.owners = {option: at for at, each in enumerate(candidates) for option in each.columns}
        self._calls: dict[tuple[str, ...], frozenset[str]] = {}
        self._codes: dict[Check, dict[int, Indices]] = {}
        self._touched: dict[str, frozenset[int]] = {}
        self.factoring = factoring(problem.book, tuple(problem.parts))
        self._plain = [Evaluation(problem, {"": (axis, np.zeros(1, np.intp))}) for axis in range(2)]
        self._plain_steps: dict[tuple[str, int], Any] = {}

    def groups(self) -> list[Group]:
        """Each part by itself: the first and those that must match it, the other accessories, and the main parts."""
        scopes = (self.problem.book.scopes[each.id] for each in self.problem.constraints if equated(each))
        pairs = ({self.owners[option] for option in scope} for scope in scopes if scope <= self.owners.keys())
        near = {0}.union(*(each for each in pairs if 0 in each))
        order = sorted(
            enumerate(self.candidates), key=lambda at: (bool(at[0]) and self.is_main(at[0]), at[0] not in near)
        )
        return [Group({at: np.arange(len(each))}, each.cost) for at, each in order]

    def is_main(self, part: int) -> bool:
        """Whether it is no accessory."""
        return self.candidates[part].space.options[-1] in self.problem.book.models

    def touched(self, name: str) -> frozenset[int]:
        """The parts that a name rests on."""
        if name not in self._touched:
            self._touched[name] = frozenset(self.owners[option] for option in self.factoring.scope_of(name))
        return self._touched[name]

    def constant(self, name: str, ndim: int) -> Any:
        """A name or a step that rests on no option."""
        if (step := self.factoring.steps.get(name)) is None:
            return self._plain[ndim - 1][name]
        if (name, ndim) not in self._plain_steps:
            self._plain_steps[name, ndim] = self._plain[ndim - 1].evaluate(step)
        return self._plain_steps[name, ndim]

    def codes(self, check: Check) -> dict[int, Indices]:
        """Where a check equates known figures of two parts: a number for each candidate, equal where they match."""
        if check not in self._codes:
            self._codes[check] = {}
            names = {min(touched): name for name in equated(check) if len(touched := self.touched(name)) == 1}
            sides = [
                np.broadcast_to(self.candidates[at].value(name), len(self.candidates[at])) for at, name in names.items()
            ]
            if len(sides) == 2 and all(each.dtype.kind == "f" and not np.isnan(each).any() for each in sides):
                codes = np.unique(np.concatenate(sides).round(6), return_inverse=True)[1]
                self._codes[check] = dict(zip(names, np.split(codes, [len(sides[0])]), strict=True))
        return self._codes[check]

    def calls_between(self, names: tuple[str, ...]) -> frozenset[str]:
        """The functions that are called on the way from single parts to these names."""
        if names not in self._calls:
            book = self.problem.book
            joint = (each for each in book.sources(names) if each in book.quantities and len(self.touched(each)) > 1)
            self._calls[names] = frozenset(call for each in joint for call in book.quantities[each].formula.calls)
        return self._calls[names]

    def column(self, group: Group, option: str) -> Indices:
        """An option's value in each combination."""
        part = self.owners[option]
        values: Indices = self.candidates[part].columns[option][group.chosen[part]]
        return values


class Along(Evaluation):
    """Exact values with each of the `exact` groups on an axis of its own, and ranges over the `others`.

    With `known_only`, the ranges leave out what is unknown. That serves where an unknown result would fail anyway.
    """

    def __init__(
        self, parts: Parts, exact: Sequence[Group], others: Sequence["Along"] = (), known_only: bool = False
    ) -> None:
        super().__init__(
            parts.problem, {str(axis): (axis, next(iter(each.chosen.values()))) for axis, each in enumerate(exact)}
        )
        self.parts, self.exact, self.others, self.known_only = parts, exact, others, known_only
        self.homes = {part: (axis, group) for axis, group in enumerate(exact) for part in group.chosen}
        self.placed = _Placed(parts, self.homes)

    def evaluate(self, formula: Formula, origin: Document | None = None, field: str | None = None) -> Any:
        return super().evaluate(self.parts.factoring.of(formula), origin, field)

    def range_of(self, name: str, ndim: int, known_only: bool) -> Any:
        """Over all combinations of this evaluation's one group."""
        ranges = self.exact[0].ranges
        if (key := (name, ndim, known_only)) not in ranges:
            ranges[key] = UnboundedError
            ranges[key] = spanned(self[name], self.ndim, ndim, known_only=known_only)
        if ranges[key] is UnboundedError:
            raise UnboundedError
        return ranges[key]

    def judged(self, check: Check) -> tuple[Any, Any]:
        """Where a check allows some of the values in the ranges, and where it allows them all."""
        with suppress(UnboundedError):
            result = self.outcome(check, self.problem.kept.get(check.id, 1.0))
            possible = self.allowing(check, result)
            return possible, possible if result is None or result.open is np.False_ else possible & ~result.open
        possible = np.True_
        sure: Any = np.False_
        calls = (*check.require.calls, *(check.when.calls if check.when else ()))
        if self.problem.is_asked(check) and self._passes_on_the_unknown(check.names, calls):
            possible = possibly_allowed(self._over_the_known, check)
        with suppress(UnboundedError):
            sure = applies.no if (applies := self.condition(check, check.when)) else np.True_
        return possible, sure

    def if_known(self, name: str) -> Any:
        """A value or a range that holds wherever the value is known."""
        try:
            return self[name]
        except UnboundedError:
            if not self._passes_on_the_unknown((name,)):
                raise
        return self._over_the_known[name]

    @cached_property
    def _over_the_known(self) -> "Along":
        return Along(self.parts, self.exact, self.others, known_only=True)

    def _passes_on_the_unknown(self, names: tuple[str, ...], calls: tuple[str, ...] = ()) -> bool:
        return _REPLACE_UNKNOWN.isdisjoint({*calls, *self.parts.calls_between(names)})

    def _compute(self, name: str) -> Any:
        if not (touched := self.parts.touched(name)):
            return self.parts.constant(name, self.ndim)
        if len(touched) == 1 and (part := next(iter(touched))) in self.homes:
            axis, group = self.homes[part]
            value = self.parts.candidates[part].value(name, group.chosen[part], self.parts.factoring.steps.get(name))
            return value if self.ndim == 1 else self._turned(value, axis)
        for other in self.others:
            if touched <= other.homes.keys():
                return other.range_of(name, self.ndim, self.known_only)
        return super()._compute(name)

    def _turned(self, value: Any, axis: int) -> Any:
        if isinstance(value, Truth):
            return Truth(self._turned(value.yes, axis), self._turned(value.no, axis))
        if not isinstance(value, np.ndarray) or not value.ndim:
            return value
        return value.reshape(*value.shape[:-1], *(value.shape[-1] if at == axis else 1 for at in range(self.ndim)))


class _Placed(Mapping[str, tuple[int, Indices]]):
    """The options' own values, which only a table over several parts needs."""

    def __init__(self, parts: Parts, homes: Mapping[int, tuple[int, Group]]) -> None:
        self._parts, self._homes = parts, homes

    def __getitem__(self, option: str) -> tuple[int, Indices]:
        if (home := self._homes.get(self._parts.owners[option])) is None:
            raise UnboundedError
        return home[0], self._parts.column(home[1], option)

    def __iter__(self) -> Iterator[str]:
        return (option for option, part in self._parts.owners.items() if part in self._homes)

    def __len__(self) -> int:
        return sum(1 for _ in self)
