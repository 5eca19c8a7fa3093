"""Expected values are the formulas and figures of the PMI General Catalog, linear guideway sections 6 and 9.

PMI prints some loads as sizes without a sign; those are compared as sizes.
"""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose

from configurator.mechanics.table import Layout, block_loads

F, L1, L2, L3, L4, H1 = 1000.0, 600.0, 400.0, 110.0, 70.0, 250.0
MASS, G, ACCEL = 80.0, 9.8, 3.0
COS, SIN = math.cos(math.radians(25)), math.sin(math.radians(25))
FOUR = Layout(rails=2, blocks_per_rail=2, rail_spacing=L2, block_spacing=L1)
# PMI numbers the blocks around the table. Section 6 starts at (+x, -y), section 9 at (-x, +y).
SECTION_6 = [1, 0, 2, 3]
SECTION_9 = [2, 3, 1, 0]


def share(*applied, layout=FOUR, order=SECTION_6):
    """Radial and lateral loads from (force, point) pairs, with the drive on the x axis."""
    force = sum(np.array(f, dtype=float) for f, _ in applied)
    moment = sum(np.cross(point, f) for f, point in applied)
    loads = block_loads([force * [0, 1, 1]], [moment], layout)
    return loads.radial[0, order], loads.lateral[0, order]


def test_horizontal():
    radial, lateral = share(((0, 0, -F), (L3, L4, 0)))
    a, b = F * L3 / (2 * L1), F * L4 / (2 * L2)
    assert_allclose(radial, [F / 4 + a - b, F / 4 - a - b, F / 4 - a + b, F / 4 + a + b])
    assert_allclose(lateral, 0)


def test_overhung():
    l3, l4 = 500.0, 450.0
    radial, _ = share(((0, 0, -F), (l3, -l4, 0)))
    a, b = F * l3 / (2 * L1), F * l4 / (2 * L2)
    assert_allclose(radial, [F / 4 + a + b, F / 4 - a + b, F / 4 - a - b, F / 4 + a - b])


def test_vertical():
    radial, lateral = share(((-F, 0, 0), (0, L4, L3)))
    # The upper blocks, 1 and 4, are pulled off their rails.
    assert_allclose(radial, np.array([-1, 1, 1, -1]) * F * L3 / (2 * L1))
    assert_allclose(abs(lateral), F * L4 / (2 * L1))


def test_wall():
    radial, lateral = share(((0, F, 0), (L3, 0, L4)))
    a = F * L3 / (2 * L1)
    assert_allclose(abs(radial), F * L4 / (2 * L2))
    assert_allclose(lateral, [F / 4 + a, F / 4 - a, F / 4 - a, F / 4 + a])


def test_tilted_across():
    radial, lateral = share(((0, -F * SIN, -F * COS), (L3, L4, H1)))
    q, a, b, c = F * COS / 4, F * COS * L3 / (2 * L1), F * COS * L4 / (2 * L2), F * SIN * H1 / (2 * L2)
    assert_allclose(radial, [q + a - b + c, q - a - b + c, q - a + b - c, q + a + b - c])
    q, a = F * SIN / 4, F * SIN * L3 / (2 * L1)
    assert_allclose(-lateral, [q + a, q - a, q - a, q + a])


def test_tilted_along():
    radial, lateral = share(((F * SIN, 0, -F * COS), (L3, L4, H1)))
    q, a, b, c = F * COS / 4, F * COS * L3 / (2 * L1), F * COS * L4 / (2 * L2), F * SIN * H1 / (2 * L1)
    assert_allclose(radial, [q + a - b + c, q - a - b - c, q - a + b - c, q + a + b + c])
    assert_allclose(-lateral, np.array([1, -1, -1, 1]) * F * SIN * L4 / (2 * L1))


@pytest.mark.parametrize("accel", [ACCEL, 0, -ACCEL])
def test_horizontal_with_inertia(accel):
    radial, lateral = share(((0, 0, -MASS * G), (0, 0, L3)), ((-MASS * accel, 0, 0), (0, L4, L3)))
    q, a = MASS * G / 4, MASS * accel * L3 / (2 * L1)
    assert_allclose(radial, [q - a, q + a, q + a, q - a])
    assert_allclose(abs(lateral), MASS * abs(accel) * L4 / (2 * L1))


