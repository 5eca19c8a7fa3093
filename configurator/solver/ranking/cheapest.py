"""The cheapest valid configurations, one for each model, with a proof that none is cheaper."""

import math
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from configurator.rulebook.evaluation import Assignment, Evaluation, Problem
from configurator.solver.deadline import OutOfTimeError
from configurator.solver.ranking.ceilings import Ceilings
from configurator.solver.ranking.dominance import undominated
from configurator.solver.ranking.model import Model
from configurator.solver.ranking.shortlist import Shortlist
from configurator.solver.ranking.window import under, windows
from configurator.solver.tables.tabulation import Tables

_SPARE = 6  # models in the first window beyond those asked for
_WINDOW = 16  # answers from one model of several parts; each call takes as long as its table is


@dataclass(frozen=True)
class Ranking:
    """Valid configurations, best first. Without `proven`, time ran out: there may be more, or better."""

    answers: list[Assignment]
    proven: bool = True


def rank(problem: Problem, top: int, deadline: float = math.inf) -> Ranking:
    """Tabulate and prune, then let CP-SAT choose within a cost window that holds `top` answers."""
    try:
        return rank_within(Ceilings(problem).holding(top, deadline), top, deadline)
    except OutOfTimeError:
        return Ranking([], proven=False)


def first_answer(problem: Problem, deadline: float = math.inf) -> Assignment | None:
    """The cheapest valid configuration, or None if there is none. Running out of time is never a "none"."""
    ranking = rank(problem, 1, deadline)
    if not ranking.proven:
        raise OutOfTimeError
    return next(iter(ranking.answers), None)


def rank_within(tables: Tables, top: int, deadline: float = math.inf) -> Ranking:
    """Likewise, among what these tables leave."""
    if tables.empty:
        return Ranking([])
    if len(tables.spaces) > 1:
        return _rank_combinations(tables, top, deadline)
    problem = tables.problem
    answers: list[Assignment] = []
    try:
        for ceiling, spaces in windows(tables, top + _SPARE):
            if not any(space.empty for space in spaces):
                _choose(problem, Model(spaces, ceiling, problem.book.tie_order), answers, top, deadline)
            if len(answers) == top:
                break
    except OutOfTimeError as stop:
        answers += [stop.best] if stop.best else []
        return Ranking(list(compress(answers, Evaluation.of(problem, answers).allowed_by(problem.constraints))), False)
    return Ranking(answers)


def _rank_combinations(tables: Tables, top: int, deadline: float) -> Ranking:
    """The checks between parts enter the model as one table, of the combinations that they allow under a ceiling."""
    shortlist = Shortlist(tables, top + 1, deadline)
    answers: list[Assignment] = []
    with suppress(OutOfTimeError):
        if shortlist.complete:
            for start in range(0, min(top, shortlist.count), _WINDOW):
                model = _table_model(tables, *shortlist.between(start, start + _WINDOW + 1))
                _choose(tables.problem, model, answers, min(top, start + _WINDOW), deadline)
            return Ranking(answers)
    return Ranking(shortlist.best()[:top], proven=False)


def _table_model(tables: Tables, rows: list[Assignment], ceiling: float) -> Model:
    book, spaces = tables.problem.book, list(tables.spaces)
    listed = tables.coupled.union(book.models)
    for at, space in enumerate(tables.spaces):
        for axis, option in enumerate(space.options):
            if option in listed:
                spaces[at] = spaces[at].keep(axis, np.isin(space.values[axis], [each[option] for each in rows]))
    window = [undominated(each, listed) for each in under(replace(tables, spaces=tuple(spaces)), ceiling).spaces]
    model = Model(window, ceiling, book.tie_order)
    model.require_one_of([{option: each[option] for option in book.tie_order if option in listed} for each in rows])
    return model


def _choose(problem: Problem, model: Model, answers: list[Assignment], top: int, deadline: float) -> None:
    """Add a model's answers to those found so far."""
    for answer in answers:
        model.exclude({option: answer[option] for option in problem.book.models})
    while len(answers) < top and (found := model.best(deadline)):
        answers.append(found)
        model.exclude({option: found[option] for option in problem.book.models})
