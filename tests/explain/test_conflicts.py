"""A conflict is minimal, and every fix works and is the smallest."""

import random
from dataclasses import replace

import pytest

from benchmarks.requirements import demanding
from configurator import Requirement, solve
from configurator.explain.levers import Lever
from configurator.products.loading import changed
from configurator.report.terminal import render_result
from configurator.rulebook.evaluation import Evaluation
from configurator.solver.ranking.cheapest import rank
from tests.support import SmallCatalog, every_valid, example, job_for, mid_sized, tricky

ACCESSORIES = {
    "pin.screw.hand",
    "guide.extra_lubricator",
    *(f"pin.guide.{each}" for each in ("rail_type", "cover", "supply", "seal")),
}


def has_witness(problem):
    """Whether the solver names a configuration that plain evaluation finds valid."""
    answers = rank(problem, 1).answers
    return bool(answers) and Evaluation.of(problem, answers).allowed_by(problem.constraints).all()


def stands_alone(row):
    """THK's codes of guideways name columns that only some of its rows have, so a small sample of those cannot load."""
    return mid_sized(row) and (row.manifest.file.maker, row.manifest.kind.name) != ("THK", "linear_guide")


def with_fix(requirement, fix):
    return changed(Requirement(**requirement), {fix.field: fix.value, **fix.also})


def test_too_long_too_fast():
    requirement = example("too-long-too-fast", makers=["PMI", "TOCO"])
    requirement["motion"] |= {"speed": "20 m/min"}
    result = solve(requirement)
    assert (result.status, result.configurations) == ("infeasible", [])
    assert set(result.conflict.rules) == {"screw.critical_speed", "motor.speed", "screw.nut_diameter", "pin.makers"}
    assert {"motion.speed", "stroke", "motor.max_speed", "screw.max_nut_diameter"} <= set(result.conflict.fields)
    fixes = {fix.field: fix.value for fix in result.conflict.fixes}
    # The best nut within 50 mm is STS03232: 15.1 · (31 - 3.969) / 3163.5² · 1e7 = 407.9 rpm on a 32 mm lead.
    assert fixes["motion.speed"] == "13 m/min"
    assert solve(changed(Requirement(**requirement), {"motion.speed": "14 m/min"})).status == "infeasible"
    assert all(solve(with_fix(requirement, fix)).status == "optimal" for fix in result.conflict.fixes)


@pytest.mark.parametrize(
    ("product", "size", "runs"), [("ball_screw", 25, 20), ("linear_guide", 6, 10), ("stage", 6, 8), ("axis", 8, 8)]
)
def test_conflicts_are_minimal_and_fixes_work(product, size, runs):
    conflicts = fixes = 0
    for seed in range(runs):
        rng = random.Random(seed)
        requirement, catalog = tricky(product, rng, demanding), SmallCatalog(rng, size, stands_alone)
        if (conflict := solve(requirement, catalog=catalog).conflict) is None:
            continue
        conflicts += 1
        problem = job_for(requirement, catalog).problem
        settled = {check.id for check in problem.constraints if check.role == "exists"}
        # Enumerating a whole axis with every accessory would take minutes, so the accessories stay pinned there.
        pinned = ACCESSORIES if product == "axis" else set()
        assert not every_valid(replace(problem, only=settled | pinned | set(conflict.rules)), 1), seed
        for rule in conflict.rules:
            assert has_witness(replace(problem, only=settled | set(conflict.rules) - {rule})), (seed, rule)
        for fix in conflict.fixes:
            assert has_witness(job_for(with_fix(requirement, fix), catalog).problem), (seed, fix)
            fixes += 1
    assert conflicts >= 3
    assert fixes >= 3


def test_a_pin_is_fixed_by_the_value_that_works():
    screw = {"mounting": "fixed-supported", "span": "1150 mm", "model": "25-20A1-FSWE"}
    conflict = solve(example("transfer-axis", screw=screw)).conflict
    assert set(conflict.rules) == {"pin.screw.model", "pin.screw.mounting", "screw.critical_speed"}
    fixes = {fix.field: fix.value for fix in conflict.fixes}
    # 2425 rpm on a 20 mm lead is 48.5 m/min, and the span may be 1150 · sqrt(2425 / 2500) = 1133 mm.
    assert (fixes["screw.mounting"], fixes["motion.speed"], fixes["screw.span"]) == (
        "fixed-fixed",
        "48 m/min",
        "1100 mm",
    )