@pytest.mark.parametrize("accel", [ACCEL, 0, -ACCEL])
def test_vertical_with_inertia(accel):
    radial, lateral = share(((-MASS * (G + accel), 0, 0), (0, L4, L3)))
    assert_allclose(abs(radial), MASS * (G + accel) * L3 / (2 * L1))
    assert_allclose(abs(lateral), MASS * (G + accel) * L4 / (2 * L1))


@pytest.mark.parametrize(
    ("accel", "radial", "lateral"),
    [
        (0, [2562.4, 3987.2, 3072.6, 1647.8], 0),
        (-15, [-1577, 8126.6, 7212, -2491.6], 484.6),
        (5, [3942.2, 2607.4, 1692.8, 3027.6], 161.5),
        (15, [6701.8, -152.2, -1066.8, 5787.2], 484.6),
        (-5, [1182.6, 5367, 4452.4, 268], 161.5),
    ],
)
def test_worked_example(accel, radial, lateral):
    masses = [(700, (135, 60, 400)), (450, (0, 0, 175))]
    applied = [((-mass * accel, 0, -mass * G), point) for mass, point in masses]
    found = share(*applied, layout=Layout(2, 2, rail_spacing=450, block_spacing=650), order=SECTION_9)
    assert_allclose(found[0], radial, atol=0.2)
    assert_allclose(abs(found[1]), lateral, atol=0.1)


@pytest.mark.parametrize(
    ("layout", "expected"),
    [
        (Layout(), (600, 1200, 2400)),
        (Layout(blocks_per_rail=2, block_spacing=100), (300, 0, 0)),
        (Layout(rails=2, rail_spacing=100), (0, 600, 1200)),
        (Layout(blocks_per_rail=2), (300, 600, 1200)),
        (Layout(rails=2, blocks_per_rail=2, rail_spacing=100), (0, 300, 600)),
        (FOUR, (0, 0, 0)),
    ],
)
def test_moments_without_an_arm_stay_on_the_blocks(layout, expected):
    loads = block_loads([[0, 0, 0]], [[600, 1200, 2400]], layout)
    for found, moment in zip((loads.roll, loads.pitch, loads.yaw), expected, strict=True):
        assert found.tolist() == [[moment] * layout.blocks]


def test_the_middle_of_three_blocks_takes_no_pitch():
    # 900 N / 3 each, and 20,000 N·mm / 200 mm on the outer pair.
    loads = block_loads([[0, 0, -900]], [[0, 20_000, 0]], Layout(blocks_per_rail=3, block_spacing=100))
    assert_allclose(loads.radial, [[200, 300, 400]])


def test_forces_and_moments_balance():
    rng = np.random.default_rng(6)
    for _ in range(200):
        rails, blocks = rng.integers(1, 5, 2)
        layout = Layout(rails, blocks, rng.uniform(20, 900), rng.choice([0, rng.uniform(20, 900)]))
        force, moment = rng.normal(0, 1e3, (4, 3)) * [0, 1, 1], rng.normal(0, 1e5, (4, 3))
        loads = block_loads(force, moment, layout)
        x, y = layout.positions()
        carried = np.stack([np.zeros_like(loads.radial), loads.lateral, -loads.radial], axis=-1)
        couples = np.stack([loads.roll, loads.pitch, loads.yaw], axis=-1)
        points = np.stack([x, y, np.zeros_like(x)], axis=-1)
        assert_allclose(carried.sum(axis=1), force, atol=1e-6)
        assert_allclose((np.cross(points, carried) + couples).sum(axis=1), moment, atol=1e-5)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"rails": 0}, "needs a rail"),
        ({"blocks_per_rail": 0}, "needs a rail"),
        ({"rails": 2}, "need a rail_spacing"),
        ({"block_spacing": -1}, "block_spacing"),
        ({"rail_spacing": math.nan}, "rail_spacing"),
    ],
)
def test_impossible_layouts_are_refused(fields, message):
    with pytest.raises(ValueError, match=message):
        Layout(**fields)


def test_resultants_need_a_row_for_each_phase():
    with pytest.raises(ValueError, match="phases, 3"):
        block_loads([0, 0, -1], [0, 0, 0], FOUR)
