"""The options of one part, with the tables of its checks and costs, pruned by arc consistency."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache, reduce
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator.rulebook.evaluation import Indices, Problem
from configurator.rulebook.truth import everywhere

Axes = tuple[int, ...]
Mask = NDArray[np.bool_]
Cents = NDArray[np.float64]  # whole numbers, and infinity for "ruled out"


def varying(table: NDArray[Any]) -> Axes:
    """The axes that a table spans, apart from the models'."""
    return _spanned(table.shape[:-1])


@lru_cache(maxsize=4096)
def _spanned(sizes: tuple[int, ...]) -> Axes:
    return tuple(axis for axis, size in enumerate(sizes) if size > 1)


def merged(tables: Iterable[NDArray[Any]], combine: np.ufunc, narrowest: int = 0) -> dict[Axes, NDArray[Any]]:
    """By their axes, with each table combined into the smallest that spans it, if it has that many axes."""
    found: dict[Axes, NDArray[Any]] = {}
    for table in tables:
        axes = varying(table)
        found[axes] = combine(found[axes], table) if axes in found else table
    for axes in sorted(found, key=len):
        if len(axes) >= narrowest and (homes := [other for other in found if set(axes) < set(other)]):
            home = min(homes, key=lambda each: found[each].size)
            found[home] = combine(found[home], found.pop(axes))
    return found


def along(table: NDArray[Any], axis: int, kept: Indices) -> NDArray[Any]:
    """A table cut down to some values of one axis."""
    return table.take(kept, axis) if table.shape[axis] > 1 or not len(kept) else table


@dataclass(frozen=True, eq=False)
class Space:
    """Every array has one axis for each option, of size 1 where it does not depend on it. The model's axis is last.

    `support[axis]` says, for each model, which values of that option are still possible with it. `tables` are the
    checks that tie several options together, and `costs` the terms whose sum is the part's cost.
    """

    options: tuple[str, ...]
    values: tuple[Indices, ...]
    support: tuple[Mask, ...]
    tables: tuple[Mask, ...] = ()
    costs: tuple[Cents, ...] = ()
    derived: dict[Axes, Any] = field(default_factory=dict, init=False, repr=False)  # its candidates, by their axes

    @classmethod
    def full(cls, options: tuple[str, ...], values: tuple[Indices, ...]) -> "Space":
        """With nothing ruled out."""
        last = len(options) - 1
        shapes = [[len(each) if at in (axis, last) else 1 for at, each in enumerate(values)] for axis in range(last)]
        return cls(options, values, tuple(np.ones(shape, bool) for shape in shapes))

    @classmethod
    def whole(cls, problem: Problem, options: tuple[str, ...]) -> "Space":
        """With every value of these options."""
        return cls.full(options, tuple(np.arange(len(problem.domains[option])) for option in options))

    @property
    def empty(self) -> bool:
        return not all(map(len, self.values))

    @property
    def placed(self) -> dict[str, tuple[int, Indices]]:
        """The grid on which to evaluate rules."""
        return {option: (axis, self.values[axis]) for axis, option in enumerate(self.options)}

    def shaped(self, table: Any) -> NDArray[Any]:
        """A result of evaluation, with an axis for each option and a figure for each model."""
        table = table if np.ndim(table) else np.full((1,) * len(self.options), table)
        count = len(self.values[-1])
        found: NDArray[Any] = table if table.shape[-1] == count else table.repeat(count, -1)
        return found

    def possible(self, axes: Axes) -> Mask:
        """Over these axes, the combinations that no pruning has ruled out."""
        return reduce(np.logical_and, [self.support[axis] for axis in axes] or [self.shaped(np.True_)])

    def restricted(self, allowed: list[Any]) -> "Space":
        """With more checks applied, and every value removed that can be part of no valid combination."""
        if not (tables := [self.shaped(table) for table in allowed if not everywhere(table)]):
            return self
        new = merged(tables, np.logical_and, 2)
        space = self
        if (alive := new.pop((), None)) is not None:
            space, kept = self.keep(-1, alive.ravel()), np.flatnonzero(alive)
            new = {axes: along(table, -1, kept) for axes, table in new.items()}
        support = list(space.support)
        narrowed = [axes[0] for axes in new if len(axes) == 1]
        for axis in narrowed:
            support[axis] = support[axis] & new.pop((axis,))
        wide = merged([*space.tables, *new.values()], np.logical_and)
        waiting = [axes for axes in wide if any(axis in axes for axis in chain(narrowed, *new))]
        while waiting:
            axes = waiting.pop(0)
            table = wide[axes] = reduce(np.logical_and, [support[axis] for axis in axes]) & wide[axes]
            for axis, supported in _projections(table, axes):
                if np.count_nonzero(supported) < np.count_nonzero(support[axis]):
                    support[axis] = supported
                    waiting += [other for other in wide if axis in other and other != axes and other not in waiting]
        return Space(self.options, space.values, tuple(support), tuple(wide.values()), space.costs)._pruned()

    def _pruned(self) -> "Space":
        """Without the models that lack a value of some option, and the values that no model has."""
        alive = [each.any(axis).ravel() for axis, each in enumerate(self.support)]
        space = self.keep(-1, reduce(np.logical_and, alive)) if alive else self
        for axis in range(len(self.support)):
            space = space.keep(axis, space.support[axis].any(axis=-1).ravel())
        # A table that is left with one option says no more than that option's support.
        tables = tuple(each for each in space.tables if len(varying(each)) > 1)
        return Space(space.options, space.values, space.support, tables, space.costs)

    def keep(self, axis: int, wanted: Mask) -> "Space":
        """With some values of one option only."""
        if everywhere(wanted):
            return self
        kept = np.flatnonzero(wanted)
        values = list(self.values)
        values[axis] = values[axis][kept]
        groups = self.support, self.tables, self.costs
        support, tables, costs = (tuple(along(table, axis, kept) for table in group) for group in groups)
        return Space(self.options, tuple(values), support, tables, costs)

    def possible_costs(self) -> list[Cents]:
        """The cost terms, with infinity at the combinations that are ruled out."""
        found = []
        for cost in self.costs:
            axes = varying(cost)
            possible = self.possible(axes)
            for table in self.tables:
                shared = set(varying(table)) & set(axes)
                if len(shared) > 1:
                    possible = possible & table.any(tuple(set(varying(table)) - shared), keepdims=True)
            found.append(np.where(possible, cost, np.inf))
        return found


def _projections(table: Mask, axes: Axes) -> Iterator[tuple[int, Mask]]:
    """For each of its axes, the values that a table allows at all."""
    for at, axis in enumerate(axes):
        yield axis, np.asarray(table.any(axes[at + 1 :], keepdims=True)) if axis != axes[-1] else table
        table = np.asarray(table.any(axis, keepdims=True)) if axis != axes[-1] else table


def least(cost: Cents) -> Cents:
    """For each model, the lowest figure of a table."""
    lowest: Cents = cost.reshape(-1, cost.shape[-1]).min(axis=0)
    return lowest
