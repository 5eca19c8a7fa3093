"""A minimal set of checks that no configuration meets together."""

import math
from collections.abc import Collection
from dataclasses import replace

from configurator.rulebook.book import Check
from configurator.rulebook.evaluation import Assignment, Problem
from configurator.solver.model import OutOfTimeError
from configurator.solver.ranking import rank


def first_answer(problem: Problem, deadline: float = math.inf) -> Assignment | None:
    """The cheapest valid configuration, or None if there is none. Running out of time is never a "none"."""
    ranking = rank(problem, 1, deadline)
    if not ranking.proven:
        raise OutOfTimeError
    return next(iter(ranking.answers), None)


def minimal_conflict(problem: Problem, deadline: float = math.inf, given: Collection[str] = ()) -> list[Check]:
    """For an infeasible problem: checks that clash, of which none can be left out (Junker's QuickXplain).

    What the makers build, and the checks in `given`, are not questioned. Among several conflicts, the one made of the user's own limits wins over
    the laws of physics, and those over reasons not to offer a part.
    """
    settled = [check for check in problem.constraints if check.role == "exists" or check.id in given]
    suspects = [check for check in problem.constraints if check.role != "exists" and check.id not in given]
    suspects.sort(key=lambda check: (not problem.is_asked(check), check.role == "offer"))

    def feasible(checks: list[Check]) -> bool:
        return first_answer(replace(problem, only=frozenset(check.id for check in checks)), deadline) is not None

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