def test_a_fix_keeps_the_users_unit():
    requirement = example("too-long-too-fast", motion={"speed": "800 ipm", "accel_time": "0.3 s"})
    requirement["makers"] = ["PMI", "TOCO"]
    assert "motion.speed at most 510 ipm" in [fix.text for fix in solve(requirement).conflict.fixes]  # 12.98 m/min


def test_the_users_limits_are_blamed_before_the_physics():
    requirement = example("too-long-too-fast", accuracy="0.001 mm")
    assert solve(requirement).conflict.rules == ["screw.lead_accuracy"]


def test_where_no_single_change_works_the_smallest_combination_is_given():
    requirement = example("transfer-axis", accuracy="0.0001 mm", temperature="150 °C")
    [fix] = solve(requirement).conflict.fixes
    # Grade C0 holds ±9 µm over 1250 mm of thread.
    assert {fix.field: fix.value, **fix.also} == {"accuracy": "0.009 mm", "temperature": "100 °C"}


def test_valid_but_unpriced_parts_are_named_as_that(tmp_path):
    book = tmp_path / "book.csv"
    book.write_text("model,base,per_metre,currency\nSTK00401,10,10,EUR\n")
    result = solve(example("transfer-axis"), prices=book)
    assert result.conflict.rules == ["screw.priced"]
    assert result.conflict.message.startswith("Valid parts exist, but the price book prices none of them.")
    assert "no valid part has a price" in render_result(result, "metric").splitlines()[0]


def test_a_part_without_a_price_keeps_to_no_budget():
    part = {"diameter": "25 mm", "root_diameter": "21 mm", "lead": "10 mm", "dynamic_rating": "30 kN"}
    own = {"product": "ball_screw", "stroke": "500 mm", "mass": "50 kg", "motion": {"speed": "100 mm/s"}}
    own |= {"screw": {"part": part | {"static_rating": "60 kN"}}}
    assert solve(own).status == "optimal"
    result = solve(own | {"budget": 100_000})
    assert result.conflict.rules == ["budget"]
    assert [(fix.field, fix.value) for fix in result.conflict.fixes] == [("budget", None)]
    assert any("Your own part has no price" in each for each in result.assumptions)


def test_why_not_names_the_rule_or_the_extra_cost():
    requirement = example("transfer-axis")
    assert "screw.critical_speed" in solve(requirement, why_not="25-20A1-FSWE").why_not.rules
    first, _, third = solve(requirement, top=3).configurations
    why = solve(requirement, top=1, why_not=third.parts[0].model).why_not
    assert (why.valid, why.extra_cost, why.configuration) == (True, third.cost.total - first.cost.total, third)


def test_a_lever_steps_through_two_digit_numbers():
    assert [Lever("a", 9.85, "mm", True).at(step) for step in (1, 2, 3)] == ["9.9 mm", "10 mm", "11 mm"]
    assert [Lever("a", -1100, "N", False).at(step) for step in (1, 2)] == ["-1000 N", "-990 N"]
    assert Lever("a", 2, "", False).at(90) == 0.2


def test_a_budget_is_judged_among_the_priced_parts(tmp_path):
    book = tmp_path / "book.csv"
    book.write_text("model,base,per_metre,currency\nSTY02525-3.6,100,50,EUR\n")
    conflict = solve(example("transfer-axis", budget=100), prices=book).conflict
    assert conflict.rules == ["budget"]
    assert conflict.fixes[0].text == "budget at least 170"  # 100 + 50 · 1.22


def test_a_span_too_short_is_lengthened_and_a_limit_that_is_never_known_is_given_up():
    short = solve(example("transfer-axis", screw={"span": "200 mm"})).conflict
    assert "screw.span at least 1100 mm" in [fix.text for fix in short.fixes]
    assert [fix.text for fix in solve(example("inspection-stage", lost_motion="20 µm")).conflict.fixes] == [
        "leave out lost_motion"
    ]
