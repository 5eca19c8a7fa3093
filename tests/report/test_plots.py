"""The plots draw the figures that the rules give."""

from itertools import pairwise
from xml.etree import ElementTree

import numpy as np
import pytest

import configurator
from configurator import InputError
from configurator.report.plots import front_plot
from tests.report.pages import example_report, having, number, solved, text
from tests.support import example

SVG = "{http://www.w3.org/2000/svg}"


def titles(page):
    return {each.findtext(f"{SVG}title"): each for each in page.iter(f"{SVG}svg")}


def reader(plot):
    """Reads a place off a plot with linear axes, by its grid lines and their labels."""
    across, up = [], []
    for line, label in pairwise(plot):
        if line.tag == f"{SVG}path":
            x, y = line.get("d")[1:].replace("V", " ").replace("H", " ").split()[:2]
            (across if "V" in line.get("d") else up).append(
                (float(x if "V" in line.get("d") else y), number(label.text))
            )
    scales = [np.polyfit(*zip(*ticks, strict=True), 1) for ticks in (across, up)]
    return lambda *place: tuple(np.polyval(scale, float(at)) for scale, at in zip(scales, place, strict=True))


def curve(plot, at=0):
    read = reader(plot)
    return [read(*point.split(",")) for point in plot.findall(f"{SVG}polyline")[at].get("points").split()]


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("machining-table", {"Motion", "Load profile", "Critical speed", "Buckling"}),
        ("guide-table", {"Motion", "Block loads"}),
        ("inspection-stage", {"Motion", "Load profile", "Critical speed", "Buckling", "Block loads"}),
        ("router-axis", {"Motion", "Load profile", "Torque profile", "Critical speed", "Buckling", "Block loads"}),
    ],
)
def test_each_product_has_its_plots(name, wanted):
    assert wanted <= titles(example_report(name)).keys()


def test_the_motion_is_a_trapezoid_each_way():
    # 1500 mm at 750 mm/s, with ramps of 0.05 and 0.15 s: 2.1 s each way.
    times, speeds = zip(*curve(titles(example_report("guide-table"))["Motion"]), strict=True)
    assert np.interp([0, 0.05, 1.95, 2.1, 2.15, 3, 4.125], times, speeds) == pytest.approx(
        [0, 750, 750, 0, -750, -750, -375], abs=20
    )


def test_the_critical_speed_falls_with_the_square_of_the_span():
    [best] = solved("machining-table").configurations
    plot = titles(example_report("machining-table"))["Critical speed"]
    [point] = having(plot, "point")
    speed, limit = (best.values[name].value for name in ("screw.max_speed", "screw.permissible_speed"))
    assert reader(plot)(point.get("cx"), point.get("cy")) == pytest.approx((1300, speed), rel=0.01)
    # PMI's factors: 21.9 for the example's two fixed ends, and 15.1 for fixed-supported.
    for at, share in enumerate((1, 15.1 / 21.9)):
        spans, speeds = zip(*curve(plot, at), strict=True)
        assert np.interp([1300, 2600], spans, speeds) == pytest.approx([share * limit, share * limit / 4], rel=0.02)


@pytest.mark.parametrize("between", ["cost,stiffness", "cost,life,mass"])
def test_a_front_has_a_named_point_for_each_configuration(between):
    result = configurator.tradeoffs(example("transfer-axis", makers="TOCO") | {"name": "<A & B>"}, between)
    plot = ElementTree.fromstring(front_plot(result, "kgf"))
    assert "<A & B>" in text(plot)
    assert "Cost index (estimated)" in text(plot)
    points = having(plot, "point")
    assert len(points) == len(result.configurations) > 1
    assert sorted(text(each).split(":")[0] for each in points) == sorted(
        f"#{at} {each.parts[0].model}" for at, each in enumerate(result.configurations, 1)
    )
    assert (len({each.get("r") for each in points}) > 1) == (len(result.objectives) == 3)


def test_an_empty_front_says_so_and_a_plain_result_is_refused():
    requirement = example("transfer-axis", life="1e12 h")
    assert "Nothing is valid" in front_plot(configurator.tradeoffs(requirement, "cost,life"))
    with pytest.raises(InputError, match="two or three objectives"):
        front_plot(configurator.solve(example("transfer-axis")))
