"""Branch and bound over any number of parts, a block of combinations at a time.

The state is a box: groups of combinations that share no part. Its first group is joined with the next, and a check is
applied whenever a join brings two of its parts together, with the parts that are still outside taken as ranges. A box
that is too large to join is narrowed by ranges, then split with its cheaper side first. So the last join applies every
check exactly, nothing that could matter is dropped, and no array grows beyond a block.
"""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from configurator.rulebook.book import Check
from configurator.rulebook.evaluation import Indices
from configurator.rulebook.truth import everywhere
from configurator.solver.combining.candidates import Candidates
from configurator.solver.combining.chains import tightened
from configurator.solver.combining.groups import Along, Box, Group, Parts
from configurator.solver.combining.matching import Matching, matching
from configurator.solver.deadline import seconds_left
from configurator.solver.tables.space import Cents, Mask
from configurator.solver.tables.tabulation import Tables

_PAIRS = 24_000  # joined at once
_DENSE = 0.3  # of the pairs; from there on a grid is quicker than a list of them
_SPARE_ROWS = 1000  # take as long as starting an evaluation afresh
_DIVE = 6_000  # combinations from which it pays to try the cheapest first
_CELLS = 160_000  # combinations times phases, evaluated at once


class Search:
    """What is being looked for among the valid combinations. This one wants them all, and does nothing with them."""

    ceiling = np.inf  # cents; nothing dearer can matter
    target: int | None = None  # a part whose candidates each need an answer, so that the others are split instead
    unjoined = 0  # how many of the last groups only ever count as ranges, for a search that wants no more than a bound
    least: Mapping[int, Cents] = {}  # for some parts' candidates: floors whose sum lies under any valid whole
    is_choosy = False  # whether `promising` drops so much that it should come before the dear checks
    first_block = _PAIRS  # a search that soon finds its ceiling starts with a smaller one

    def wanted(self, box: Box, floors: Sequence[Cents]) -> Box:
        """What can still matter, judged by each combination's least total cost alone."""
        return box

    def kin(self, group: Group) -> Indices | None:
        """A number for each combination, the same for those of which only the cheapest valid one matters."""
        return None

    def promising(self, values: Along, floor: Callable[[], Cents]) -> Any:
        """Which of a group's combinations can still matter, given their values against the other groups' ranges."""
        return True

    def visit(self, valid: Group, values: Along) -> None:
        """Take in valid combinations of all parts."""


def parts_of(tables: Tables, options: Collection[str] = ()) -> Parts:
    """Each part's candidates, told apart by these options and by those in the checks between parts."""
    told = tables.coupled.union(options)
    return Parts(tables.problem, [Candidates(tables.problem, space, told) for space in tables.spaces])


def combine(tables: Tables, parts: Parts, box: Box, search: Search, deadline: float) -> None:
    """Show `search` every valid combination in a box that it wants. The groups are joined in their order.

    A check on a part that the box lacks is left out.
    """
    joiner, stack = _Joiner(tables, parts, search, box), [tightened(tables, parts, box)]
    while stack:
        seconds_left(deadline)
        if all(map(len, box := joiner.refreshed(stack.pop()))):
            stack += reversed(list(joiner.step(box)))


def narrowed(tables: Tables, parts: Parts, box: Box) -> Box:
    """Each group without what fails a check for all that the others hold, or matches nothing in one of them."""
    joiner, box = _Joiner(tables, parts, Search(), box), list(box)
    for at in reversed(range(len(box))):
        if all(map(len, box)):
            box[at] = joiner.supported(box, at)
    return box


