from pathlib import Path

import numpy as np
import pytest
import yaml

from configurator.catalog.library import Catalog
from configurator.mechanics import motor
from configurator.parts.motor.columns import CATALOG
from configurator.rulebook.interval import Interval

FESTO = yaml.safe_load((Path(__file__).parents[1] / "cases/curves/festo-emms-st.yaml").read_text(encoding="utf-8"))


def published(name, speeds, voltage=48):
    """Straight between Festo's points, and 0 after them. The speed axis scales with the supply."""
    return np.interp(speeds * 48 / voltage, FESTO[name]["speeds"], FESTO[name]["torques"], right=0)


def test_the_fit_is_within_a_fifth_of_the_holding_torque_at_every_point():
    errors = np.concatenate(
        [
            motor.fitted_pull_out(np.array(each["speeds"]), **each["motor"], voltage=48)
            - np.array(each["torques"]) / each["motor"]["holding"]
            for each in FESTO.values()
        ]
    )
    assert len(errors) == 60
    assert np.sqrt(np.mean(errors**2)) < 0.095
    assert np.abs(errors).max() < 0.21


@pytest.mark.parametrize("name", FESTO)
def test_the_pull_out_torque_stays_under_the_published_curve(name):
    speeds = np.arange(motor.STEPPER_TOP_SPEED + 1)
    torques = motor.pull_out_torque(speeds, **FESTO[name]["motor"], voltage=48)
    assert (torques <= published(name, speeds)).all()
    assert torques.min() >= 0
    assert torques[100] == pytest.approx(0.78 * FESTO[name]["motor"]["holding"])


def cautious_torque(speed, holding):
    top, stall = motor.cautious_stepper_line(holding)
    return motor.falling_torque(speed, top, 0.0, stall, 0.0)


@pytest.mark.parametrize("name", FESTO)
def test_holding_torque_alone_stays_under_the_curve_on_a_weaker_supply(name):
    speeds, holding = np.arange(6000.0), FESTO[name]["motor"]["holding"]
    weaker = published(name, speeds, 24 if holding <= 2.5 else 45)
    assert (cautious_torque(speeds, holding) <= weaker).all()


def test_a_large_stepper_is_of_use_only_when_slow():
    assert cautious_torque(300, 12) > 2
    assert cautious_torque(-1000, 12) == 0


def test_a_finer_step_acts_as_twice_the_inductance():
    assert motor.pull_out_torque(400, 1.89, 2.8, 1.13, 3.6, 48, 0.9) == pytest.approx(
        motor.pull_out_torque(400, 1.89, 2.8, 1.13, 7.2, 48)
    )


def test_a_servo_curve_is_flat_and_then_straight():
    speeds = np.array([0, 3800, -4900, 6000, 20000])
    assert motor.falling_torque(speeds, 4.5, 3800, 6000, 2.9) == pytest.approx([4.5, 4.5, 3.7, 2.9, 0])
    assert motor.falling_torque(3000.0, 8.59, 3000.0, 3000.0, 8.59) == 8.59  # flat to the end
    assert np.isnan(motor.falling_torque(1000, 4.5, np.nan, 6000, np.nan))


def test_the_usual_corners_stay_under_omrons_curves():
    rows = [row for row in Catalog((CATALOG,)).shelf("motor").rows if row.maker == "Omron"]
    assert len(rows) == 34
    for row in rows:
        usual = motor.usual_corners(row["rated_torque"], row["peak_torque"], row["rated_speed"], row["max_speed"])
        assert usual.max_speed == row["max_speed"]
        speeds = np.arange(0, row["max_speed"] + 1, 10)
        for curve in ("peak", "rated"):
            torque, until, end = row[f"{curve}_torque"], f"{curve}_until", f"{curve}_at_max_speed"
            drawn = np.interp(speeds, [row[until], row["max_speed"]], [torque, row[end]])
            ours = motor.falling_torque(speeds, torque, getattr(usual, until), usual.max_speed, getattr(usual, end))
            assert (ours <= 1.01 * drawn + 1e-9).all(), row.model


@pytest.mark.parametrize(
    "curve",
    [
        lambda speed: motor.falling_torque(speed, 4.5, 300, 6000, 2.9),
        lambda speed: motor.pull_out_torque(speed, 1.89, 2.8, 1.13, 3.6, 48),
        lambda speed: cautious_torque(speed, 1.89),
    ],
)
def test_a_range_of_speeds_gives_just_the_range_of_torques(curve):
    torques = curve(Interval(np.array(-200.0), np.array(700.0)))
    assert (torques.low, torques.high) == pytest.approx((curve(700.0), curve(0.0)))
    assert torques.low < torques.high
