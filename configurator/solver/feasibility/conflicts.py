"""A minimal set of checks that no configuration meets together."""

import math
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from configurator.rulebook.book import TOTAL_COST, Check
from configurator.rulebook.evaluation import Problem
from configurator.solver.deadline import seconds_left
from configurator.solver.feasibility.witnesses import has_answer
from configurator.solver.tables.blocks import check_tables
from configurator.solver.tables.extension import with_more
from configurator.solver.tables.space import Space, varying
from configurator.solver.tables.tabulation import Tables, own_checks, tabulate


def is_feasible(problem: Problem, deadline: float = math.inf) -> bool:
    """Whether any configuration is valid. Exact, and quicker than finding the cheapest."""
    seconds_left(deadline)
    return has_answer(tabulate(problem, deadline, costs=False), deadline)


def minimal_conflict(problem: Problem, deadline: float = math.inf, given: Collection[str] = ()) -> list[Check]:
    """For an infeasible problem: checks that clash, of which none can be left out.

    What the makers build, and the checks in `given`, are not questioned. Among several conflicts, one within a part
    wins over one between parts, and one of a check or two over a longer one. After that, the user's own limits win
    over the laws of physics, those over reasons not to offer a part, and those over advice.
    """
    settled = [check for check in problem.constraints if check.role == "exists" or check.id in given]
    suspects = [check for check in problem.constraints if check.role != "exists" and check.id not in given]
    suspects.sort(key=lambda check: (check.id in problem.kept, not problem.is_asked(check), check.role == "offer"))

    def under(checks: list[Check]) -> Problem:
        return replace(problem, only=frozenset(check.id for check in checks))

    built = tabulate(under(settled), deadline, costs=False)
    if not built.empty and (found := _Search(problem, built, suspects, deadline).conflict()):
        return found
    pinned, made = ([each for each in settled if (each.id in given) == wanted] for wanted in (True, False))
    return _quick_explain(lambda checks: is_feasible(under(pinned + checks), deadline), made)


def _quick_explain(feasible: Callable[[list[Check]], bool], suspects: list[Check]) -> list[Check]:
    """Junker's QuickXplain, for suspects that clash. The earlier ones are blamed first."""

    def explain(background: list[Check], grown: bool, checks: list[Check]) -> list[Check]:
        if grown and not feasible(background):
            return []
        if len(checks) <= 1:
            return checks
        first, second = checks[: len(checks) // 2], checks[len(checks) // 2 :]
        from_second = explain(background + first, True, second)
        return explain(background + from_second, bool(from_second), first) + from_second

    return explain([], False, suspects)


class _Search:
    """Each check within a part is evaluated once, over what the makers build. One that rules out nothing is dropped."""

    def __init__(self, problem: Problem, built: Tables, suspects: list[Check], deadline: float) -> None:
        self.problem, self.built, self.deadline = problem, built, deadline
        self.suspects = suspects
        local = [each for each in suspects if TOTAL_COST not in each.names]
        owned = [own_checks(problem, local, space.options) for space in built.spaces]
        self.allowed = [self._tabulated(space, own) for space, own in zip(built.spaces, owned, strict=True)]
        ids = {each.id for own in owned for each in own}
        self.between = [each for each in suspects if each.id not in ids]
        self.within = [each for each in suspects if any(each.id in part for part in self.allowed)]

    def conflict(self) -> list[Check]:
        """Empty if what the makers build is at fault by itself."""
        found = self._shortest() or self._within_a_part() or self._between_parts()
        if self.built.coupling or len(found) < 2:
            # With the parts that must fit one another, fewer checks may clash.
            for check in reversed(found):
                if not self._feasible(rest := [each for each in found if each is not check], self.built.coupling):
                    found = rest
        return found

    def _tabulated(self, space: Space, checks: list[Check]) -> dict[str, np.ndarray]:
        tables = check_tables(self.problem, space, checks, self.deadline)
        shaped = zip(checks, map(space.shaped, tables), strict=True)
        return {check.id: table for check, table in shaped if (space.possible(varying(table)) & ~table).any()}

    def _shortest(self) -> list[Check]:
        """A check that no model meets, or else two that no model meets both."""
        models = {}
        for at, (space, allowed) in enumerate(zip(self.built.spaces, self.allowed, strict=True)):
            for rule, table in allowed.items():
                met = table & space.possible(varying(table))
                models[rule] = at, met.reshape(-1, met.shape[-1]).any(axis=0)
        for check in self.within:
            if not models[check.id][1].any():
                return [check]
        places = {check.id: at for at, check in enumerate(self.within)}
        for pair in sorted(combinations(self.within, 2), key=lambda pair: places[pair[1].id]):
            (part, first), (other, second) = (models[each.id] for each in pair)
            if part == other and not (first & second).any():
                return _quick_explain(self._feasible, list(pair))
        return []

    def _within_a_part(self) -> list[Check]:
        for allowed in self.allowed:
            if not self._feasible(own := [each for each in self.within if each.id in allowed]):
                return _quick_explain(self._feasible, own)
        return []

    def _between_parts(self) -> list[Check]:
        """The checks between parts are thinned first, while the others still keep the parts' lists short."""
        fits = self.built.coupling
        strict = self._tables(self.within, ())
        ties = _quick_explain(
            lambda checks: has_answer(with_more(strict, self.problem, checks), self.deadline),
            [*self.between, *fits],
        )
        book = self.problem.book
        options = book.scope(name for each in ties for name in each.names)
        parts = [at for at, space in enumerate(self.built.spaces) if not options.isdisjoint(space.options)]
        own = [each for each in self.within if any(each.id in self.allowed[at] for at in parts)]
        if self._feasible([], ties):
            ties += _quick_explain(lambda checks: self._feasible(checks, ties), own)
        return [each for each in self.suspects if each in ties]

    def _tables(self, checks: Sequence[Check], ties: Sequence[Check]) -> Tables:
        spaces = tuple(
            space.restricted([allowed[each.id] for each in checks if each.id in allowed])
            for space, allowed in zip(self.built.spaces, self.allowed, strict=True)
        )
        between = [*ties, *(each for each in checks if each in self.between)]
        return with_more(replace(self.built, spaces=spaces, coupling=()), self.problem, between)

    def _feasible(self, checks: Sequence[Check], ties: Sequence[Check] = ()) -> bool:
        return has_answer(self._tables(checks, ties), self.deadline)
