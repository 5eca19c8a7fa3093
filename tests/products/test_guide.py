"""The rules of linear guideways, against the makers' figures and plain arithmetic."""

from decimal import Decimal

import pytest
from numpy.testing import assert_allclose
from pytest import approx

from configurator import InputError, check, solve
from tests.support import example, failed, job_for, statuses, values

TABLE_SET = "MSA35LA2SSFC+R2520-20/20PII"
G = 9.80665


def with_guide(name, top=None, **keys):
    requirement = example(name, **(top or {}))
    return requirement | {"guide": requirement["guide"] | keys}


def centred(force, guide=None, **keys):
    """A steady force on the middle of the blocks."""
    base = {"product": "linear_guide", "stroke": "500 mm", "loads": [{"fz": f"{-force} N"}], "load_factor": 1}
    return base | {"guide": guide or {"blocks_per_rail": 1}} | keys


def checked(requirement, *codes):
    (configuration,) = check(requirement, *codes).configurations
    return configuration


def best(requirement):
    return solve(requirement, top=1).configurations[0]


def test_pmi_worked_example():
    result = check(example("guide-table"), TABLE_SET)
    found = values(result.configurations[0])
    assert result.status == "pass"
    assert found["guide.max_load"] == approx(8611.2, rel=0.002)
    assert found["guide.static_safety"] == approx(11.7, rel=0.002)
    assert found["guide.life"] == approx(56_231, rel=0.003)  # PMI takes g as 9.8
    means = [found[f"guide.block_{number}.mean_load"] for number in (1, 2, 3, 4)]
    assert means == approx([2700.7, 4077.2, 3187.7, 1872.6], rel=0.002)


def test_every_block_load_of_the_worked_example():
    job = job_for(with_guide("guide-table", model="MSA35LA"))
    model = job.problem.domains["guide.model"].tolist().index("MSA35LA")
    (view,) = job.views([dict.fromkeys(job.problem.book.options, 0) | {"guide.model": model}])
    steady = [2562.4, 3987.2, 3072.6, 1647.8]
    section_9_2 = [
        *([7186.4, 636.8, 1551.4, 6271.8], steady, [1344.1, 5528.5, 4613.9, 429.5]),
        *([2061.6, 8611.2, 7696.6, 2976.2], steady, [4103.7, 2768.9, 1854.3, 3189.1]),
    ]
    assert_allclose(view["guide.load"][:, [2, 3, 1, 0]], section_9_2, atol=3)


def test_one_block_carries_moments_through_its_ratings():
    result = check(example("miniature-slide"), "MR15MN")
    found = values(result.configurations[0])
    assert result.status == "pass"
    assert [found[f"guide.{name}"] for name in ("max_load", "mean_load", "life")] == approx(
        [352, 227, 273_600], rel=0.003
    )


@pytest.mark.parametrize(
    ("model", "life"),
    [("MSA25A", (28.1 / 5) ** 3 * 50), ("MSR25E", (29.6 / 5) ** (10 / 3) * 100), ("MR15WL", (6.725 / 5) ** 3 * 100)],
)
def test_each_series_has_its_own_rating_basis(model, life):
    assert values(checked(centred(5000), model))["guide.life"] == approx(life)


@pytest.mark.parametrize(("load", "carried"), [(2000, 2248 * (1 + 2000 / (2.83 * 2248)) ** 1.5), (7000, 7000)])
def test_preload_counts_below_lift_off(load, carried):
    # F1 is 8 % of 28.1 kN, 2248 N, and lifts off at 6362 N.
    found = values(checked(centred(load), "MSA25A1SSF1"))
    assert found["guide.preloaded_life"] == approx((28_100 / carried) ** 3 * 50)


def test_preload_alone_can_fail_the_life():
    assert failed(checked(centred(2000, life="100000 km"), "MSA25A1SSF1")) == {"guide.preloaded_life"}


@pytest.mark.parametrize(("model", "moment_load"), [("MSA25A", 42_400 * 10 / 2200), ("MR15MN", 5590 * 5 / 27)])
def test_blocks_in_contact_use_the_pair_rating_or_else_their_own(model, moment_load):
    requirement = centred(0, {"blocks_in_contact": True}, loads=[{"fz": "-100 N", "x": "100 mm"}])
    found = values(checked(requirement, model))
    assert found["guide.max_load"] == approx(50 + moment_load)


