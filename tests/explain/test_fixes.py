"""Fixes are those that an engineer would try: the design before the job, each the least, and each with its cost."""

import random

import pytest

from benchmarks.requirements import demanding
from configurator import Requirement, solve
from configurator.products.loading import changed
from configurator.solver.feasibility.conflicts import is_feasible
from tests.support import case, example, job_for


def fixes_of(requirement):
    return {fix.field: fix for fix in solve(requirement).conflict.fixes}


def after(requirement, changes):
    return changed(Requirement(**requirement), changes)


def test_a_ramp_that_we_guessed_is_lengthened_first():
    fixes = fixes_of(case("sound/guessed-ramp"))
    first = next(iter(fixes.values()))
    # A 10 mm lead at 1.5 N·m pushes 848 N. Less 59 N of friction, 600 kg reach 1/3 m/s in 0.25 s at best.
    assert (first.field, first.alters) == ("motion.accel_time", "default")
    assert 0.25 < float(first.value.split()[0]) < 0.3
    assert "stroke" not in fixes


def test_a_rolling_moment_gets_a_second_rail():
    fixes = fixes_of(case("sound/needs-second-rail"))
    assert list(fixes) == ["guide.rails", "guide.max_height"]
    assert (fixes["guide.rails"].value, list(fixes["guide.rails"].also)) == (2, ["guide.rail_spacing"])


def test_gearing_comes_before_a_far_larger_motor():
    fixes = fixes_of(case("sound/needs-gearing"))
    assert list(fixes) == ["motor.gear_ratio", "motor.rated_torque"]
    assert fixes["motor.gear_ratio"].value == 5  # the motor is 3.5 times too small, so 3 will not do


def test_a_stroke_longer_than_the_span_is_that_alone():
    conflict = solve(case("sound/stroke-over-span")).conflict
    assert set(conflict.rules) <= {"screw.travel", "screw.thread"}
    assert set(conflict.fields) == {"stroke", "screw.span"}
    assert [fix.text for fix in conflict.fixes] == ["screw.span at least 1600 mm", "stroke at most 1100 mm"]


def test_a_force_with_a_sign_is_limited_in_size():
    weak = case("sound/push-then-rest", screw={"lead": "10 mm"})  # 3000 N on a 10 mm lead take 5.3 N·m, of 3.8
    fix = fixes_of(weak | {"motion": weak["motion"] | {"cycle_time": "60 s"}})["loads.1.fx"]
    size = -int(fix.value.split()[0])
    assert 1900 <= size <= 2149  # 3.8 N·m · 2π · 0.9 / 10 mm
    assert fix.text == f"loads.1.fx at most {size} N in size"


def test_a_whirling_shaft_is_supported_or_held_still():
    fixes = fixes_of(example("too-long-too-fast"))
    assert fixes["screw.rotating"].value == "nut"
    assert next(iter(fixes)) == "screw.intermediate_supports"
    assert "motion.speed" not in fixes  # it would leave less than a third of the speed


def test_a_brake_is_offered_before_its_rule_is_given_up():
    lift = case("sound/force-lift", enforce="motor.brake")
    assert [(fix.field, fix.value) for fix in solve(lift).conflict.fixes][:1] == [("motor.brake", True)]


def test_a_stepper_gets_a_higher_supply():
    windings = {"holding_torque": "3 N·m", "current": "4 A", "resistance": "0.6 Ω", "inductance": "3 mH"}
    asked = example("transfer-axis", motor=windings, screw={"lead": "10 mm"})
    asked |= {"motion": {"speed": "7 m/min", "accel_time": "0.3 s"}}
    fix = fixes_of(asked)["motor.supply_voltage"]
    assert fix.alters == "default"
    assert solve(after(asked, {fix.field: fix.value})).status == "optimal"


def test_most_of_the_job_is_taken_only_where_nothing_else_works():
    heavy = {"product": "stage", "stroke": "300 mm", "mass": "50000 kg", "motion": {"speed": "6 m/min"}}
    [fix] = solve(heavy).conflict.fixes
    assert fix.field == "mass"
    assert float(fix.value.split()[0]) < 25000


def test_two_conflicts_get_a_modest_change_each():
    tight = example("transfer-axis", accuracy="0.005 mm", temperature="120 °C")
    [fix] = solve(tight).conflict.fixes
    assert {fix.field, *fix.also} == {"accuracy", "temperature"}


@pytest.mark.parametrize(("product", "seed"), [("ball_screw", 0), ("linear_guide", 0), ("stage", 0), ("axis", 5)])
def test_each_fix_is_the_least_and_costs_what_solve_says(product, seed):
    requirement = demanding(product, random.Random(seed))
    fixes = solve(requirement).conflict.fixes
    assert fixes
    assert [fix.alters for fix in fixes] == sorted(
        (fix.alters for fix in fixes), key=["default", "design", "job"].index
    )
    for fix in fixes:
        result = solve(after(requirement, {fix.field: fix.value, **fix.also}), 1, worth_a_look=False)
        assert (fix.cost, fix.attention) == (result.configurations[0].cost, result.attention)
        if not fix.also and " at " in fix.text:
            number, unit = fix.value.split()
            digit = 10 ** (int(f"{float(number):e}".split("e")[1]) - 1)
            nearer = float(number) + (digit if "at most" in fix.text else -digit)
            assert not is_feasible(job_for(after(requirement, {fix.field: f"{nearer:g} {unit}"})).problem), fix


def test_a_clash_in_the_drive_is_not_blamed_on_the_guides():
    requirement = example("router-axis", motor={"max_speed": "3000 rpm", "peak_torque": "0.03 N·m"})
    fixes = fixes_of(requirement)
    assert "motor.peak_torque" in fixes
    assert not any(field.startswith("guide.") for field in fixes)
