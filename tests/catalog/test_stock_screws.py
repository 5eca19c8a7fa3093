import pytest

from configurator import check, solve
from tests.support import failed, statuses, values

KGF = 9.80665


def lift(mass, **changes):
    """A mass that is raised and lowered without friction, so the thrust is its weight."""
    return {
        "product": "ball_screw",
        "orientation": "vertical",
        "stroke": "300 mm",
        "mass": f"{mass} kg",
        "friction": 0,
        "motion": {"speed": "100 mm/s", "accel_time": "0.1 s", "cycle_time": "10 s"},
        "load_factor": 1.2,
        "life": "10000 h",
    } | changes


def checked(requirement, code):
    return check(requirement, code).configurations[0]


def test_the_fixed_bearing_of_an_fa_screw_is_checked():
    # 15 x 10: bearing C = 592 kgf and C0 = 304 kgf. Each ramp is 5 mm at 1 m/s², two with gravity and two against.
    mean = 50 * ((580 * KGF**3 + 10 * (KGF + 1) ** 3 + 10 * (KGF - 1) ** 3) / 600) ** (1 / 3)
    turns_an_hour = 600 / 10 * 360
    results = {each.rule: each for each in checked(lift(50), "BL015100500+A000").checks}
    assert results["screw.bearing_life"].value == pytest.approx((592 * KGF / (1.2 * mean)) ** 3 * 1e6 / turns_an_hour)
    assert results["screw.bearing_static_safety"].value == pytest.approx(304 * KGF / (50 * (KGF + 1)))


def test_the_bearing_fails_before_the_nut():
    # 100 kg: the nut lasts (840 / 120)³ / 0.0216 = 15,900 h, and the bearing (592 / 120)³ / 0.0216 = 5,560 h.
    assert failed(checked(lift(100), "BL015100500+A000")) == {"screw.bearing_life"}
    # 150 kg: the peak is 165 kgf, so the nut's static safety is 9.7 and the bearing's 1.84.
    assert failed(checked(lift(150, life="100 h"), "BL015100500+A000")) == {"screw.bearing_static_safety"}


def test_an_fa_screw_has_a_top_speed_in_place_of_dn():
    # 450 mm/s on a 5 mm lead is 5400 rpm.
    found = checked(lift(5, motion={"speed": "450 mm/s", "accel_time": "0.1 s"}), "BL020050600+A000")
    assert statuses(found)["screw.speed_limit"] == "fail"
    assert "screw.dn" not in statuses(found)


def test_solve_takes_the_shortest_stock_length_that_holds_the_stroke():
    # 15 x 10 has a 47 mm nut and 440, 940 or 1390 mm of thread.
    screw = {"series": "FA", "diameter": "15 mm", "lead": "10 mm"}
    for stroke, model in (("393 mm", "BL015100500+A000"), ("394 mm", "BL015101000+A000")):
        found = solve(lift(20, stroke=stroke, screw=screw), top=1).configurations[0]
        assert found.parts[0].order_code == model
        assert found.parts[0].options["mounting"] == "fixed-supported"
        assert "support units" not in found.not_included


def test_an_fsm_screw_keeps_its_printed_lengths_and_has_no_bearings():
    found = checked(lift(2, stroke="60 mm"), "FSM1002-C3-1R-0218")
    assert (values(found)["screw.length"], values(found)["screw.thread_length"]) == (218, 160)
    assert values(found)["screw.lead_error"] == 12
    assert "screw.bearing_life" not in statuses(found)
    assert statuses(found)["screw.travel"] == "unknown"  # PMI's nut length is lost
    assert "screw.thread" in failed(checked(lift(2, stroke="170 mm"), "FSM1002-C3-1R-0218"))
