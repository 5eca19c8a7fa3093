"""A minimal set of checks that no configuration meets together."""

import math
import time
from collections.abc import Collection
from dataclasses import replace

from configurator.rulebook.book import Check
from configurator.rulebook.evaluation import Assignment, Problem
from configurator.solver.model import OutOfTimeError
from configurator.solver.ranking import Ranking, rank, rank_tables
from configurator.solver.tabulation import tabulate


def first_answer(problem: Problem, deadline: float = math.inf) -> Assignment | None:
    """The cheapest valid configuration, or None if there is none. Running out of time is never a "none"."""
    return _first(rank(problem, 1, deadline))


def _first(ranking: Ranking) -> Assignment | None:
    if not ranking.proven:
        raise OutOfTimeError
    return next(iter(ranking.answers), None)


def is_feasible(problem: Problem, deadline: float = math.inf) -> bool:
    """Whether any configuration is valid. Where pruning does not settle it, CP-SAT does."""
    if time.monotonic() > deadline:
        raise OutOfTimeError
    tables = tabulate(problem, costs=False)
    if tables.empty:
        return False
    # Arc consistency is complete where no part has more than one table of several options.
    if not tables.coupling and tables.budget == math.inf and all(len(space.tables) <= 1 for space in tables.spaces):
        return True
    return _first(rank_tables(tables, 1, deadline)) is not None


def minimal_conflict(problem: Problem, deadline: float = math.inf, given: Collection[str] = ()) -> list[Check]:
    """For an infeasible problem: checks that clash, of which none can be left out (Junker's QuickXplain).

    What the makers build, and the checks in `given`, are not questioned. Among several conflicts, the one made of the
    user's own limits wins over the laws of physics, and those over reasons not to offer a part.
    """
    settled = [check for check in problem.constraints if check.role == "exists" or check.id in given]
    suspects = [check for check in problem.constraints if check.role != "exists" and check.id not in given]
    suspects.sort(key=lambda check: (not problem.is_asked(check), check.role == "offer"))

    memo: dict[object, object] = {}

    def feasible(checks: list[Check]) -> bool:
        return is_feasible(replace(problem, only=frozenset(check.id for check in checks), memo=memo), deadline)

    def explain(background: list[Check], grown: bool, checks: list[Check]) -> list[Check]:
        if grown and not feasible(background):
            return []
        if len(checks) <= 1:
            return checks
        first, second = checks[: len(checks) // 2], checks[len(checks) // 2 :]
        from_second = explain(background + first, True, second)
        return explain(background + from_second, bool(from_second), first) + from_second

    pinned = [check for check in settled if check.id in given]
    return explain(settled, True, suspects) or explain(
        pinned, False, [each for each in settled if each.id not in given]
    )
