"""The solver against exhaustive enumeration, on seeded small catalogs."""

import random
from dataclasses import replace

import numpy as np
import pytest

from benchmarks.requirements import varied
from configurator import check, solve
from configurator.solver.ranking import ceilings, model, window
from configurator.solver.ranking.cheapest import rank
from configurator.solver.tables.tabulation import tabulate
from tests.support import SmallCatalog, example, exhaustive_ranking, job_for, mid_sized, tricky


@pytest.mark.parametrize(("product", "size", "runs"), [("ball_screw", 60, 40), ("axis", 14, 30)])
def test_the_ranking_equals_exhaustive_enumeration(product, size, runs):
    lengths = []
    for seed in range(runs):
        rng = random.Random(seed)
        problem = job_for(tricky(product, rng), SmallCatalog(rng, size, mid_sized)).problem
        top = rng.choice([1, 3, 12])
        ranking = rank(problem, top)
        assert (ranking.proven, ranking.answers) == (True, exhaustive_ranking(problem, top)), seed
        lengths.append(len(ranking.answers))
    assert {1, 3, 12} < set(lengths)


@pytest.mark.parametrize("product", ["ball_screw", "axis"])
def test_every_answer_passes_check_by_its_own_order_codes(product):
    count = 0
    for seed in range(12):
        requirement = varied(product, random.Random(seed))
        for found in solve(requirement, top=3).configurations:
            result = check(requirement, *(part.order_code for part in found.parts if part.kind != "motor"))
            [again] = result.configurations
            assert (result.status, again.cost) == ("pass", found.cost), (seed, found.parts)
            assert [part.order_code for part in again.parts] == [part.order_code for part in found.parts]
            count += 1
    assert count > 15


def test_a_tighter_requirement_never_gets_cheaper():
    tighter = [{"life": "60000 h"}, {"accuracy": "0.015 mm"}, {"static_safety": 30}, {"reliability": 99}]
    tighter += [{"lost_motion": "0.008 mm"}, {"makers": "PMI"}, {"backlash": "0 mm"}]
    dearer = 0
    for seed in range(10):
        rng = random.Random(seed)
        requirement, cost = varied("ball_screw", rng), 0
        for change in [{}, *rng.sample(tighter, 4)]:
            requirement |= change
            answers = rank((job := job_for(requirement)).problem, 1).answers
            before, cost = cost, job.configurations(answers)[0].cost.total if answers else float("inf")
            assert cost >= before, (seed, change)
            dearer += bool(change) and cost > before
    assert dearer >= 10


def test_the_window_widens_until_the_answers_are_proven(monkeypatch):
    ceilings = []

    def from_one(tables, size):
        for ceiling, spaces in window.windows(tables, 1):
            ceilings.append(ceiling)
            yield ceiling, spaces

    problem = job_for(example("transfer-axis")).problem
    expected = rank(problem, 10).answers
    monkeypatch.setattr("configurator.solver.ranking.cheapest.windows", from_one)
    assert rank(problem, 10).answers == expected
    assert len(ceilings) >= 3


def test_objectives_too_large_to_pack_are_solved_in_turn(monkeypatch):
    rng = random.Random(1)
    problem = job_for(example("transfer-axis"), SmallCatalog(rng, 300)).problem
    monkeypatch.setattr(model, "_LARGEST_OBJECTIVE", 8)
    assert rank(problem, 6).answers == exhaustive_ranking(problem, 6) != []


def test_equal_costs_go_to_the_earlier_row_and_option():
    problem = job_for(example("transfer-axis"), SmallCatalog(random.Random(2), 300)).problem
    flat = {
        name: np.zeros_like(table)
        for name, table in problem.data.items()
        if name.endswith(("_price", "_surcharge")) and table is not None
    }
    problem = replace(problem, data={**problem.data, **flat})
    answers = rank(problem, 5).answers
    assert answers == exhaustive_ranking(problem, 5)
    assert [each["screw.model"] for each in answers] == sorted({each["screw.model"] for each in answers})


def test_cp_sat_makes_the_choice(monkeypatch):
    """With its objective turned round, the answer changes; so nothing before it has already chosen."""
    problem = job_for(example("transfer-axis")).problem
    cheapest = rank(problem, 1).answers
    monkeypatch.setattr(model.cp_model.CpModel, "minimize", model.cp_model.CpModel.maximize)
    assert rank(problem, 1).answers[0]["screw.model"] != cheapest[0]["screw.model"]


def test_an_answer_that_breaks_a_rule_is_never_returned():
    job = job_for(example("transfer-axis"))
    [answer] = rank(job.problem, 1).answers
    with pytest.raises(RuntimeError, match="re-check"):
        job.configurations([{**answer, "screw.model": 0}])


def test_running_out_of_time_is_a_timeout_and_never_infeasible():
    assert solve(example("transfer-axis"), time_limit=1e-9).status == "timeout"


def test_a_timeout_keeps_the_best_found(monkeypatch):
    whole, best, calls = solve(example("transfer-axis")), model.Model.best, iter(range(100))
    monkeypatch.setattr(model.Model, "best", lambda self, deadline: best(self, deadline if next(calls) < 2 else 0))
    result = solve(example("transfer-axis"))
    assert (result.status, result.configurations, result.conflict) == ("timeout", whole.configurations[:2], None)


@pytest.mark.parametrize("product", ["ball_screw", "axis"])
def test_a_ceiling_from_a_sample_loses_no_answer(monkeypatch, product):
    monkeypatch.setattr(ceilings, "_MANY", 3)
    monkeypatch.setattr(ceilings, "_SAMPLE", 6)
    bounded = 0
    for seed in range(10):
        rng = random.Random(seed)
        problem = job_for(
            tricky(product, rng), SmallCatalog(rng, {"ball_screw": 30, "linear_guide": 6}, mid_sized)
        ).problem
        assert rank(problem, 2).answers == exhaustive_ranking(problem, 2), seed
        bounded += ceilings.Ceilings(problem).holding(2).budget < tabulate(problem).budget
    assert bounded
