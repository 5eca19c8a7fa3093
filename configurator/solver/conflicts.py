"""A minimal set of checks that no configuration meets together."""

import math
from dataclasses import replace

from configurator.rulebook.book import Check
from configurator.rulebook.evaluation import Problem
from configurator.solver.model import OutOfTimeError
from configurator.solver.ranking import rank


def is_feasible(problem: Problem, deadline: float = math.inf) -> bool:
    """Whether any configuration is valid. Running out of time is never a "no"."""
    ranking = rank(problem, 1, deadline)
    if not ranking.answers and not ranking.proven:
        raise OutOfTimeError
    return bool(ranking.answers)


def minimal_conflict(problem: Problem, deadline: float = math.inf) -> list[Check]:
    """For an infeasible problem: checks that clash, of which none can be left out (Junker's QuickXplain).

    What the makers build is taken as given. Among several conflicts, the one made of the user's own limits wins over
    the laws of physics, and those over reasons not to offer a part.
    """
    given = [check for check in problem.constraints if check.role == "exists"]
    suspects = [check for check in problem.constraints if check.role != "exists"]
    suspects.sort(key=lambda check: (not problem.is_asked(check), check.role == "offer"))

    def feasible(checks: list[Check]) -> bool:
        return is_feasible(replace(problem, only=frozenset(check.id for check in checks)), deadline)

    def explain(background: list[Check], grown: bool, checks: list[Check]) -> list[Check]:
        if grown and not feasible(background):
            return []
        if len(checks) <= 1:
            return checks
        first, second = checks[: len(checks) // 2], checks[len(checks) // 2 :]
        from_second = explain(background + first, True, second)
        return explain(background + from_second, bool(from_second), first) + from_second

    return explain(given, True, suspects) or given
