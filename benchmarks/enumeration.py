"""Each search's answer by trying every configuration, and the searches that differ from it."""

import random
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from configurator.rulebook.book import TOTAL_COST, Check
from configurator.rulebook.evaluation import Assignment, Evaluation, Problem
from configurator.solver.feasibility.advice import advised
from configurator.solver.feasibility.conflicts import is_feasible, minimal_conflict
from configurator.solver.options.costs import lowest_costs
from configurator.solver.ranking.cheapest import rank
from configurator.solver.ranking.objectives import Goal, pareto_front, rank_by, settled
from configurator.solver.tables.tabulation import tabulate

Columns = dict[str, np.ndarray]  # for each option, its value in each of a list of configurations


def _count(columns: Columns) -> int:
    return len(next(iter(columns.values())))


def _at(columns: Columns, places: np.ndarray) -> Columns:
    return {option: each[places] for option, each in columns.items()}


def _listed(problem: Problem, columns: Columns) -> Evaluation:
    return Evaluation(problem, {option: (0, each) for option, each in columns.items()})


def _extended(problem: Problem, first: Columns, second: Columns, waiting: list[Check]) -> Columns:
    """Every pair that meets the checks which have all their options now. Those checks leave `waiting`."""
    ready = [each for each in waiting if problem.book.scopes[each.id] <= first.keys() | second.keys()]
    waiting[:] = [each for each in waiting if each not in ready]
    sides = {option: (axis, each) for axis, side in enumerate((first, second)) for option, each in side.items()}
    kept = np.ones((_count(first), _count(second)), bool)
    rows, columns = np.nonzero(Evaluation(problem, sides).allowed_by(ready) if kept.size else kept)
    return _at(first, rows) | _at(second, columns)


def configurations(problem: Problem, checks: Sequence[Check], *, any_will_do: bool = False) -> Columns:
    """All that meet these checks: nested loops, with each check applied as soon as its options have values."""
    book, waiting, parts = problem.book, list(checks), []
    for model, *options in book.parts.values():
        # The maker's range comes first, or the later options would multiply what does not exist.
        early = [each for each in waiting if each.role != "design"]
        waiting = [each for each in waiting if each.role == "design"]
        part = {"": np.zeros(1, np.intp)}
        for option in (model, *options):
            part = _extended(problem, part, {option: np.arange(len(problem.domains[option]))}, early)
        waiting += early
        parts.append(_extended(problem, {"": np.zeros(1, np.intp)}, part, waiting))
    if any_will_do:
        told = book.scope(name for each in waiting for name in each.names) | {""}
        keys = [np.array([each for option, each in part.items() if option in told]) for part in parts]
        parts = [_at(part, np.unique(key, axis=1, return_index=True)[1]) for part, key in zip(parts, keys, strict=True)]
    whole, *others = parts
    for part in sorted(others, key=lambda each: not each.keys().isdisjoint(book.models)):
        whole = _extended(problem, whole, part, waiting)
    return {option: whole[option] for option in book.tie_order}


class Enumeration:
    """The valid configurations that keep the most advice, in the order that breaks ties. No bound, and no solver."""

    def __init__(self, problem: Problem) -> None:
        self.problem, columns = problem, configurations(problem, problem.constraints)
        self.count = _count(columns)
        if self.count:
            points, best = _listed(problem, columns), np.ones(self.count, bool)
            for check in problem.advice:
                breach = np.broadcast_to(points.breach(check), self.count)
                best &= breach == breach[best].min()
            columns = _at(columns, best)
            self.columns = _at(columns, np.lexsort(list(columns.values())[::-1]))
            self.points, self.count = _listed(problem, self.columns), _count(columns)
            self.cents = sum((np.fmax(self.points.cents(term), 0) for term in problem.book.cost), np.zeros(self.count))

    def _scores(self, goals: list[Goal]) -> tuple[np.ndarray, np.ndarray]:
        """The figures and places of those whose figures are known, best first."""
        figures = [self.cents if name == TOTAL_COST else self.points[name] for name, _ in goals]
        figures = [np.nan if each is None else each for each in figures]
        signed = [settled(-each if goal.maximize else each) for each, goal in zip(figures, goals, strict=True)]
        table = np.array(np.broadcast_arrays(*signed, self.cents))
        places = np.lexsort(table[::-1])
        places = places[~np.isnan(table[:, places]).any(axis=0)]
        return table[:-1, places], places

    def top(self, goals: list[Goal], count: int) -> list[Assignment]:
        _, places = self._scores(goals)
        models = [self.columns[each][places] for each in self.problem.book.models]
        keys = np.ravel_multi_index(models, [len(self.problem.domains[each]) for each in self.problem.book.models])
        return self._assignments(places[np.sort(np.unique(keys, return_index=True)[1])[:count]])

    def front(self, goals: list[Goal]) -> list[Assignment]:
        (scores, places), kept = self._scores(goals), []
        while len(places):
            kept.append(places[0])
            is_better = (scores < scores[:, :1]).any(axis=0)
            scores, places = scores[:, is_better], places[is_better]
        return self._assignments(kept)

    def lowest_costs(self, option: str) -> dict[str, float]:
        column, labels = self.columns[option], self.problem.domains[option]
        return {str(labels[at]): self.cents[column == at].min() for at in np.unique(column)}

    def is_minimal_conflict(self, checks: list[Check]) -> bool:
        """Beside what the makers build, unless that is part of the conflict."""
        built = [each for each in self.problem.constraints if each.role == "exists"]
        built = [] if any(each in built for each in checks) else built

        def is_met(some: list[Check]) -> bool:
            return bool(_count(configurations(self.problem, [*built, *some], any_will_do=True)))

        return not is_met(checks) and all(is_met([other for other in checks if other is not each]) for each in checks)

    def _assignments(self, places: Sequence[int]) -> list[Assignment]:
        return [{option: int(each[at]) for option, each in self.columns.items()} for at in places]


def differences(
    problem: Problem, figures: list[str], top: int, rng: random.Random
) -> tuple[list[str], list[Assignment]]:
    """The searches whose answer is not that of enumeration, and the answers of the ranking."""
    every, options = Enumeration(problem), list(problem.book.options)
    goals = [Goal(name, rng.random() < 0.5) for name in rng.sample(figures, 2)]
    between = [Goal(TOTAL_COST, False), *goals][: rng.choice([2, 3])] if rng.random() < 0.7 else goals
    agreed, answers = {"feasibility": is_feasible(problem) == bool(every.count)}, []
    if every.count:
        problem = advised(problem)
        answers, tables = rank(problem, top).answers, tabulate(problem)
        costs = lowest_costs(replace(problem, memo={}), options)
        agreed["ranking"] = answers == every.top([], top)
        agreed["objective"] = rank_by(tables, goals[0], top).answers == every.top(goals[:1], top)
        agreed["front"] = pareto_front(tables, between).answers == every.front(between)
        agreed["options"] = costs == {each: every.lowest_costs(each) for each in options}
    else:
        agreed["ranking"] = not rank(problem, top).answers
        agreed["front"] = not pareto_front(tabulate(problem), between).answers
        agreed["options"] = not any(lowest_costs(problem, options).values())
        agreed["conflict"] = every.is_minimal_conflict(minimal_conflict(problem))
    return [name for name, same in agreed.items() if not same], answers
