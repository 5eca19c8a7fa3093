"""Requirements as briefly as people write them. The first answer must be one that they could order."""

import math

import pytest
from pytest import approx

from configurator import InputError, check, decode, solve
from configurator.report.terminal import render_result
from tests.support import case, example, statuses, values

G = 9.80665
SCREW = {"product": "ball_screw", "stroke": "500 mm", "mass": "100 kg", "motion": {"speed": "200 mm/s"}}
GUIDE = SCREW | {"product": "linear_guide"}


def first(requirement, **more):
    return solve(
        case(f"sound/{requirement}") if isinstance(requirement, str) else requirement, 1, **more
    ).configurations[0]


def checked(requirement, code="STU02505-4"):
    return check(requirement, code).configurations[0]


def test_a_block_spacing_means_two_blocks():
    assert first("mill-table").parts[1].options["blocks_per_rail"] == 2


def test_more_blocks_only_where_two_cannot_do():
    # MSA15A has a static rating of 18.9 kN, so 60 kN with a safety of 1.3 takes 4.1 blocks: three on each rail.
    guide = {"model": "MSA15A", "rail_spacing": "300 mm", "block_spacing": "200 mm"}
    result = solve(GUIDE | {"mass": None, "loads": [{"fz": "-60 kN"}], "life": "1 km", "guide": guide})
    [found] = result.configurations
    assert (found.parts[0].options["blocks_per_rail"], statuses(found)["guide.two_blocks"]) == (3, "warning")
    assert "guide.two_blocks" in result.attention[0]


def test_a_duty_table_gets_the_default_ramp():
    assert solve(case("sound/duty-shuttle"), fixes=False).status == "infeasible"
    assert values(first(case("sound/duty-shuttle", motor=None)))["screw.max_load"] == approx(1500 * 4 + 15 * G)


def test_motion_beside_a_duty_table_gives_the_ramp():
    assert values(first("duty-with-ramp"))["screw.max_load"] == approx(800 * 5 + 8 * G)


def test_a_signed_one_way_step_relieves_the_weight():
    assert values(first("drilling-head"))["screw.max_load"] == approx(450 * (G + 2.5))


def test_the_first_answer_lasts_with_its_preload():
    assert values(first(example("machining-table")))["screw.preloaded_life"] >= 25_000


def test_a_force_needs_a_brake_as_a_mass_does():
    found = first("force-lift")
    lead = found.parts[0].options["lead"] / 1000
    assert statuses(found)["motor.brake"] == "warning"
    assert values(found)["motor.back_drive_torque"] == approx(5000 * lead * 0.9 / (2 * math.pi))


def test_a_nut_without_preload_is_stiff_under_its_load():
    # STU02505-4: 45 kgf/µm at 0.3 of its 1724 kgf.
    found = values(checked(case("sound/force-lift"), "STUR02505T4DFC7-700-P0"))
    assert found["screw.nut_stiffness"] == approx(0.8 * 45 * G * (5000 / (0.3 * 1724 * G)) ** (1 / 3))


def test_a_counterweight_needs_no_brake():
    assert statuses(first("counterbalance"))["motor.brake"] == "pass"


@pytest.mark.parametrize(
    ("product", "speed", "shock", "factor"),
    [
        *(("ball_screw", *each) for each in [(15, False, 1.2), (60, False, 1.5), (61, False, 3), (10, True, 3)]),
        *(("linear_guide", *each) for each in [(61, False, 2), (121, False, 3.5), (10, True, 2), (121, True, 3.5)]),
        ("stage", 10, True, 2),
    ],
)
def test_the_load_factor_is_the_top_of_the_makers_table(product, speed, shock, factor):
    code, life = {
        "ball_screw": ("STU02505-4", "screw.life"),
        "linear_guide": ("MSA25A1SS", "guide.life"),
        "stage": ("KM3310A+600N", "guide.life"),
    }[product]
    requirement = SCREW | {"product": product, "shock": shock, "motion": {"speed": f"{speed} m/min"}}
    plain = values(checked(requirement | {"load_factor": 1}, code))[life]
    assert values(checked(requirement, code))[life] == approx(plain / factor**3)


