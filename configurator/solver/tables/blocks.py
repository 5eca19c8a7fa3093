"""Rules evaluated over a part's grid, a block of models at a time, so that a long cycle cannot exhaust the memory."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np

from configurator.rulebook.book import Check
from configurator.rulebook.evaluation import Evaluation, Problem
from configurator.rulebook.formula import Formula
from configurator.rulebook.truth import Truth
from configurator.solver.deadline import seconds_left
from configurator.solver.tables.grid import Elsewhere, Grid
from configurator.solver.tables.space import Space

CELLS = 1_500_000  # in the largest array that one block may need


def over_blocks(
    problem: Problem,
    space: Space,
    reading: Iterable[tuple[str, ...]],
    work: Callable[[Evaluation], list[Any]],
    deadline: float = math.inf,
    elsewhere: Elsewhere | None = None,
) -> list[Any]:
    """What `work` gives over the whole grid. `reading` holds the names of each formula that it evaluates."""
    step, models = _block_length(problem, space, reading), space.values[-1]
    if step >= len(models):
        return work(Grid(problem, space, elsewhere))
    blocks, counts = [], []
    for start in range(0, len(models), step):
        seconds_left(deadline)
        block = slice(start, start + step)
        values, support = (*space.values[:-1], models[block]), tuple(each[..., block] for each in space.support)
        blocks.append(work(Grid(problem, Space(space.options, values, support), elsewhere)))
        counts.append(len(values[-1]))
    return [_joined(pieces, counts, len(space.options)) for pieces in zip(*blocks, strict=True)]


def check_tables(problem: Problem, space: Space, checks: Sequence[Check], deadline: float = math.inf) -> list[Any]:
    """Where each check allows a configuration."""
    reading = (check.names for check in checks)
    return over_blocks(problem, space, reading, lambda grid: list(map(grid.allowed, checks)), deadline)


def _block_length(problem: Problem, space: Space, reading: Iterable[tuple[str, ...]]) -> int:
    sizes = dict(zip(space.options[:-1], map(len, space.values), strict=False))
    if problem.deepest * math.prod(sizes.values()) * len(space.values[-1]) <= CELLS:
        return CELLS
    scope, depth = problem.book.scope, problem.depth
    cells = (depth(names) * math.prod([sizes.get(option, 1) for option in scope(names)]) for names in reading)
    return max(1, CELLS // max(cells, default=1))


def _joined(pieces: tuple[Any, ...], counts: list[int], ndim: int) -> Any:
    if pieces[0] is None or (isinstance(pieces[0], tuple) and not isinstance(pieces[0], Truth)):
        return pieces[0]
    if isinstance(pieces[0], Truth):
        return Truth(*(_joined(side, counts, ndim) for side in list(zip(*pieces, strict=True))[:2]))
    shape = np.broadcast_shapes((1,) * (ndim - 1), *(np.shape(each)[:-1] for each in pieces))
    return np.concatenate(
        [np.broadcast_to(each, (*shape, count)) for each, count in zip(pieces, counts, strict=True)], -1
    )


class PartValues:
    """The names that rest on one part alone, over its grid."""

    def __init__(self, problem: Problem, space: Space) -> None:
        self.problem, self.space = problem, space
        self._whole = Evaluation(problem, space.placed)
        self._values: dict[str, Any] = {}

    def __getitem__(self, name: str) -> Any:
        if name not in self._values:
            self._values[name] = self._over_the_grid((name,), lambda grid: grid[name])
        return self._values[name]

    def evaluate(self, formula: Formula) -> Any:
        """A formula of such names."""
        return self._over_the_grid(formula.names, lambda grid: grid.evaluate(formula))

    def _over_the_grid(self, names: tuple[str, ...], value: Callable[[Evaluation], Any]) -> Any:
        # Where one block holds it all, the steps that names share are worked out once.
        if _block_length(self.problem, self.space, [names]) >= len(self.space.values[-1]):
            return value(self._whole)
        return over_blocks(self.problem, self.space, [names], lambda grid: [value(grid)])[0]
