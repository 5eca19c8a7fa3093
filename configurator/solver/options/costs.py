"""For every value of every option: the lowest cost of a valid configuration with it."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from configurator.rulebook.evaluation import Evaluation, Problem
from configurator.solver.combining.joining import parts_of
from configurator.solver.combining.partners import Partners
from configurator.solver.tables.elimination import Elimination, cost_factors
from configurator.solver.tables.space import Space, varying
from configurator.solver.tables.tabulation import tabulate


def lowest_costs(problem: Problem, names: Sequence[str], deadline: float = math.inf) -> dict[str, dict[Any, float]]:
    """For each name that rests on one part: the values that valid configurations have, with the lowest cents."""
    tables = tabulate(problem, deadline)
    found: dict[str, dict[Any, float]] = {name: {} for name in names}
    if tables.empty:
        return found
    partners = (
        Partners(tables, parts_of(tables), problem.book.scope(names), deadline) if len(tables.spaces) > 1 else None
    )
    for at, space in enumerate(tables.spaces):
        scopes = {name: scope for name in names if (scope := problem.book.scope_of(name)) or not at}
        if own := [name for name, scope in scopes.items() if scope <= set(space.options)]:
            factors = [*cost_factors(space), *([partners.costs_for(at)] if partners else [])]
            for name, costs in by_value(problem, space, own, factors, np.add, np.minimum).items():
                found[name] = {value: cost for value, cost in costs.items() if cost <= tables.budget and cost < np.inf}
    return found


def by_value(
    problem: Problem, space: Space, names: Sequence[str], factors: list[Any], combine: np.ufunc, best: np.ufunc
) -> dict[str, dict[Any, float]]:
    """For each value of each name, the `best` that combining the factors gives."""
    grid, found = Evaluation(problem, space.placed), {}
    elimination = Elimination(factors, combine, best)
    tables: dict[tuple[int, ...], Any] = {}
    for name in names:
        value = np.asarray(grid[name])
        value = value.reshape(value.shape or (1,) * grid.ndim)
        if (axes := varying(value)) not in tables:
            tables[axes] = elimination.over(axes)
        table = tables[axes] if value.shape[-1] > 1 else best.reduce(tables[axes], -1, keepdims=True)
        value, table = (each.ravel() for each in np.broadcast_arrays(value, table))
        if name not in problem.domains:
            value, first, groups = np.unique(value, return_index=True, return_inverse=True)
            best.at(figures := table[first], groups, table)
            table = figures
        found[name] = dict(zip(value.tolist(), table.tolist(), strict=True))
    return found
