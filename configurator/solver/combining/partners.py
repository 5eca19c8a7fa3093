"""What the other parts add, at the least, to each candidate of a part."""

import math
from collections.abc import Collection, Sequence

import numpy as np

from configurator.rulebook.evaluation import Indices
from configurator.solver.combining.candidates import Candidates
from configurator.solver.combining.chains import led_by
from configurator.solver.combining.groups import Along, Box, Group, Parts
from configurator.solver.combining.joining import Search, combine, narrowed
from configurator.solver.tables.space import Cents
from configurator.solver.tables.tabulation import Tables


class Partners(Search):
    """For each candidate of each part, the cheapest whole that it is in. One part's search serves the next too.

    Candidates that differ in no option of interest share one bound, so only the best of them is sure to be exact.
    """

    first_block = 4000

    def __init__(
        self, tables: Tables, parts: Parts, options: Collection[str] | None, deadline: float, box: Box | None = None
    ) -> None:
        self.tables, self.deadline = tables, deadline
        self.parts = parts
        self.totals = [np.full(len(each), np.inf) for each in self.parts.candidates]
        self.kinds = [
            np.arange(len(each)) if options is None else _kin(each, options) for each in self.parts.candidates
        ]
        self.bounds = [each.copy() for each in self.totals]
        self.box = narrowed(tables, self.parts, self.parts.groups()) if box is None else box
        if len(self.box) > 2 and all(map(len, self.box)) and parts.is_main(last := next(iter(self.box[-1].chosen))):
            self._pair_with(last)

    def _pair_with(self, last: int) -> None:
        """What the first part rules out of the last is found once, and not for each set of accessories between them."""
        parts, (first, *between, final) = self.parts, self.box
        pair = Partners(self.tables, parts, None, self.deadline, [first, final])
        pair.target = 0
        combine(self.tables, parts, pair.box, pair, self.deadline)
        self.least = {at: each.cost for at, each in enumerate(parts.candidates) if at != last} | {0: pair.totals[0]}
        self.box = [first[np.isfinite(pair.totals[0][first.chosen[0]])], *between, final]

    def costs_for(self, part: int) -> Cents:
        """Over the grid of a part's candidates, what the other parts add."""
        self.target, own = part, self.parts.candidates[part]
        combine(self.tables, self.parts, led_by(self.tables, self.parts, self.box, part), self, self.deadline)
        costs = np.full(math.prod(own.shape), np.inf)
        costs[own.places] = self.totals[part] - own.cost
        return costs.reshape(own.shape)

    def with_accessories(self) -> Cents:
        """For each candidate of the first part, a floor under its cost with all its accessories."""
        mains = [group for group in self.box[1:] if self.parts.is_main(next(iter(group.chosen)))]
        self.target, self.unjoined, self.least = 0, len(mains), {}
        free = [group.costing(0 * group.cost) for group in mains]
        combine(self.tables, self.parts, [*self.box[: len(self.box) - len(mains)], *free], self, self.deadline)
        return self.totals[0]

    def kin(self, group: Group) -> Indices | None:
        return self.kinds[self.target][group.chosen[self.target]] if self.target in group.chosen else None

    def wanted(self, box: Box, floors: Sequence[Cents]) -> Box:
        assert self.target is not None
        home = next(at for at, group in enumerate(box) if self.target in group.chosen)
        bounds = self.bounds[self.target][self.kinds[self.target][box[home].chosen[self.target]]]
        if not np.count_nonzero(hopeful := floors[home] < bounds):
            return [group[:0] for group in box]
        # A floor may count a dear partner already, so what the partners may add is reckoned from the bare costs.
        others = sum(group.cost.min() for at, group in enumerate(box) if at != home)
        room = (bounds - box[home].cost)[hopeful].max() - others
        return [group[hopeful if at == home else group.cost - group.cost.min() < room] for at, group in enumerate(box)]

    def visit(self, valid: Group, values: Along) -> None:
        for part, chosen in valid.chosen.items():
            np.minimum.at(self.totals[part], chosen, valid.cost)
            np.minimum.at(self.bounds[part], self.kinds[part][chosen], valid.cost)


def _kin(part: Candidates, options: Collection[str]) -> Indices:
    """A number for each candidate, the same for those that these options cannot tell apart."""
    space = part.space
    told = [axis for axis, size in enumerate(part.shape) if size > 1 and space.options[axis] in options]
    is_open = any(
        size == 1 < len(space.values[axis]) and space.options[axis] in options for axis, size in enumerate(part.shape)
    )
    if is_open:  # another value of that option may cost one candidate more than its kin
        return np.arange(len(part))
    places = np.unravel_index(part.places, part.shape)
    keys = (
        np.ravel_multi_index([places[axis] for axis in told], [part.shape[axis] for axis in told])
        if told
        else 0 * part.places
    )
    return np.unique(keys, return_inverse=True)[1]
