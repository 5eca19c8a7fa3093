"""Two other ways to rank a single part. Both take the same rules and data, so only the search differs."""

from itertools import product

import numpy as np

from configurator.rulebook.evaluation import Assignment, Evaluation, Problem


def _whole_grid(problem: Problem) -> Evaluation:
    model, *others = problem.book.options
    options = enumerate([*others, model])
    return Evaluation(problem, {option: (axis, np.arange(len(problem.domains[option]))) for axis, option in options})


def enumeration(problem: Problem, top: int) -> list[Assignment]:
    """Drop each value that some check always rules out, then try every combination of the rest at once in NumPy."""
    whole = _whole_grid(problem)
    tables = [table for check in problem.constraints if not (table := whole.allowed(check)).all()]
    left = [np.ones(size, bool) for size in whole.shape]
    for table, axis in product(tables, range(whole.ndim)):
        left[axis] &= table.any(axis=tuple(other for other in range(table.ndim) if other != axis))
    if not all(each.any() for each in left):
        return []
    grid = Evaluation(problem, {option: (axis, each[left[axis]]) for option, (axis, each) in whole.placed.items()})
    allowed = np.True_
    for table in sorted(tables, key=np.size):
        for axis in np.flatnonzero(np.array(table.shape) > 1):
            table = table.compress(left[axis], axis)
        allowed = allowed & table
    cost = sum(sorted((np.fmax(grid.cents(term), 0) for term in problem.book.cost), key=np.size))
    cost = np.broadcast_to(np.where(allowed, cost, np.inf), grid.shape).reshape(-1, grid.shape[-1])
    lowest = cost.min(axis=0)
    rows = [row for row in np.argsort(lowest, kind="stable")[:top].tolist() if lowest[row] < np.inf]
    places = [(*np.unravel_index(cost[:, row].argmin(), grid.shape[:-1]), row) for row in rows]
    return [{option: int(each[place[axis]]) for option, (axis, each) in grid.placed.items()} for place in places]


def table_model(problem: Problem, top: int) -> list[Assignment]:
    """The straightforward model: a table constraint for each check and cost term, through CPMpy's defaults."""
    import cpmpy

    grid = _whole_grid(problem)
    variables = [cpmpy.intvar(0, size - 1) for size in grid.shape]
    model = cpmpy.Model([each >= 0 for each in variables])

    def over_its_options(table: np.ndarray) -> tuple[list, np.ndarray]:
        axes = [axis for axis, size in enumerate(np.shape(table)) if size > 1]
        return [variables[axis] for axis in axes], np.squeeze(table)

    for check in problem.constraints:
        scope, allowed = over_its_options(grid.allowed(check))
        if not allowed.any():
            return []
        if not allowed.all():
            model += cpmpy.Table(scope, np.argwhere(allowed).tolist())
    terms = [cpmpy.intvar(0, 0)]
    for term in problem.book.cost:
        scope, cents = over_its_options(np.fmax(grid.cents(term), 0).astype(np.int64))
        if scope:
            terms.append(cpmpy.intvar(int(cents.min()), int(cents.max())))
            rows = np.column_stack([np.indices(cents.shape).reshape(cents.ndim, -1).T, cents.ravel()])
            model += cpmpy.Table([*scope, terms[-1]], rows.tolist())
    model.minimize(cpmpy.sum(terms))
    solver, answers = cpmpy.SolverLookup.get("ortools", model), []
    while len(answers) < top and solver.solve():
        answers.append({option: int(variables[axis].value()) for option, (axis, _) in grid.placed.items()})
        solver += variables[-1] != variables[-1].value()
    return answers
