"""The cheapest valid configurations, one for each model, with a proof that none is cheaper."""

import math
from dataclasses import dataclass

import numpy as np

from configurator.rulebook.book import Check
from configurator.rulebook.evaluation import Assignment, Evaluation, Problem
from configurator.solver.model import Model, OutOfTimeError
from configurator.solver.space import Space
from configurator.solver.tabulation import Tables, tabulate
from configurator.solver.window import windows


@dataclass(frozen=True)
class Ranking:
    """Valid configurations, best first. Without `proven`, time ran out: there may be more, or better."""

    answers: list[Assignment]
    proven: bool = True


def rank(problem: Problem, top: int, deadline: float = math.inf) -> Ranking:
    """Tabulate and prune, then let CP-SAT choose within a cost window that widens until it holds `top` answers."""
    return rank_tables(tabulate(problem), top, deadline)


def rank_tables(tables: Tables, top: int, deadline: float) -> Ranking:
    """`rank`, for a problem that is tabulated already."""
    problem = tables.problem
    answers: list[Assignment] = []
    if tables.empty:
        return Ranking(answers)
    models = [space.options[-1] for space in tables.spaces]
    try:
        for ceiling, spaces in windows(tables, 2 * top + 4):
            if any(space.empty for space in spaces):
                continue
            model = Model(spaces, ceiling)
            for answer in answers:
                model.exclude({option: answer[option] for option in models})
            while len(answers) < top and (found := _next(tables, model, spaces, deadline)):
                answers.append(found)
                model.exclude({option: found[option] for option in models})
            if len(answers) == top:
                break
    except OutOfTimeError as stop:
        if stop.best and Evaluation.of(problem, [stop.best]).allowed_by(problem.constraints).all():
            answers.append(stop.best)
        return Ranking(answers, proven=False)
    return Ranking(answers)


def _next(tables: Tables, model: Model, spaces: tuple[Space, ...], deadline: float) -> Assignment | None:
    """The optimum that also meets the checks between parts. These enter the model only where an answer breaks them."""
    while (answer := model.best(deadline)) is not None:
        point = Evaluation.of(tables.problem, [answer])
        broken = [check for check in tables.coupling if not point.allowed(check).all()]
        if not broken:
            return answer
        for space in spaces:
            _add_slices(tables.problem, model, space, answer, broken)
    return None


def _add_slices(problem: Problem, model: Model, space: Space, answer: Assignment, checks: list[Check]) -> None:
    """Tabulate checks over one part's window, with the other parts held at the answer's values."""
    held = {option: value for option, value in answer.items() if option not in space.options}
    placed = {option: (0, np.array([value])) for option, value in held.items()}
    grid = Evaluation(problem, placed | {option: (axis + 1, each) for option, (axis, each) in space.placed.items()})
    for check in checks:
        scope = problem.book.scope(check.names)
        allowed = grid.allowed(check)
        table = space.shaped(allowed[0] if np.ndim(allowed) else allowed)
        model.require(space, table, {option: value for option, value in held.items() if option in scope})