@pytest.mark.parametrize(
    ("guide", "model", "least"),
    [
        ({}, "MSA25A", 1.3),
        ({}, "MR15MN", 2),
        ({"shock": True}, "MSA25A", 3),
        ({"machine": "machine_tool", "shock": True}, "MSA25A", 7),
        ({"application": "lathe"}, "MSA25A", 1.5),
        ({"application": "lathe"}, "MR15MN", 3),
    ],
)
def test_static_safety_defaults_by_maker_and_machine(guide, model, least):
    checks = checked(centred(100, guide), model).checks
    assert next(each.limit for each in checks if each.rule == "guide.static_safety") == least


def moving(speed, acceleration="20 m/s2", **keys):
    return centred(10, motion={"speed": speed, "acceleration": acceleration}, stroke="900 mm", **keys)


@pytest.mark.parametrize(
    ("requirement", "code", "rule", "status"),
    [
        (centred(1900), "MR15MN", "guide.load_limit", "pass"),
        (centred(1910), "MR15MN", "guide.load_limit", "fail"),
        (moving("4 m/s"), "MR15MNSS1V1", "guide.speed", "fail"),
        (moving("4 m/s"), "MR15MNEE1V0", "guide.speed", "fail"),
        (moving("4 m/s"), "MR15MNEE1V1", "guide.speed", "pass"),
        (moving("4 m/s"), "MSA25A", "guide.speed", "unknown"),
        (moving("2 m/s", "260 m/s2"), "MR15MN", "guide.acceleration", "fail"),
        (centred(10, temperature="85 °C"), "MSA25A", "guide.temperature", "fail"),
        (centred(10, temperature="85 °C"), "ST12M-162/171x171", "guide.temperature", "pass"),
        (centred(10, temperature="-45 °C"), "MR15MN", "guide.cold", "fail"),
        (centred(10, temperature="-20 °C"), "MSA25A", "guide.cold", "unknown"),
        (centred(10, stroke="160 mm"), "MSA25A", "guide.short_stroke", "warning"),
        (centred(10, stroke="40 mm"), "ST7M-39/62x62", "guide.slide_stroke", "fail"),
        (centred(10, {"parallelism": "50 um"}), "MR15MN", "guide.parallelism", "unknown"),
        (centred(10, {"max_block_length": "94 mm"}), "MSA25A1DD", "guide.block_length", "pass"),  # 81.6 + 5.6
        (centred(10, {"max_block_length": "94 mm"}), "MSA25A1KK", "guide.block_length", "fail"),  # 81.6 + 12.6
        (centred(10, {"block_spacing": "100 mm"}), "MSA25A2SSFC", "guide.block_overlap", "pass"),
        (centred(10, {"block_spacing": "100 mm"}), "MSA25A2SSFC/SL", "guide.block_overlap", "fail"),  # 81.6 + 20
        (centred(10, {"rail_spacing": "60 mm"}), "MSA25A", "guide.rail_overlap", "fail"),
        (centred(10), "MSA25A1SSFC+R580-20/20N", "guide.travel", "fail"),  # 500 + 81.6
        (centred(10), "MSA25A1SSFC+R650-20/20N", "guide.hole_pattern", "fail"),
        (centred(10), "MSA25A1SSFC+R640-20/20NII", "guide.matched_rails", "warning"),
        (centred(10, {"environment": "dust"}), "MSA25A1UU", "guide.environment", "fail"),
        (centred(10, {"environment": "chips"}), "MSA25A1SS", "guide.environment", "fail"),
        (centred(10, {"environment": "chips"}), "MR15MNEE", "guide.environment", "pass"),
    ],
)
def test_limits(requirement, code, rule, status):
    assert statuses(checked(requirement, code))[rule] == status


