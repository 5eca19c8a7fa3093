"""Costs passed along the parts that must match, so that a part's floor counts what its partners cost at least."""

import numpy as np

from configurator.solver.combining.groups import Box, Group, Parts
from configurator.solver.combining.matching import Matching, matching
from configurator.solver.tables.tabulation import Tables


def tightened(tables: Tables, parts: Parts, box: Box) -> Box:
    """Each group gives the cost of its cheapest match to the earlier groups. A valid whole costs the same."""
    box = list(box)
    for later in reversed(range(len(box))):
        for earlier in reversed(range(later)):
            if keyed := _link(tables, parts, box[earlier], box[later]):
                box[earlier], box[later] = _shifted(keyed, box[earlier], box[later])
    return box


def led_by(tables: Tables, parts: Parts, box: Box, part: int) -> Box:
    """With a part first if it matches an earlier one, followed by the chain of matches up to the first group."""
    home = next(at for at, group in enumerate(box) if part in group.chosen)
    chain = [home]
    while 0 not in chain:
        linked = (at for at in range(home) if at not in chain)
        found = next((at for at in linked if any(_link(tables, parts, box[each], box[at]) for each in chain)), None)
        if found is None:
            return box
        chain.append(found)
    return [*(box[at] for at in chain), *(group for at, group in enumerate(box) if at not in chain)]


def _link(tables: Tables, parts: Parts, first: Group, second: Group) -> Matching | None:
    return matching(parts, tables.coupling, first, second) if len(first) and len(second) else None


def _shifted(keyed: Matching, first: Group, second: Group) -> tuple[Group, Group]:
    matched = keyed.counts > 0
    starts, places, which = np.unique(keyed.starts[matched], return_index=True, return_inverse=True)
    least, second_cost, wanted = np.zeros(len(starts)), second.cost.copy(), np.zeros(len(second), bool)
    for at, (start, count) in enumerate(zip(starts, keyed.counts[matched][places], strict=True)):
        members = keyed.order[start : start + count]
        least[at], wanted[members] = second.cost[members].min(), True
        second_cost[members] -= least[at]
    first = first[matched]
    return first.costing(first.cost + least[which]), second.costing(second_cost)[wanted]
