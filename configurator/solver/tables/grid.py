"""A part's grid, on which a dear check is evaluated at the possible cells alone.

The options of all makers lie on the same axes, and a model has few of their values, so most cells are empty.
"""

import math
import weakref
from collections.abc import Callable
from typing import Any

import numpy as np

from configurator.reading.documents import Document
from configurator.rulebook.book import Check
from configurator.rulebook.evaluation import Evaluation, Indices, Problem
from configurator.rulebook.factoring import factoring
from configurator.rulebook.formula import Formula
from configurator.rulebook.interval import Interval
from configurator.rulebook.truth import Truth, everywhere
from configurator.solver.tables.space import Axes, Mask, Space

Elsewhere = Callable[[str, int], Any]

# Work, in plain operations on one cell: of a check over the cycle, of listing a cell, and of starting a list.
_DEAR, _LISTING, _START = 30, 6, 100_000
_LOOKUP = "banded"  # always on the grid, as a list would need a copy of the whole table for each cell
_FIRST = np.zeros(1, np.intp)


class Grid(Evaluation):
    """What `allowed` says of a cell that the space has ruled out means nothing."""

    def __init__(self, problem: Problem, space: Space, elsewhere: Elsewhere | None = None) -> None:
        super().__init__(problem, space.placed, elsewhere)
        self.space = space
        self._open = {option: at for at, option in enumerate(space.options[:-1]) if self.shape[at] > 1}
        self._possible: dict[Axes, Mask] = {}
        self._cells: dict[Axes, _Cells] = {}

    def axes_of(self, scope: frozenset[str]) -> Axes:
        """Along which these options vary, apart from the models'."""
        return tuple([axis for option, axis in self._open.items() if option in scope])

    def allowed(self, check: Check) -> Any:
        scope = self.problem.book.scopes[check.id]
        if self.space.support and self.space.options[-1] in scope and (axes := self.axes_of(scope)):  # noqa: SIM102
            if self._is_quicker_listed(check, axes):
                if axes not in self._cells:
                    self._cells[axes] = _Cells(self, axes, self._possible[axes])
                return self._cells[axes].table(check)
        return super().allowed(check)

    def is_dear(self, names: tuple[str, ...]) -> bool:
        """Whether they rest on a series, such as the cycle, that meets an option beside the model."""
        problem = self.problem
        is_direct = not problem.series.keys().isdisjoint(names) and bool(self.axes_of(problem.book.scope(names)))
        return is_direct or any(self.axes_of(problem.book.scope_of(name)) for name in problem.over_series(names))

    def _is_quicker_listed(self, check: Check, axes: Axes) -> bool:
        cells = math.prod([self.shape[axis] for axis in (*axes, -1)])
        if cells * _DEAR < _START:
            return False
        if cells * (work := _DEAR if self.is_dear(check.names) else 1) < _START:
            return False
        if axes not in self._possible:
            self._possible[axes] = self.space.possible(axes)
        return bool(np.count_nonzero(self._possible[axes]) * (work + _LISTING) + _START < cells * work)


class _Cells(Evaluation):
    """The possible cells over some axes, in one list. What has fewer cells than that comes from the grid."""

    def __init__(self, grid: Grid, axes: Axes, possible: Mask) -> None:
        self._grid: Grid = weakref.proxy(grid)  # or the two would keep each other's arrays until the next collection
        self._places, self._dense = np.flatnonzero(possible), possible.shape
        spanned = (*axes, grid.ndim - 1)
        self._spots = dict(
            zip(spanned, np.unravel_index(self._places, [self._dense[at] for at in spanned]), strict=True)
        )
        self._flat: dict[tuple[int, ...], Indices] = {}
        placed = {option: (0, each.take(self._spots.get(axis, _FIRST))) for option, (axis, each) in grid.placed.items()}
        super().__init__(grid.problem, placed, grid.elsewhere)
        self.shape = self._places.shape
        *options, model = grid.space.options
        self._factoring = factoring(grid.problem.book, tuple((option, model) for option in options), (_LOOKUP,))

    def evaluate(self, formula: Formula, origin: Document | None = None, field: str | None = None) -> Any:
        return super().evaluate(self._factoring.of(formula), origin, field)

    def table(self, check: Check) -> Any:
        if everywhere(allowed := self.allowed(check)):
            return np.True_
        table = np.ones(self._dense, bool)
        table.ravel()[self._places] = allowed
        return table

    def _compute(self, name: str) -> Any:
        if step := self._factoring.steps.get(name):
            is_dear = _LOOKUP not in step.calls and self._grid.is_dear(step.names)
            return super().evaluate(step) if is_dear else self._listed(self._grid.evaluate(step))
        axes = self._grid.axes_of(self.problem.book.scope_of(name))
        is_wide = math.prod([self._dense[at] for at in (*axes, -1)]) > len(self._places)
        if axes and (is_wide or self._grid.is_dear((name,))):
            return super()._compute(name)
        return self._listed(self._grid[name])

    def _listed(self, value: Any) -> Any:
        if isinstance(value, Truth):
            return Truth(*map(self._listed, value))
        if isinstance(value, Interval):
            return Interval(self._listed(value.low), self._listed(value.high))
        if not isinstance(value, np.ndarray) or not value.ndim:
            return value
        series, sizes = value.shape[: -len(self._dense)], value.shape[-len(self._dense) :]
        if sizes not in self._flat:
            flat: Any = _FIRST
            for axis, spots in self._spots.items():
                flat = flat if sizes[axis] == 1 else spots if flat is _FIRST else flat * sizes[axis] + spots
            self._flat[sizes] = flat
        return value.reshape(*series, -1).take(self._flat[sizes], -1)
