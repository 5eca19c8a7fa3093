"""Pairs of two parts' candidates, block by block. Blocks that cannot matter are dropped by their ranges."""

import time
from collections.abc import Collection
from typing import Any, Protocol

import numpy as np

from configurator.rulebook.evaluation import Evaluation
from configurator.solver.elimination import NOTHING_ELSE, Candidates, candidates
from configurator.solver.model import OutOfTimeError
from configurator.solver.relaxation import possibly_allowed, ranges_along
from configurator.solver.space import Mask
from configurator.solver.tabulation import Tables

_BLOCK = 12_000  # pairs evaluated at once


class Search(Protocol):
    """What is being looked for among the valid pairs."""

    splits_first: bool  # take the first part's candidates in order of cost, and not the second's

    def wanted(self, first: Candidates, second: Candidates) -> tuple[Candidates, Candidates]:
        """Those that can still matter, judged without evaluating anything."""

    def promising(self, first: Candidates, second: Candidates, grid: Evaluation) -> Any:
        """Which of `first` can still matter, given an evaluation of them against the ranges of `second`."""

    def visit(self, first: Candidates, second: Candidates, grid: Evaluation, valid: Mask) -> None:
        """Take in a block. Its last axis is `first`, and the one before is `second`."""


def both_parts(tables: Tables, options: Collection[str] = ()) -> tuple[Candidates, Candidates]:
    """Each part's candidates, told apart by these options and by those in the checks between the parts."""
    book = tables.problem.book
    scope = book.scope(name for check in tables.coupling for name in check.names).union(options)
    first, *second = (candidates(space, scope) for space in tables.spaces)
    if len(second) > 1:
        raise NotImplementedError("exploring needs a product of one or two parts")
    return first, second[0] if second else NOTHING_ELSE


def search_pairs(tables: Tables, first: Candidates, second: Candidates, search: Search, deadline: float) -> None:
    """Show `search` every valid pair that it wants, the cheaper blocks first."""
    problem = tables.problem
    stack = [(first, second)]
    while stack:
        if time.monotonic() > deadline:
            raise OutOfTimeError
        first, second = search.wanted(*stack.pop())
        if len(first) and len(second):
            first = first[first.cost + second.cost[0] <= tables.budget]
        if len(first) * len(second) > _BLOCK and len(second) > 1:
            grid = Evaluation(problem, first.placed(0), ranges_along(Evaluation(problem, second.placed(0))))
            possible = np.ones(len(first), bool) & search.promising(first, second, grid)
            for check in tables.coupling:
                possible &= possibly_allowed(grid, check)
            first = first[possible]
        if len(first) * len(second) > _BLOCK and len(second) > 1:
            if search.splits_first and len(first) > 1:
                head = max(1, _BLOCK // len(second), len(first) // 16)
                stack += [(first[head:], second), (first[:head], second)]
            else:
                head = max(1, _BLOCK // len(first), len(second) // 16)
                stack += [(first, second[head:]), (first, second[:head])]
        elif len(first) and len(second):
            grid = Evaluation(problem, first.placed(1) | second.placed(0))
            valid = grid.allowed_by(tables.coupling) & (np.add.outer(second.cost, first.cost) <= tables.budget)
            search.visit(first, second, grid, valid)
