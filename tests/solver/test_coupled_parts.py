"""Every search against exhaustive enumeration, on three to five parts that constrain one another."""

import random

import pytest

from benchmarks.coupled import FIGURES, coupled_problem
from benchmarks.enumeration import differences
from configurator.solver.combining import joining
from configurator.solver.feasibility.conflicts import is_feasible


@pytest.mark.parametrize("parts", [3, 4, 5])
@pytest.mark.parametrize("block", [None, 40])
def test_every_search_equals_exhaustive_enumeration(monkeypatch, parts, block):
    if block:  # so small that these catalogs are split and narrowed by ranges, as the real ones are
        monkeypatch.setattr(joining, "_PAIRS", block)
        monkeypatch.setattr(joining, "_DIVE", block // 3)
        monkeypatch.setattr(joining, "_CELLS", 3 * block)
        monkeypatch.setattr(joining, "_SPARE_ROWS", 2)
    feasible = []
    for seed in range(24):
        rng = random.Random(f"{seed} {parts} {block}")
        problem = coupled_problem(rng, parts)
        assert differences(problem, FIGURES, rng.choice([1, 3, 10, 40]), rng)[0] == [], seed
        feasible.append(is_feasible(problem))
    assert any(feasible)
    assert not all(feasible)