@pytest.mark.parametrize(
    ("guide", "expected"),
    [
        ({}, {"length": 2360, "first_hole": 20, "grade": "N", "preload": "FC", "seal": "SS"}),  # 2286.6 needed
        ({"max_length": "2310 mm"}, {"length": 2307, "first_hole": 33.5, "last_hole": 33.5}),  # with 2 x 10 mm over
        ({"max_length": "2300 mm", "seal": "SS"}, {"length": 2287, "first_hole": 23.5, "last_hole": 23.5}),
        ({"rail_length": "2500 mm"}, {"length": 2500, "first_hole": 10}),
        ({"parallelism": "15 um"}, {"grade": "P"}),
        ({"parallelism": "14 um"}, {"grade": "SP"}),
        ({"application": "laser cutter"}, {"grade": "H"}),
        ({"environment": "spatter"}, {"seal": "ZZ", "cover": "CC"}),
        ({"lubricator": True}, {"lubricator": "SL"}),
        ({"block": "flange", "rail_type": "tapped"}, {"block": "LA", "rail_type": "tapped"}),
    ],
)
def test_options_follow_the_requirement(guide, expected):
    options = best(with_guide("guide-table", model="MSA35LA", **guide)).parts[0].options
    assert {key: options[key] for key in expected} == expected


def test_a_machining_centre_gets_grade_p_and_heavy_preload():
    for configuration in solve(with_guide("guide-table", application="machining center")).configurations:
        assert (configuration.parts[0].options["grade"], configuration.parts[0].options["preload"]) == ("P", "F1")


def test_the_number_of_blocks_is_chosen_where_it_is_open():
    # Two blocks carry 5 kN each and last 8,875 km; three last 29,954 km.
    requirement = centred(10_000, {"model": "MSA25A", "block_spacing": "150 mm"}, life="20000 km")
    assert best(requirement).parts[0].order_code == "MSA25A3SSFC+R940-20/20N"


def test_fitting_and_upkeep():
    found = values(checked(with_guide("guide-table", bed="cast iron"), TABLE_SET))
    assert found["guide.parallelism"] == 16
    assert found["guide.parallel_tolerance"] == 50
    assert found["guide.level_tolerance"] == approx(210 * 450 / 500)
    assert found["guide.bolt_torque"] == 20
    assert found["guide.relubrication_interval"] == approx(100 / (3 / 4.2 * 3.6))
    assert found["guide.mass"] == approx(4 * 2.11 + 2 * 2.52 * 6.6)
    layout = {"rail_spacing": "100 mm", "block_spacing": "80 mm"}
    found = values(checked(centred(10, layout), "MR12MNSS2V0"))
    tolerances = [found[f"guide.{name}_tolerance"] for name in ("level", "block_level", "parallel")]
    assert tolerances == approx([100 * 6e-4 * 1000, 80 * 13e-5 * 1000, 8])


def test_drive_force_counts_friction_seals_and_drag():
    requirement = centred(2000, drag="7 N")
    assert values(checked(requirement, "MSA25A1SS"))["guide.drive_force"] == approx(0.003 * 2000 + 4 + 7)
    assert values(checked(requirement | {"friction": 0.01}, "MSA25A1DD"))["guide.drive_force"] == approx(20 + 8 + 7)
    lift = centred(0, loads=[{"mass": "10 kg"}], orientation="vertical")
    assert values(checked(lift, "MSA25A1SS"))["guide.drive_force"] == approx((10 + 0.62) * G + 4)


def test_a_long_rail_is_jointed():
    configuration = best(centred(10, {"model": "MR15MN", "blocks_per_rail": 1}, stroke="1500 mm"))
    assert configuration.parts[0].order_code == "MR15MNSS1V0N-1590-15-15J"
    assert statuses(configuration)["guide.single_rail"] == "warning"
    assert any("795 + 795 mm" in note for note in configuration.parts[0].notes)


def test_a_rail_is_cut_shorter_to_stay_in_one_piece():
    # 3863 + 97 + 2 x 10 mm would take 4040 mm with standard ends.
    configuration = best(centred(10, {"model": "MSA30A", "blocks_per_rail": 1}, stroke="3863 mm"))
    assert configuration.parts[0].order_code == "MSA30A1SSFC+R3980-30/30N"


def test_a_stroke_slide_is_chosen_by_stroke_and_its_life_is_a_bound():
    configurations = solve(centred(100, {"series": "ST"}, stroke="150 mm")).configurations
    assert [each.parts[0].order_code for each in configurations] == ["ST12MV0N162/171x171T0"]
    assert statuses(configurations[0])["guide.slide_life"] == "warning"
    assert any("upper bound" in note for note in configurations[0].parts[0].notes)


def test_end_plates_on_a_plain_model_mean_the_reinforced_one():
    assert best(with_guide("miniature-slide", model="MR15MN", seal="EE")).parts[0].model == "MR15MNEE"


