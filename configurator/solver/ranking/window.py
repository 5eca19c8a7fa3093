"""The cost window: the cheapest models, and only those of their combinations that can be as cheap."""

from collections.abc import Iterator
from dataclasses import replace
from functools import reduce

import numpy as np

from configurator.solver.ranking.dominance import undominated
from configurator.solver.tables.space import Cents, Space, least
from configurator.solver.tables.tabulation import Tables


def windows(tables: Tables, size: int) -> Iterator[tuple[float, tuple[Space, ...]]]:
    """Ever wider windows over one part, each with a ceiling that everything outside it exceeds.

    The first holds about `size` models, and the last holds everything within budget.
    """
    costs, ceiling = _Costs(tables), -np.inf
    lowest = np.sort(costs.bounds[0])
    while ceiling < tables.budget and costs.cheapest <= tables.budget:
        wider = min(lowest[size - 1] if len(lowest) >= size else np.inf, tables.budget)
        size *= 4
        if wider > ceiling:
            ceiling = wider
            spaces = costs.spaces_under(ceiling)
            yield ceiling, tuple(space if space.empty else undominated(space, ()) for space in spaces)


def under(tables: Tables, ceiling: float) -> Tables:
    """Tables without what must cost more than a ceiling."""
    if tables.empty or ceiling == np.inf:
        return tables
    costs = _Costs(tables)
    budget = min(ceiling, tables.budget)
    return replace(tables, spaces=tuple(costs.spaces_under(budget)), budget=budget)


class _Costs:
    """Each part's cost terms, their least for each model, and so the least that each model costs."""

    def __init__(self, tables: Tables) -> None:
        self.spaces = tables.spaces
        self.terms = [space.possible_costs() for space in tables.spaces]
        self.floors = [[least(term) for term in each] for each in self.terms]
        self.bounds = [reduce(np.add, each) for each in self.floors]
        self.cheapest = sum(each.min() for each in self.bounds)

    def spaces_under(self, ceiling: float) -> list[Space]:
        parts = zip(self.spaces, self.terms, self.floors, self.bounds, strict=True)
        return [_within(*part, ceiling - self.cheapest + part[-1].min()) for part in parts]


def _within(space: Space, terms: list[Cents], floors: list[Cents], bound: Cents, ceiling: float) -> Space:
    inside = (bound <= ceiling) & np.isfinite(bound)
    slack = ceiling - bound[inside]
    allowed = [term[..., inside] - floor[inside] <= slack for term, floor in zip(terms, floors, strict=True)]
    return space.keep(-1, inside).restricted(allowed)