def test_a_punch_press_is_sized_for_impact():
    press = case("sound/punch-press")
    assert values(first(press))["guide.life"] == values(first(press | {"load_factor": 2}))["guide.life"]


def test_without_a_life_a_guide_gets_the_usual_one_and_a_word_on_its_layout():
    result = solve(case("sound/no-life-given"))
    found = result.configurations[0]
    assert values(found)["guide.life_hours"] >= 10_000
    assert [each for each in ("one rail", "one block") if each not in " ".join(found.parts[0].notes)] == []
    assert not [each for each in result.assumptions if "one rail" in each]
    text = render_result(result, "metric")
    assert text.index("one rail") < text.index("Figures of #1")


def test_the_usual_life_follows_the_application():
    [usual] = [each for each in first(SCREW | {"application": "lathe"}).checks if each.rule == "screw.usual_life"]
    assert usual.limit == 20_000


def test_a_long_shaft_keeps_to_the_sag_limit():
    found = values(first("slow-and-long"))
    assert found["screw.sag"] <= found["screw.span"] / 1000


@pytest.mark.parametrize(("supports", "share", "length"), [(0, 1 / 185, 2000), (1, 5 / 384, 1000)])
def test_sag_is_that_of_a_beam(supports, share, length):
    part = {"diameter": "20 mm", "root_diameter": "17 mm", "lead": "5 mm", "dynamic_rating": "10 kN"}
    screw = {"part": part, "span": "2 m", "mounting": "fixed-supported", "intermediate_supports": supports}
    found = values(check(SCREW | {"screw": screw}).configurations[0])
    weight, inertia = 7.8e-6 * G * math.pi * 10**2, math.pi * 17**4 / 64
    assert found["screw.sag"] == approx(share * weight * length**4 / (21_000 * G * inertia), rel=0.003)
    assert found["screw.permissible_speed"] == approx((9.7 if supports else 15.1) * 17 / length**2 * 1e7)


def test_a_support_is_named_where_it_saves_much():
    saw = SCREW | {"stroke": "4 m", "mass": "25 kg", "motion": {"speed": "20 m/min"}, "accuracy": "0.5 mm"}
    assert "screw.intermediate_supports: 1" in solve(saw).attention[0]
    assert "intermediate supports" in first(saw | {"screw": {"intermediate_supports": 1}}).not_included


def test_an_everyday_rolled_screw_has_no_warning():
    found = checked(
        SCREW | {"stroke": "1000 mm", "mass": "20 kg", "motion": {"speed": "4 m/min"}}, "STUR01605T4DFC7-1200-P0"
    )
    assert set(statuses(found).values()) == {"pass"}


def test_a_warm_shaft_must_not_bow_between_two_fixed_ends():
    # 12.825 mm at the root: 3 K make 958 N. Half the Euler load is 20.3 · 12.825⁴ / span² · 1000 kgf.
    def status(span):
        screw = {"mounting": "fixed-fixed", "span": span}
        return statuses(checked(SCREW | {"mass": "1 kg", "screw": screw}, "STU01605-4"))["screw.thermal_compression"]

    assert (status("2300 mm"), status("2400 mm")) == ("pass", "warning")


def test_dust_gets_a_nut_with_wipers():
    found = first("dusty-router")
    assert statuses(found)["screw.environment"] == "pass"
    assert not found.parts[0].model.startswith(("BTH", "STK"))
    assert statuses(checked(SCREW | {"environment": "dust"}, "BTHR01605-3"))["screw.environment"] == "warning"


def test_a_machining_centre_gets_a_ground_preloaded_screw():
    found = first("machining-centre")
    assert (found.parts[0].options["process"], found.parts[0].options["grade"] <= "C4") == ("ground", True)
    assert values(found)["screw.preload_force"] > 0


def test_the_machine_may_be_named_at_the_top_or_under_guide():
    below = case("sound/machining-centre")
    machine = {key: below["guide"][key] for key in ("application", "environment")}
    above = below | machine | {"guide": {"rail_spacing": "300 mm", "block_spacing": "300 mm"}}
    assert first(above).parts == first(below).parts
    with pytest.raises(InputError, match="differs from environment"):
        solve(below | {"environment": "dust"})


