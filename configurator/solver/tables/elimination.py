"""Exact answers for every value at once, by eliminating options from a part's tables one after another."""

import math
from collections.abc import Collection, Iterable
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator.solver.tables.space import Axes, Cents, Space, merged

Factor = tuple[Axes, NDArray[Any]]
_CACHED = 100_000  # cells; a larger join is made a slice at a time, so that it stays in the processor's cache


class Elimination:
    """The `best` that combining all factors gives. What two questions have in common is worked out once."""

    def __init__(self, factors: Iterable[NDArray[Any]], combine: np.ufunc, best: np.ufunc) -> None:
        self.combine, self.best = combine, best
        self._factors = list(merged(factors, combine).items())
        self._sizes = {axis: table.shape[axis] for axes, table in self._factors for axis in axes}
        self._steps: dict[tuple[int, ...], Factor] = {}

    def over(self, keep: Collection[int]) -> Any:
        """Over these axes and the models."""
        left = self._factors

        def neighbours(axis: int) -> set[int]:
            return {other for axes, _ in left if axis in axes for other in axes}

        waiting = sorted(self._sizes.keys() - set(keep))
        while waiting:
            waiting.remove(axis := min(waiting, key=lambda at: math.prod(map(self._sizes.__getitem__, neighbours(at)))))
            tables = [table for axes, table in left if axis in axes]
            if (key := (axis, *map(id, tables))) not in self._steps:
                self._steps[key] = tuple(sorted(neighbours(axis) - {axis})), self._without(axis, tables)
            left = [*(each for each in left if axis not in each[0]), self._steps[key]]
        return self._joined([table for _, table in left])

    def _joined(self, tables: Iterable[NDArray[Any]]) -> Any:
        return reduce(self.combine, sorted(tables, key=lambda each: each.size))

    def _without(self, axis: int, tables: list[NDArray[Any]]) -> Any:
        tables = list(merged(tables, self.combine).values())
        if len(tables) == 1 or math.prod(map(max, *(each.shape for each in tables))) < _CACHED:
            return self.best.reduce(self._joined(tables), axis, keepdims=True)
        slices = zip(*(np.split(each, each.shape[axis], axis) for each in tables), strict=True)
        return reduce(lambda so_far, each: self.best(so_far, each, out=so_far), map(self._joined, slices))


def cost_factors(space: Space) -> list[Cents]:
    """Tables whose sum is a configuration's cost, or infinity if it is not valid."""
    costs = merged(space.costs, np.add)
    for axes, allowed in merged([*space.tables, *space.support], np.logical_and).items():
        costs[axes] = np.where(allowed, costs.get(axes, 0.0), np.inf)
    return list(costs.values())
