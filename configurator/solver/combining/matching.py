"""Two groups joined through checks that say two figures are equal, without trying every pair."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations
from typing import Any

import numpy as np

from configurator.rulebook.book import Check
from configurator.rulebook.evaluation import Indices
from configurator.solver.combining.groups import Group, Parts

_MOST_KEYS = 100_000


@dataclass(frozen=True)
class Matching:
    """Each combination of the first group matches `counts` of the second, from `starts` on in `order`."""

    checks: list[Check]
    order: Indices
    starts: Indices
    counts: Indices

    def pairs(self) -> tuple[Indices, Indices]:
        firsts = np.repeat(np.arange(len(self.counts)), self.counts)
        offsets = np.repeat(self.starts - (np.cumsum(self.counts) - self.counts), self.counts)
        return firsts, self.order[offsets + np.arange(len(firsts))]


def matching(parts: Parts, checks: Sequence[Check], first: Group, second: Group) -> Matching | None:
    """None unless a check reads `a == b`, with a known figure of a part of each group."""
    used: list[Check] = []
    keys: list[Any] = [0, 0]
    for check in checks:
        codes = parts.codes(check)
        for a, b in permutations(codes, 2):
            if a in first.chosen and b in second.chosen:
                count = 1 + max(each.max() for each in codes.values())
                keys = [keys[0] * count + codes[a][first.chosen[a]], keys[1] * count + codes[b][second.chosen[b]]]
                used.append(check)
    if not used:
        return None
    if (size := 1 + max(each.max() for each in keys)) > _MOST_KEYS:
        labels, dense = np.unique(np.concatenate(keys), return_inverse=True)
        size, keys = len(labels), np.split(dense, [len(first)])
    counts = np.bincount(keys[1], minlength=size)
    return Matching(used, np.argsort(keys[1], kind="stable"), (np.cumsum(counts) - counts)[keys[0]], counts[keys[0]])