def sample(box: Box) -> Box:
    """A thin box, spread over the whole range of cost."""
    return [group[:: 1 + len(group) // (16 if at else 750)] for at, group in enumerate(box)]


class _Joiner:
    def __init__(self, tables: Tables, parts: Parts, search: Search, box: Box) -> None:
        self.tables, self.parts, self.search = tables, parts, search
        inside = {part for group in box for part in group.chosen}
        self.touched = {check.id: frozenset().union(*map(parts.touched, check.names)) for check in tables.coupling}
        self.depths = {check.id: tables.problem.depth(check.names) for check in tables.coupling}
        self.checks = [check for check in tables.coupling if self.touched[check.id] <= inside]
        self.checks.sort(key=lambda each: self.depths[each.id])  # the quick ones spare the others what they rule out
        self.bits = {check.id: np.uint64(1 << at if at < 64 else 0) for at, check in enumerate(tables.coupling)}
        self._spanning: dict[tuple[frozenset[int], frozenset[int]], list[Check]] = {}
        self.block = max(1, _CELLS // tables.problem.series_length)
        self.head = min(self.block, search.first_block)

    def affordable(self, box: Box) -> Box:
        if not all(map(len, box)):
            return box
        ceiling, floors = min(self.tables.budget, self.search.ceiling), self._floors(box)
        if ceiling < np.inf:
            kept = [floor <= ceiling for floor in floors]
            box = [group[each] for group, each in zip(box, kept, strict=True)]
            floors = [floor[each] for floor, each in zip(floors, kept, strict=True)]
        return self.search.wanted(box, floors) if all(map(len, box)) else box

    def refreshed(self, waiting: Box) -> Box:
        """What can still matter of a box. Where a group has lost much, its ranges may rule out more of the first."""
        box = self.affordable(waiting)
        if all(map(len, box)) and len(box[0]) > _SPARE_ROWS and not box[0].pending:
            halved = [now for now, then in zip(box[1:], waiting[1:], strict=True) if 2 * len(now) < len(then)]
            if checks := list(dict.fromkeys(check for each in halved for check in self._between(box[0], each))):
                box = self.affordable([self._in_blocks(box, 0, checks), *box[1:]])
        return box

    def step(self, box: Box) -> Iterator[Box]:
        """The boxes that take this one's place, in the order in which to search them."""
        first = box[0]
        if (
            len(first) > _DIVE
            and (kin := self.search.kin(first)) is not None
            and (early := _cheapest_of(kin, first)) is not None
        ):
            yield from ([piece, *box[1:]] for piece in (first[early], first[~early]))
        elif len(first) > self.head * 1.5:
            count, self.head = self.head, min(self.block, self.head * 2)
            yield from self._split(box, 0, count)
        elif first.pending:
            first = self._narrowed(box, 0, first.pending)
            yield [Group(first.chosen, first.cost, first.settled), *box[1:]]
        elif len(box) == 1 + self.search.unjoined:
            self.search.visit(first, Along(self.parts, [first]))
        elif keyed := matching(self.parts, self._between(first, box[1]), first, box[1]):
            if (total := int(keyed.counts.sum())) > _PAIRS and len(first) > 1:
                yield from self._split(box, 0, max(1, len(first) * _PAIRS // (2 * total)))
            else:
                yield [self._matched(keyed, first, box[1]), *box[2:]]
        elif len(first) * len(box[1]) <= _PAIRS:
            yield [self._joined(box), *box[2:]]
        else:
            yield from self._divided(box)

    def supported(self, box: Box, at: int) -> Group:
        group, others = box[at], [*box[:at], *box[at + 1 :]]
        for other in others:
            if len(group) and (keyed := matching(self.parts, self._between(group, other), group, other)):
                group = group[keyed.counts > 0]
        checks = [each for each in self.checks if self.touched[each.id] & group.chosen.keys()]
        return self._in_blocks([group, *others], 0, checks) if len(group) else group

    def _in_blocks(self, box: Box, at: int, checks: Sequence[Check]) -> Group:
        group, others = box[at], [*box[:at], *box[at + 1 :]]
        if len(group) <= 1.5 * self.block:
            return self._narrowed(box, at, checks)
        pieces = (group[start : start + self.block] for start in range(0, len(group), self.block))
        return Group.of([self._narrowed([each, *others], 0, checks) for each in pieces])

    def _divided(self, box: Box) -> Iterator[Box]:
        for at in (0, 1):
            own = self._between(box[0], box[1])
            if len(box[at]) <= 1.5 * self.block:
                box = self.affordable([*box[:at], self._narrowed(box, at, own), *box[at + 1 :]])
            if not all(map(len, box)):
                return
        sizes = len(box[0]), len(box[1])
        if sizes[0] * sizes[1] <= _PAIRS:
            yield box
            return
        # Splitting the smaller group tightens its ranges soonest, and the larger is narrowed against them at one go.
        at = min((0, 1), key=lambda at: (sizes[at] == 1, self.search.target in box[at].chosen, sizes[at]))
        yield from self._split(box, at, max(1, _PAIRS // sizes[1 - at], sizes[at] // 6))

    def _split(self, box: Box, at: int, count: int) -> Iterator[Box]:
        return ([*box[:at], piece, *box[at + 1 :]] for piece in box[at].split(count))

    def _narrowed(self, box: Box, at: int, checks: Sequence[Check]) -> Group:
        """A group without what cannot matter, and without what fails a check for all that the others hold."""
        group, others = box[at], [Along(self.parts, [each]) for place, each in enumerate(box) if place != at]
        values, rows = Along(self.parts, [group], others), np.arange(len(group))
        kept = np.ones(len(group), bool) & self.search.promising(values, lambda: self._floors(box)[at])
        if not (checks := self._open(checks, box)):
            return group[kept]
        settled, covered = group.settled.copy(), None
        for place, check in enumerate(checks):
            due = kept & (settled & (bit := self.bits[check.id]) == 0)
            if not (count := np.count_nonzero(due)):
                continue
            # Checks share their steps, so one evaluation serves for as long as it holds few needless rows.
            most = 2 * count + _SPARE_ROWS
            if len(rows) > most or (covered is not None and np.count_nonzero(due & covered) < count):
                later = np.bitwise_or.reduce([self.bits[each.id] for each in checks[place:]])
                covered = due | (kept & (settled & later != later))
                covered = covered if np.count_nonzero(covered) <= most else due
                rows = covered.nonzero()[0]
                values = Along(self.parts, [group[rows]], others)
            possible, sure = values.judged(check)
            where = slice(None) if covered is None else rows
            if not everywhere(possible):
                kept[where] &= possible
            if np.count_nonzero(sure):
                settled[where] |= sure * bit
        narrower = Group(group.chosen, group.cost, settled, group.pending)
        narrower.ranges = group.ranges
        return narrower[kept]

    def _open(self, checks: Sequence[Check], box: Box) -> list[Check]:
        """Without those that some group has settled for all its combinations."""
        settled = np.bitwise_or.reduce([np.bitwise_and.reduce(each.settled) for each in box])
        return [each for each in checks if not settled & self.bits[each.id]]

    def _joined(self, box: Box) -> Group:
        """The first two groups as one. A check goes over the whole grid if it is plain or most pairs need it."""
        first, second, *rest = box
        cost = np.add.outer(first.cost, second.cost)
        kept = cost <= min(self.tables.budget, self.search.ceiling) - sum(each.cost.min() for each in rest)
        grid = Along(self.parts, [first, second], [Along(self.parts, [each]) for each in rest])
        settled, pending = np.zeros(cost.shape, np.uint64), []
        for check in self._open(self._between(first, second), box):
            bit = self.bits[check.id]
            if self.depths[check.id] > 1:
                due = [np.count_nonzero(each.settled & bit == 0) / len(each) for each in (first, second)]
                is_dense = np.count_nonzero(kept) * due[0] * due[1] > _DENSE * kept.size
                if not is_dense or self.search.is_choosy or kept.size > 3 * self.block:
                    pending.append(check)
                    continue
            possible, sure = grid.judged(check)
            kept &= possible
            if rest and np.count_nonzero(sure):
                settled |= sure * bit
        rows, columns = kept.nonzero()
        both = first.paired(rows, second, columns, tuple(pending))
        both.settled |= settled[kept]
        return both

    def _matched(self, keyed: Matching, first: Group, second: Group) -> Group:
        rows, columns = keyed.pairs()
        pending = tuple(each for each in self._between(first, second) if each not in keyed.checks)
        return first.paired(rows, second, columns, pending)

    def _floors(self, box: Box) -> list[Cents]:
        """For each group's combinations, the least that the whole can cost."""
        floors = _with_the_others([group.cost for group in box])
        if least := self.search.least:
            known = [
                sum((least[at][group.chosen[at]] for at in least.keys() & group.chosen), 0 * group.cost)
                for group in box
            ]
            floors = list(map(np.maximum, floors, _with_the_others(known)))
        return floors

    def _between(self, first: Group, second: Group) -> list[Check]:
        """The checks that touch both."""
        key = frozenset(first.chosen), frozenset(second.chosen)
        if key not in self._spanning:
            self._spanning[key] = [each for each in self.checks if all(self.touched[each.id] & side for side in key)]
        return self._spanning[key]


def _cheapest_of(kin: Indices, group: Group) -> Mask | None:
    """The cheapest few of each kin, whose answers may spare the rest; None if they are most of the group."""
    order = np.argsort(kin * (group.cost.max() + 1) + group.cost)
    starts = np.flatnonzero(np.diff(kin[order], prepend=-1))
    if len(starts) * 2 > len(kin):
        return None
    sizes = np.diff(starts, append=len(kin))
    early = np.empty(len(kin), bool)
    early[order] = np.arange(len(kin)) - np.repeat(starts, sizes) < np.repeat(np.maximum(sizes // 6, 1), sizes)
    return early


def _with_the_others(costs: list[Cents]) -> list[Cents]:
    least = [each.min() for each in costs]
    return [each + (sum(least) - own) for each, own in zip(costs, least, strict=True)]
