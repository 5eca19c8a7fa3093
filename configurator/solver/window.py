"""The cost window: the cheapest models, and only those of their combinations that can be as cheap."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from configurator.solver.dominance import undominated
from configurator.solver.space import Cents, Space, least
from configurator.solver.tabulation import Tables


def windows(tables: Tables, size: int) -> Iterator[tuple[float, tuple[Space, ...]]]:
    """Ever wider windows, each with its ceiling. Every configuration outside a window costs more than its ceiling.

    The first holds about `size` models (or combinations of models), and the last holds everything within budget.
    """
    terms = [space.possible_costs() for space in tables.spaces]
    floors = [[least(term) for term in each] for each in terms]
    bounds = [reduce(np.add, each) for each in floors]
    cheapest = sum(each.min() for each in bounds)
    ceiling = -np.inf
    while ceiling < tables.budget and cheapest <= tables.budget:
        sums = reduce(lambda a, b: np.sort(np.add.outer(a, b), axis=None)[:size], (np.sort(b)[:size] for b in bounds))
        wider = min(sums[-1] if len(sums) == size else np.inf, tables.budget)
        size *= 4
        if wider > ceiling:
            ceiling = wider
            parts = zip(tables.spaces, terms, floors, bounds, strict=True)
            spaces = [_within(*part, ceiling - cheapest + part[-1].min()) for part in parts]
            yield ceiling, tuple(space if space.empty else undominated(space, tables.coupled) for space in spaces)


def _within(space: Space, terms: list[Cents], floors: list[Cents], bound: Cents, ceiling: float) -> Space:
    inside = (bound <= ceiling) & np.isfinite(bound)
    slack = ceiling - bound[inside]
    allowed = [term[..., inside] - floor[inside] <= slack for term, floor in zip(terms, floors, strict=True)]
    return space.keep(-1, inside).restricted(allowed)
