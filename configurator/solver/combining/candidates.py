"""A part's configurations, as far as the other parts can tell them apart."""

import math
from collections.abc import Collection
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from configurator.errors import InputError
from configurator.messages import say
from configurator.rulebook.evaluation import Indices, Problem
from configurator.rulebook.formula import Formula
from configurator.rulebook.interval import Interval
from configurator.rulebook.truth import Truth, everywhere
from configurator.solver.tables.blocks import PartValues
from configurator.solver.tables.elimination import Elimination, cost_factors
from configurator.solver.tables.space import Axes, Cents, Space


class _Cheapest(NamedTuple):
    shape: tuple[int, ...]
    cost: Cents
    places: Indices
    spots: list[Indices]  # on each axis of the space
    flat: dict[tuple[int, ...], Indices]  # in tables of these shapes


def _cheapest(space: Space, kept: Axes) -> _Cheapest:
    # The cost and the other options' places go into one number, so that the minimum also tells who reached it.
    sizes = [len(each) for each in space.values[:-1]]
    scale = math.prod(sizes)
    if sum(cost.max() for cost in space.costs) * scale >= 2**53:
        raise InputError(say("the prices are too large to compare exactly; quote them in thousands"))
    costs = [each * scale for each in space.costs]
    for axis, support in enumerate(space.support):
        ranks = np.arange(sizes[axis], dtype=float) * math.prod(sizes[axis + 1 :])
        costs.append(ranks.reshape([*support.shape[:-1], 1]))
    keys = Elimination(cost_factors(replace(space, costs=tuple(costs))), np.add, np.minimum).over(kept)
    places = np.flatnonzero(np.isfinite(keys))
    cost, code = np.divmod(keys.ravel()[places].astype(np.int64), scale)
    rows = places % keys.shape[-1]
    order = np.lexsort((rows * scale + code, cost))
    spots = [*(np.unravel_index(code[order], sizes) if sizes else ()), rows[order]]
    return _Cheapest(keys.shape, cost[order].astype(float), places[order], spots, {})


class Candidates:
    """For each model and each combination of some options, the cheapest valid configuration; the cheapest first."""

    def __init__(self, problem: Problem, space: Space, options: Collection[str]) -> None:
        kept = tuple(sorted(space.options.index(each) for each in options if each in space.options))
        if kept not in space.derived:
            space.derived[kept] = _cheapest(space, kept)
        self.space, found = space, space.derived[kept]
        self.shape: tuple[int, ...] = found.shape
        self.cost: Cents = found.cost
        self.places: Indices = found.places  # in the flattened grid of that shape
        self._spots: list[Indices] = found.spots
        self._flat: dict[tuple[int, ...], Indices] = found.flat
        self.columns = {option: space.values[axis][self._spots[axis]] for axis, option in enumerate(space.options)}
        self._dense = PartValues(problem, space)
        self._values: dict[str, Any] = {}

    def __len__(self) -> int:
        return len(self.cost)

    def value(self, name: str, chosen: Indices | None = None, step: Formula | None = None) -> Any:
        """A name that rests on this part alone, with the candidates on its last axis if it varies among them.

        `step` is its formula, if the rulebook does not have it.
        """
        if name not in self._values:
            self._values[name] = self._gathered(self._dense.evaluate(step) if step else self._dense[name])
        return self._values[name] if chosen is None else taken(self._values[name], chosen)

    def _gathered(self, value: Any) -> Any:
        if isinstance(value, Truth):
            return Truth(self._gathered(value.yes), self._gathered(value.no))
        if not isinstance(value, np.ndarray) or not value.ndim:
            return value
        series, sizes = value.shape[: -len(self._spots)], value.shape[-len(self._spots) :]
        if sizes not in self._flat:
            spots = [each if size > 1 else 0 for each, size in zip(self._spots, sizes, strict=True)]
            self._flat[sizes] = np.atleast_1d(np.ravel_multi_index(spots, sizes))
        value = value.reshape(*series, -1).take(self._flat[sizes], -1)
        is_even = len(self) > 1 and everywhere(value[..., -1] == value[..., 0]) and everywhere(value == value[..., :1])
        return value[..., :1] if is_even else value


def taken(value: Any, places: Indices) -> Any:
    """A value at some places of its last axis, unless it is the same at all."""
    if isinstance(value, np.ndarray):
        return value.take(places, -1) if value.ndim and value.shape[-1] > 1 else value
    if isinstance(value, Truth):
        return Truth(*(taken(each, places) for each in value))
    return Interval(taken(value.low, places), taken(value.high, places)) if isinstance(value, Interval) else value
