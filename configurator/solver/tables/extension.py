"""Tables that grow by a few checks at a time. They have costs only where a budget needs them."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from configurator.rulebook.book import TOTAL_COST, Check
from configurator.rulebook.evaluation import Problem
from configurator.solver.tables.tabulation import Tables, priced, take_budget, with_checks, with_costs


def with_more(tables: Tables, problem: Problem, checks: Sequence[Check]) -> Tables:
    """The tables of a problem that differs from theirs by these further checks, of which one may be a budget."""
    budget = np.inf
    if limits := frozenset(each.id for each in checks if TOTAL_COST in each.names):
        budget, others = take_budget(replace(problem, only=limits))
        checks = [*(each for each in checks if each.id not in limits), *others]
    found = with_checks(tables, problem, checks)
    if budget == np.inf:
        return found
    spaces = tuple(priced(problem, each) for each in found.spaces)
    return costed(replace(found, spaces=spaces, budget=min(budget, found.budget)))


def costed(tables: Tables) -> Tables:
    """With each part's costs."""
    return replace(tables, spaces=tuple(with_costs(tables.problem, each) for each in tables.spaces))
