"""The best configurations by figures other than cost: an exact ranking, and the exact Pareto front."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from configurator.rulebook.book import TOTAL_COST
from configurator.rulebook.evaluation import Indices
from configurator.rulebook.interval import UnboundedError, ends
from configurator.solver.combining.groups import Along, Box, Group, Parts
from configurator.solver.combining.joining import Search, combine, parts_of, sample
from configurator.solver.combining.partners import Partners
from configurator.solver.deadline import OutOfTimeError
from configurator.solver.ranking.cheapest import Ranking
from configurator.solver.tables.space import Cents
from configurator.solver.tables.tabulation import Tables

Scores = NDArray[np.float64]  # one row for each goal and a last one for the cost; smaller is better


class Goal(NamedTuple):
    name: str
    maximize: bool


def rank_by(tables: Tables, goal: Goal, top: int, deadline: float = math.inf) -> Ranking:
    """The best configuration of each model by a figure, then by cost. Those for which it is unknown are left out."""
    return _Top(tables, [goal], top).run(deadline)


def pareto_front(tables: Tables, goals: Sequence[Goal], deadline: float = math.inf) -> Ranking:
    """One configuration for each point that no other beats in every goal, in the order of the first goal."""
    return _Front(tables, goals).run(deadline)


def settled(score: Any) -> Any:
    """Without its last bits, so that two routes to the same figure tie."""
    mantissa, exponent = np.frexp(score)
    return np.ldexp(np.round(mantissa * 2**36), exponent - 36)


class _Best(Search):
    """Keeps the best valid configurations seen so far."""

    is_choosy = True

    def __init__(self, tables: Tables, goals: Sequence[Goal]) -> None:
        self.tables, self.problem, self.goals = tables, tables.problem, goals
        self.options = self.problem.book.tie_order
        self.deciding: list[int] = []
        self.scores: Scores = np.empty((len(goals) + 1, 0))
        self.chosen: Indices = np.empty((len(self.options), 0), np.intp)

    def select(self, scores: Scores, chosen: Indices) -> Any:
        """Which to keep of configurations that stand in order."""
        raise NotImplementedError

    def beaten(self, scores: Scores) -> Any:
        """Which scores are surely worse than what is kept."""
        raise NotImplementedError

    def run(self, deadline: float) -> Ranking:
        tables, proven = self.tables, True
        if not tables.empty:
            names = [goal.name for goal in self.goals if goal.name != TOTAL_COST]
            parts = parts_of(tables, self.problem.book.scope(names))
            # The parts that decide the figures are joined first, so that the rest is searched only where it matters.
            deciding = frozenset().union(*map(parts.touched, names))
            self.deciding = sorted(deciding)
            try:
                box = sorted(self._groups(parts, deadline), key=lambda group: deciding.isdisjoint(group.chosen))
                box = [self._with_known_goals(parts, group, names) for group in box]
                if len(box) > 1 and all(map(len, box)):  # early finds let whole blocks be dropped from the start
                    combine(tables, parts, sample(box), self, deadline)
                    if self.least:
                        combine(tables, parts, self._likeliest(parts, box), self, deadline)
                combine(tables, parts, box, self, deadline)
            except OutOfTimeError:
                proven = False
        return Ranking([dict(zip(self.options, each, strict=True)) for each in self.chosen.T.tolist()], proven)

    def kin(self, group: Group) -> Indices | None:
        if not set() < set(self.deciding) < group.chosen.keys():
            return None
        columns = [group.chosen[part] for part in self.deciding]
        keys = np.ravel_multi_index(columns, [each.max() + 1 for each in columns])
        return np.unique(keys, return_inverse=True)[1]

    def _groups(self, parts: Parts, deadline: float) -> Box:
        """Where accessories make up much of the cost, what they add to the first part is bounded beforehand."""
        mains = [at for at in range(len(parts.candidates)) if parts.is_main(at)]
        if len(parts.candidates) - len(mains) < 2:
            return parts.groups()
        partners = Partners(self.tables, parts, self.options, deadline)
        if not all(map(len, partners.box)):
            return partners.box
        self.least = {at: parts.candidates[at].cost for at in mains} | {0: partners.with_accessories()}
        first, *others = partners.box
        return [first[np.isfinite(self.least[0][first.chosen[0]])], *others]

    def _likeliest(self, parts: Parts, box: Box) -> Box:
        """Of each main part, the candidates that look best by their own figures and floors."""
        ranges, found = [Along(parts, [group]) for group in box], list(box)
        for at, group in enumerate(box):
            [(part, chosen)] = group.chosen.items()
            if part in self.least:
                values = Along(parts, [group], [*ranges[:at], *ranges[at + 1 :]])
                scores = self._scores(values, self.least[part][chosen])
                order = np.lexsort(scores[::-1])
                found[at] = group[np.sort(order[_unbeaten(scores[:, order])])]
        return found

    def promising(self, values: Along, floor: Callable[[], Cents]) -> Any:
        scores = self._scores(values, floor())
        return ~np.isnan(scores).any(axis=0) & ~self.beaten(scores)

    def visit(self, valid: Group, values: Along) -> None:
        scores = self._scores(values, valid.cost)
        known = ~np.isnan(scores).any(axis=0)
        scores, valid = scores[:, known], valid[known]
        chosen = np.array([values.parts.column(valid, option) for option in self.options])
        hopeful = ~self.beaten(scores)
        scores, chosen = np.hstack([self.scores, scores[:, hopeful]]), np.hstack([self.chosen, chosen[:, hopeful]])
        order = np.lexsort([*chosen[::-1], *scores[::-1]])
        order = order[self.select(scores[:, order], chosen[:, order])]
        self.scores, self.chosen = scores[:, order], chosen[:, order]

    def _scores(self, grid: Along, cost: Any) -> Scores:
        """Exact for an exact evaluation, and the best case for ranges."""
        rows = []
        for name, maximize in self.goals:
            try:
                low, high = ends(cost if name == TOTAL_COST else grid.if_known(name))
                rows.append(np.nan if low is None else settled(-high if maximize else low))
            except UnboundedError:
                rows.append(-np.inf)
        return np.array(np.broadcast_arrays(*rows, cost), float)

    def _with_known_goals(self, parts: Parts, group: Group, names: Sequence[str]) -> Group:
        for name in (each for each in names if parts.touched(each) == group.chosen.keys()):
            value = Along(parts, [group])[name]
            group = group[np.zeros(len(group), bool) | (value is not None and ~np.isnan(value))]
        return group


class _Top(_Best):
    def __init__(self, tables: Tables, goals: Sequence[Goal], top: int) -> None:
        super().__init__(tables, goals)
        self.top = top

    def select(self, scores: Scores, chosen: Indices) -> Any:
        models = chosen[: len(self.problem.book.models)]
        keys = np.ravel_multi_index(
            tuple(models), [len(self.problem.domains[each]) for each in self.options[: len(models)]]
        )
        return np.sort(np.unique(keys, return_index=True)[1])[: self.top]

    def beaten(self, scores: Scores) -> Any:
        if self.scores.shape[1] < self.top:
            return np.zeros(scores.shape[1], bool)
        score, cost = self.scores[:, -1]
        return (scores[0] > score) | ((scores[0] == score) & (scores[1] > cost))


class _Front(_Best):
    def select(self, scores: Scores, chosen: Indices) -> Any:
        return _unbeaten(scores[:-1])

    def beaten(self, scores: Scores) -> Any:
        if not self.scores.size:
            return np.zeros(scores.shape[1], bool)
        if len(self.goals) == 2:  # the front is a staircase, so only the step at or before each score can beat it
            step = self.scores[:, np.maximum(np.searchsorted(self.scores[0], scores[0], "right") - 1, 0)]
            return (step[:-1] <= scores[:-1]).all(axis=0) & (step < scores).any(axis=0)
        left = np.arange(scores.shape[1])
        for point in self.scores.T[:, :, None]:
            rest = scores[:, left]
            left = left[~((point[:-1] <= rest[:-1]).all(axis=0) & (point < rest).any(axis=0))]
        return ~np.isin(np.arange(scores.shape[1]), left)


def _unbeaten(scores: Scores) -> Indices:
    """Of scores in order, the places of those that are better in some row than each before them."""
    # The first that is left is beaten by none, and is no worse than the rest in the first row.
    left, others, kept = np.arange(scores.shape[1]), scores[1:], []
    if len(others) == 1:
        best_before = np.minimum.accumulate(others[0])
        return np.flatnonzero((left == 0) | (others[0] < np.roll(best_before, 1)))
    while len(left):
        kept.append(left[0])
        better = (others < others[:, :1]).any(axis=0)
        left, others = left[better], others[:, better]
    return np.array(kept, np.intp)
