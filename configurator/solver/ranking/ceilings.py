"""A problem's tables up to a cost. What must cost more is never put to the rules that are dear to evaluate."""

import math
from dataclasses import replace

import numpy as np

from configurator.rulebook.book import Check
from configurator.rulebook.evaluation import Problem
from configurator.solver.ranking.shortlist import Shortlist
from configurator.solver.ranking.window import under
from configurator.solver.tables.tabulation import Tables, outlined, tabulate, with_checks

_MANY = 4000  # models of a part; with fewer, a sample costs as much as it saves
_SAMPLE = 400  # models of each part


class Ceilings:
    """Keeps the tables for the highest ceiling that was asked for."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._outline: tuple[Tables, list[Check]] | None = None
        self._widest: tuple[float, Tables] | None = None

    def up_to(self, ceiling: float = math.inf, deadline: float = math.inf) -> Tables:
        """In cents."""
        if self._widest is None or self._widest[0] < ceiling:
            if self._outline is None and ceiling == math.inf:
                self._widest = ceiling, tabulate(self.problem, deadline)
            else:
                tables, left = self._outlined(deadline)
                self._widest = ceiling, with_checks(under(tables, ceiling), self.problem, left, deadline)
        reach, tables = self._widest
        return tables if reach == ceiling else under(tables, ceiling)

    def holding(self, top: int, deadline: float = math.inf) -> Tables:
        """With the `top` cheapest answers. In a large catalog, those of a sample tell how dear they can be."""
        problem, ceiling = self.problem, math.inf
        if any(len(problem.domains[options[-1]]) > _MANY for options in problem.parts):
            tables, left = self._outlined(deadline)
            steps = [max(1, len(each.values[-1]) // _SAMPLE) for each in tables.spaces]
            spaces = (
                each.keep(-1, np.arange(len(each.values[-1])) % step == 0)
                for each, step in zip(tables.spaces, steps, strict=True)
            )
            if not (sample := with_checks(replace(tables, spaces=tuple(spaces)), problem, left, deadline)).empty:
                ceiling = Shortlist(sample, top, deadline).ceiling
        return self.up_to(ceiling, deadline)

    def _outlined(self, deadline: float) -> tuple[Tables, list[Check]]:
        self._outline = self._outline or outlined(self.problem, deadline)
        return self._outline
