"""Checks between parts, judged from some parts against the whole range that the others leave open."""

from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from typing import Any

import numpy as np

from configurator.rulebook.book import Check
from configurator.rulebook.evaluation import Evaluation, Problem
from configurator.rulebook.interval import Interval, UnboundedError
from configurator.rulebook.truth import Truth
from configurator.solver.tables.blocks import PartValues
from configurator.solver.tables.grid import Elsewhere
from configurator.solver.tables.space import Space, varying

_ONE = np.zeros(1, np.intp)


def possibly_allowed(grid: Evaluation, check: Check) -> Any:
    """False only where the check fails for every value in the ranges."""
    with suppress(UnboundedError):
        return grid.allowed(check)
    return np.True_


def ranges_over(problem: Problem, spaces: Sequence[Space]) -> Elsewhere:
    """For a name that rests on these parts, the range of its values over what is still possible there."""
    parts = [PartValues(problem, space) for space in spaces]

    @cache
    def range_of(name: str, ndim: int) -> Any:
        for part in parts:
            if problem.book.scope_of(name) <= set(part.space.options):
                return spanned(part[name], len(part.space.options), ndim, part.space)
        if name not in problem.book.quantities:
            raise UnboundedError
        return problem.book.quantities[name].formula.evaluate(Evaluation(problem, {"": (ndim - 1, _ONE)}, range_of))

    return range_of


def spanned(value: Any, axes: int, ndim: int, space: Space | None = None, known_only: bool = False) -> Any:
    """The range of a value over its last `axes`, in the shape of a constant among `ndim` of them."""
    if isinstance(value, Truth):
        yes, no = (np.asarray(side.all()) for side in (value.yes, value.no))
        return Truth(yes, no, ~(yes | no))
    if not isinstance(value, np.ndarray) or value.ndim == 0:
        return value
    if value.dtype == bool:
        return spanned(Truth(value, ~value), axes, ndim)
    series = value.shape[: value.ndim - axes]
    shape = (*series, *(1,) * ndim)
    if space and value.size > np.prod(series):
        possible = space.possible(varying(value[(0,) * len(series)]))
        value = np.broadcast_to(value, (*series, *possible.shape))[..., possible]
    value = value.reshape(*series, -1)
    if (value == value[..., :1]).all():
        return value[..., 0].reshape(shape)
    if value.dtype.kind == "U":
        raise UnboundedError
    low, high = value.min(axis=-1), value.max(axis=-1)
    if np.isnan(low).any() and not np.isnan(value).all():
        if not known_only:
            raise UnboundedError  # known for some values only, and a range cannot say both
        low, high = np.fmin.reduce(value, axis=-1), np.fmax.reduce(value, axis=-1)
    return Interval(low.reshape(shape), high.reshape(shape))
