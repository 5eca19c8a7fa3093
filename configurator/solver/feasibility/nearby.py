"""Problems that differ from an infeasible one in a few figures, each tabulated with the least work."""

import math
from collections.abc import Collection, Hashable, Sequence
from dataclasses import replace
from typing import Any, cast

import numpy as np

from configurator.rulebook.book import TOTAL_COST, Check
from configurator.rulebook.evaluation import Problem
from configurator.solver.deadline import seconds_left
from configurator.solver.feasibility.witnesses import has_answer
from configurator.solver.tables.extension import with_more
from configurator.solver.tables.space import Space
from configurator.solver.tables.tabulation import Tables, built, own_checks, with_checks, with_costs


class Nearby:
    """Each part is narrowed in stages, and a stage is worked out again only if a figure under it has changed.

    What the makers offer comes first, as few changes reach it. The rules that clashed come next, the quickest
    first, as they leave little or nothing for the rest.
    """

    def __init__(self, clash: Collection[str], deadline: float = math.inf) -> None:
        self.clash, self.deadline = frozenset(clash), deadline
        self._spaces: dict[Hashable, Space] = {}
        self._marks: dict[int, tuple[Any, Hashable]] = {}  # by identity; the array is held, or that may be reused

    def tables(self, problem: Problem, *, clash_only: bool = False) -> Tables | None:
        """None where it is already plain that nothing is valid."""
        checks = [each for each in problem.constraints if not clash_only or self._stage(each) < 3]
        local = [each for each in checks if TOTAL_COST not in each.names]
        owned = {options: own_checks(problem, local, options) for options in problem.parts}
        spaces = {}
        for options in sorted(owned, key=lambda part: self.clash.isdisjoint(each.id for each in owned[part])):
            spaces[options] = self._space(problem, options, owned[options])
            if spaces[options].empty:
                return None
        done = {each.id for own in owned.values() for each in own}
        between = [each for each in checks if each.id not in done and (not clash_only or each.id in self.clash)]
        tables = with_more(Tables(problem, tuple(spaces[each] for each in owned), (), math.inf), problem, between)
        # The clash's own checks join fewer parts than all do.
        own = tuple(each for each in tables.coupling if each.id in self.clash)
        if 0 < len(own) < len(tables.coupling) and not has_answer(replace(tables, coupling=own), self.deadline):
            return None
        return tables

    def is_alike(self, first: Problem, second: Problem) -> bool:
        """Whether a configuration of one is a configuration of the other."""
        options = first.book.options
        return first.book is second.book and self._figures(first, options) == self._figures(second, options)

    def affected(self, first: Problem, second: Problem, checks: Sequence[Check]) -> list[Check]:
        """Those of the checks that may judge a configuration differently in two problems that are alike."""
        return [each for each in checks if self._key(first, [each]) != self._key(second, [each])]

    def _stage(self, check: Check) -> int:
        return 2 if check.id in self.clash else 3 if check.role == "design" else 0 if check.role == "exists" else 1

    def _space(self, problem: Problem, options: tuple[str, ...], checks: list[Check]) -> Space:
        space, checks = built(problem, options, checks)
        if (key := cast(Hashable, space)) not in self._spaces:
            self._spaces[key] = with_costs(problem, space, needed=False)
        space = self._spaces[key]
        made, offered, clash, rest = ([each for each in checks if self._stage(each) == at] for at in range(4))
        clash.sort(key=lambda each: (problem.depth(each.names), len(problem.book.scopes[each.id])))
        # A check on the model alone is quick, and spares the others all that it removes.
        narrow = [each for each in rest if sum(len(problem.domains[at]) > 1 for at in problem.book.scopes[each.id]) < 2]
        wide = [each for each in rest if each not in narrow]
        for own in (made, offered, *([each] for each in clash), narrow, wide):
            if own and not space.empty:
                seconds_left(self.deadline)
                if (key := (key, self._key(problem, own))) not in self._spaces:
                    [self._spaces[key]] = with_checks(Tables(problem, (space,), (), math.inf), problem, own).spaces
                space = self._spaces[key]
        return space

    def _key(self, problem: Problem, checks: list[Check]) -> Hashable:
        names = dict.fromkeys(name for each in checks for name in problem.book.data_under(each.names))
        return tuple((each.id, problem.is_asked(each)) for each in checks), self._figures(problem, names)

    def _figures(self, problem: Problem, names: Collection[str]) -> Hashable:
        return tuple(self._mark(problem.data.get(name, problem.domains.get(name))) for name in names)

    def _mark(self, value: Any) -> Hashable:
        if id(value) not in self._marks:
            mark = (value.shape, hash(value.tobytes())) if isinstance(value, np.ndarray) else repr(value)
            self._marks[id(value)] = value, mark
        return self._marks[id(value)][1]