def test_a_stage_gets_a_cover_and_a_grade():
    stage = SCREW | {"product": "stage", "mass": "5 kg", "environment": "dust", "application": "wafer prober"}
    assert {"cover": "cover", "grade": "P"}.items() <= first(stage).parts[0].options.items()


def test_a_finer_lead_is_shown_beside_a_coarse_one():
    result = solve(case("sound/servo-press"))
    [finer] = [each.configuration for each in result.worth_a_look if "torque" in each.gains]
    assert values(finer)["motor.peak_torque"] / values(result.configurations[0])["motor.peak_torque"] < 0.4


def test_a_motor_named_for_a_stage_is_checked_by_its_power():
    stage = case("sound/stage-small-motor")
    assert "motor.rms_torque" in solve(stage, fixes=False).conflict.rules
    [torque] = [each for each in checked(stage, "KM3310A+500N").checks if each.rule == "motor.rms_torque"]
    assert (torque.status, torque.limit) == ("fail", approx(50 / (3000 * math.pi / 30)))


def test_a_push_does_not_go_on_during_the_rest():
    found = first(case("sound/push-then-rest", makers=["PMI", "TOCO"]))
    assert (found.parts[0].options["lead"], values(found)["motor.rms_torque"]) == (6, approx(0.76, rel=0.03))
    assert "motor.brake" not in statuses(found)


def test_play_as_large_as_the_accuracy_is_a_warning():
    accurate = SCREW | {"accuracy": "0.08 mm"}
    assert statuses(checked(accurate, "STUR02505T4DFC5-700-P0"))["screw.play"] == "warning"  # 80 µm
    assert values(first(accurate))["screw.backlash"] < 80


@pytest.mark.parametrize(
    ("mounting", "ends"), [("fixed-supported", 23 + 53 + 16), ("fixed-fixed", 23 + 53 + 53), ("fixed-free", 23 + 53)]
)
def test_the_ends_are_those_of_real_support_units(mounting, ends):
    found = values(checked(SCREW | {"screw": {"mounting": mounting}}))
    assert found["screw.length"] == math.ceil((590 + ends) / 10) * 10  # 500 + 51 + 30, to the next 10 mm


@pytest.mark.parametrize(
    ("requirement", "code", "rule"),
    [
        (SCREW | {"screw": {"length": "620 mm"}}, "STU02505-4", "screw.end_allowance"),
        (SCREW | {"screw": {"max_length": "700 mm", "mounting": "fixed-fixed"}}, "STU02505-4", "screw.end_allowance"),
        (GUIDE | {"guide": {"rail_length": "590 mm"}}, "MSA25A1SS", "guide.overtravel"),
        (GUIDE | {"guide": {"max_length": "590 mm"}}, "MSA25A1SS", "guide.overtravel"),
    ],
)
def test_a_given_length_is_not_failed_for_our_allowances(requirement, code, rule):
    result = check(requirement, code)
    assert (result.status, statuses(result.configurations[0])[rule]) == ("pass", "warning")


@pytest.mark.parametrize("product", ["linear_guide", "stage"])
def test_an_overtravel_that_is_asked_for_binds(product):
    requirement = SCREW | {"product": product, "stroke": "400 mm", "mass": "5 kg"}
    name = f"{product.removeprefix('linear_')}.overtravel"
    assert values(first(requirement))[name] >= 10
    assert values(first(requirement | {"overtravel": "70 mm"}))[name] >= 70


def test_overtravel_lengthens_the_thread():
    assert values(checked(SCREW | {"overtravel": "50 mm"}, "25-5B1-FSWC"))["screw.thread_length"] == approx(
        values(checked(SCREW, "25-5B1-FSWC"))["screw.thread_length"] + 100
    )


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"shock": True, "load_factor": 1.5, "static_safety": 2}, "shock"),
        ({"motor": {"mass": "2 kg"}}, "motor.mass"),
        ({"motor": {"name": "ours"}}, "torque of ours"),
        ({"loads": [{"fx": "10 N", "at_rest": False}]}, "at_rest"),
        ({"drive": {"z": "10 mm"}}, "drive"),
        ({"product": "linear_guide", "guide": {"blocks_per_rail": 1, "block_spacing": "90 mm"}}, "block_spacing"),
        ({"product": "linear_guide", "guide": {"rails": 1, "rail_spacing": "90 mm"}}, "rail_spacing"),
        ({"product": "linear_guide", "static_safety": 3, "guide": {"machine": "general"}}, "guide.machine"),
    ],
)
def test_an_input_without_effect_is_said_first(changes, field):
    [said] = solve(SCREW | changes, 1).attention
    assert field in said


