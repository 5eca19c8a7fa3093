"""Two plain ways to rank a product of many parts. Both start from each part's own valid configurations."""

import math
from collections.abc import Iterator

import numpy as np
from ortools.sat.python import cp_model

from configurator.rulebook.evaluation import Assignment, Problem
from configurator.solver.combining.groups import Along, Group, Parts
from configurator.solver.combining.joining import parts_of
from configurator.solver.deadline import OutOfTimeError, seconds_left
from configurator.solver.tables.tabulation import tabulate

_BLOCK = 20_000
_MOST_ROWS = 2_000_000  # of a table that a model can hold in a few gigabytes


class TableTooLargeError(Exception):
    """The table model cannot be built."""


def _scope(parts: Parts, check) -> frozenset[int]:
    return frozenset().union(*map(parts.touched, check.names))


def _extended(parts: Parts, checks, first: Group, second: Group, ceiling: float) -> Group:
    """Every pair under a ceiling that meets the checks which have all their parts with this one."""
    rows, columns = np.nonzero(np.add.outer(first.cost, second.cost) <= ceiling)
    both = first.paired(rows, second, columns)
    for check in checks:
        if len(both) and (scope := _scope(parts, check)) <= both.chosen.keys() and scope & second.chosen.keys():
            both = both[np.ones(len(both), bool) & Along(parts, [both]).allowed(check)]
    return both


def _pieces(first: Group, second: Group) -> Iterator[Group]:
    order, step = np.argsort(first.cost, kind="stable"), max(1, _BLOCK // len(second))
    return (first[order[start : start + step]] for start in range(0, len(first), step))


def nested_enumeration(problem: Problem, top: int, deadline: float = math.inf) -> list[Assignment]:
    """A loop for each part, cheapest first and in NumPy blocks. It prunes by cost, and by each check in turn."""
    tables, ties = tabulate(problem), problem.book.tie_order
    if tables.empty:
        return []
    parts = parts_of(tables)
    groups, best = parts.groups(), {}
    checks = sorted(tables.coupling, key=lambda each: problem.depth(each.names))

    def descend(first: Group, rest: list[Group]) -> None:
        for piece in _pieces(first, rest[0]):
            seconds_left(deadline)
            ceiling = sorted(best.values())[top - 1][0] if len(best) >= top else tables.budget
            valid = _extended(parts, checks, piece, rest[0], ceiling - sum(each.cost.min() for each in rest[1:]))
            if rest[1:]:
                descend(valid, rest[1:])
                continue
            for found in zip(valid.cost.tolist(), *(parts.column(valid, each).tolist() for each in ties), strict=True):
                key = found[1 : 1 + len(problem.book.models)]
                best[key] = min(found, best.get(key, found))

    descend(groups[0], groups[1:])
    return [dict(zip(ties, each[1:], strict=True)) for each in sorted(best.values())[:top]]


def table_model(problem: Problem, top: int, deadline: float = math.inf) -> list[Assignment]:
    """CP-SAT with a variable for each part, and a table for each set of parts that a check ties together."""
    tables, ties = tabulate(problem), problem.book.tie_order
    if tables.empty:
        return []
    parts, model = parts_of(tables), cp_model.CpModel()
    groups = {next(iter(each.chosen)): each for each in parts.groups()}
    chosen = {at: model.new_int_var(0, len(each) - 1, "") for at, each in groups.items()}
    for scope in sorted({_scope(parts, each) for each in tables.coupling}, key=len):
        allowed, *others = (each for at, each in groups.items() if at in scope)
        for other in others:
            found = []
            for piece in _pieces(allowed, other):
                seconds_left(deadline)
                found.append(_extended(parts, tables.coupling, piece, other, np.inf))
                if sum(map(len, found)) > _MOST_ROWS:
                    raise TableTooLargeError
            if not found:
                return []
            allowed = Group.of(found)
        model.add_allowed_assignments(
            [chosen[at] for at in allowed.chosen], np.array([*allowed.chosen.values()]).T.tolist()
        )

    def looked_up(at: int, column: np.ndarray) -> cp_model.IntVar:
        variable = model.new_int_var(int(column.min()), int(column.max()), "")
        model.add_element(chosen[at], column.astype(int).tolist(), variable)
        return variable

    options = {each: looked_up(at := parts.owners[each], parts.column(groups[at], each)) for each in ties}
    cost = sum(looked_up(at, each.cost) for at, each in groups.items())
    solver, answers = cp_model.CpSolver(), []
    while len(answers) < top:
        trial = model.clone()
        for objective in (cost, *options.values()):
            trial.minimize(objective)
            solver.parameters.max_time_in_seconds = seconds_left(deadline)
            if (status := solver.solve(trial)) == cp_model.INFEASIBLE:
                return answers
            if status != cp_model.OPTIMAL:
                raise OutOfTimeError
            trial.add(objective == solver.value(objective))
        answers.append({each: solver.value(variable) for each, variable in options.items()})
        model.add_forbidden_assignments(
            [options[each] for each in problem.book.models], [[answers[-1][each] for each in problem.book.models]]
        )
    return answers