@pytest.mark.parametrize(
    ("supply", "lines"),
    [
        ("set", [("MSA35LA2SSFC+R2360-20/20NII", 6, "436.00")]),
        ("interchangeable", [("MSA35LASSFCN", 12, "100.00"), ("MSA35R2360-20/20N", 6, "236.00")]),
    ],
)
def test_a_price_book_prices_blocks_and_metres(tmp_path, supply, lines):
    book = tmp_path / "prices.csv"
    book.write_text("model,base,per_metre,currency\nMSA35LA,100,100,EUR\n")
    requirement = with_guide("guide-table", {"quantity": 3}, supply=supply)
    (configuration,) = solve(requirement, prices=book).configurations
    assert [(each.order_code, each.quantity, str(each.unit_price)) for each in configuration.parts] == lines
    assert configuration.cost.total == Decimal("2616.00")


def test_a_users_catalog_with_the_fewest_columns_competes(tmp_path):
    (tmp_path / "HG.csv").write_text("model,dynamic_rating,static_rating,block_length\nHG35,70,110,130\n")
    (tmp_path / "manifest.yaml").write_text(
        "{maker: X, kind: linear_guide, source: sheet, units: {length: mm, force: kN}, series: {HG: {table: HG.csv}},"
        " values: {rating_distance: 50 km}, options: [{preload: Z0, grade: C}]}"
    )
    (configuration,) = solve(example("guide-table", makers="X"), catalog=tmp_path).configurations
    assert values(configuration)["guide.life"] == approx((70_000 / (1.5 * 4077.2)) ** 3 * 50, rel=0.003)
    assert statuses(configuration)["guide.preloaded_life"] == "unknown"


def test_own_part():
    part = {"dynamic_rating": "50.48 kN", "static_rating": "100.6 kN", "rating_distance": "100 km"}
    configuration = checked(with_guide("guide-table", part=part))
    assert values(configuration)["guide.life"] == approx(56_231, rel=0.003)  # 63.6 kN / 1.26
    assert statuses(configuration)["guide.block_overlap"] == "unknown"
    assert configuration.cost.total is None


def test_own_part_without_the_moment_ratings_that_it_needs():
    result = check(with_guide("miniature-slide", part={"dynamic_rating": "9 kN", "static_rating": "9 kN"}))
    assert (result.status, statuses(result.configurations[0])["guide.life"]) == ("fail", "unknown")


@pytest.mark.parametrize(
    ("guide", "field", "message"),
    [
        ({"rails": 2}, "guide.rail_spacing", "is missing"),
        ({"blocks_per_rail": 2}, "guide.block_spacing", "blocks_in_contact"),
        ({"blocks_per_rail": 3, "blocks_in_contact": True}, "guide.blocks_in_contact", "two blocks"),
        ({"block_spacing": "90 mm", "blocks_in_contact": True}, "guide.block_spacing", "keep one"),
        ({"rails": 0}, "guide.rails", "too small"),
        ({"series": "MSD"}, "guide.series", "no ratings"),
        ({"model": "MSD12M"}, "guide.model", "no ratings"),
        ({"seal": "ZX"}, "guide.seal", "not in the catalog"),
        ({"application": "lathes"}, "guide.application", "did you mean lathe"),
        ({"part": {"rating_distance": "70 km"}}, "guide.part.rating_distance", "50 km or 100 km"),
        ({"part": {"size": 25}, "grade": "P"}, "guide.grade", "guide.part replaces"),
    ],
)
def test_bad_input(guide, field, message):
    with pytest.raises(InputError, match=message) as error:
        solve(centred(10, guide))
    assert error.value.field == field


def test_a_code_with_three_blocks_needs_their_spacing():
    with pytest.raises(InputError, match="centre distance"):
        check(example("miniature-slide"), "MR15MNSS3V0N")


@pytest.mark.parametrize(("offset", "is_unloaded"), [("0 mm", True), ("20 mm", False)])
def test_a_life_without_a_figure_says_that_the_blocks_carry_nothing(offset, is_unloaded):
    # A weight that hangs on the thrust line of a vertical axis is carried by the drive alone.
    first = best(centred(0, orientation="vertical", loads=[{"mass": "18 kg", "z": offset}]))
    assert any("none reaches the blocks" in each for each in first.parts[0].notes) == is_unloaded
    assert (values(first).get("guide.life") is None) == is_unloaded