@pytest.mark.parametrize(
    ("code", "rule", "status"),
    [
        ("STUR04010T4DFC7-6000-P0", "screw.known_size", "pass"),
        ("STUR02506T4DFC7-700-P0", "screw.known_size", "warning"),
        ("STUR08020T4DFC7-1000-P0", "screw.known_size", "warning"),
        ("STUR02005T4DFC7-3000-P0", "screw.known_length", "pass"),
        ("STUR02005T4DFC7-3010-P0", "screw.known_length", "warning"),
        ("STUR01605T4DGC3-1000-P1", "screw.known_length", "pass"),  # HIWIN grinds 16 mm to 1000 mm in C3
        ("STUR01605T4DGC3-1010-P1", "screw.known_length", "warning"),
        ("STUR01605T4DGC7-1130-P1", "screw.known_length", "warning"),  # over TOCO's 70 diameters
        ("STS01605-3.8", "screw.plain_code", "warning"),
    ],
)
def test_what_is_known_to_be_made(code, rule, status):
    assert statuses(checked(SCREW, code))[rule] == status


def test_a_rolled_toco_screw_says_that_it_is_inferred():
    assert any("inferred from TBI" in note for note in decode("STUR02505T4DFC7-700-P0").notes)


def test_a_price_shows_that_a_size_is_made(tmp_path):
    (book := tmp_path / "book.csv").write_text("model,process,base,per_metre,currency\nSTU05010-4,rolled,300,100,EUR\n")
    result = solve(SCREW, prices=book)
    assert (result.attention, statuses(result.configurations[0])["screw.known_size"]) == ([], "pass")


def test_the_dust_wiper_is_an_option_with_limits():
    dusty = SCREW | {"makers": "PMI", "screw": {"wiper": "dust"}}
    found = first(dusty)
    assert (found.parts[0].order_code[-2:], statuses(found)["screw.wiper_length"]) == (" A", "warning")
    assert decode(found.parts[0].order_code).options["wiper"] == "dust"
    assert "screw.wiper_temperature" in solve(dusty | {"temperature": "61 °C"}, fixes=False).conflict.rules
    assert check(SCREW, "R25-5T3-RSIC-600-700-0.008 A").status == "fail"  # not among the nuts that take it
    assert "wiper" not in first(SCREW).parts[0].options


def test_hollow_cooling_is_an_option_with_limits():
    found = first(SCREW | {"screw": {"cooling": "hollow"}})
    assert {"process": "ground", "diameter": 40, "cooling": "hollow"}.items() <= found.parts[0].options.items()
    assert statuses(found)["screw.hollow_shaft"] == "warning"


def test_a_small_stepper_does_not_buy_its_margin_with_a_miniature_guide():
    lift = SCREW | {"product": "axis", "complete": True, "orientation": "vertical", "motor": {"type": "stepper"}}
    lift |= {"stroke": "200 mm", "mass": "18 kg", "motion": {"speed": "3 m/min"}}
    lift |= {"guide": {"rail_spacing": "120 mm", "block_spacing": "100 mm"}}
    assert first(lift).parts[1].options["size"] >= 15


@pytest.mark.parametrize(("mass", "status"), [("10 kg", "pass"), ("10.2 kg", "warning")])
def test_a_size_12_guide_is_advised_for_10_kg(mass, status):  # 0.07 · 12² = 10.08
    requirement = GUIDE | {"mass": mass, "guide": {"rail_spacing": "120 mm", "block_spacing": "100 mm"}}
    assert statuses(checked(requirement, "MGN12C"))["guide.miniature_load"] == status
