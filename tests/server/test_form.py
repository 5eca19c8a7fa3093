"""The routes that serve the bundled page."""

import io

import openpyxl
import pytest

from tests.server.support import SCREW, fields_of


def test_the_cycle_has_the_phases_and_the_figures_in_the_units_used_inside(server):
    motion = {"speed": "30 m/min", "accel_time": "0.2 s"}
    body = {"requirement": SCREW | {"stroke": "20 in", "orientation": "vertical", "motion": motion}}
    cycle = server.client.post("/page/cycle", json=body).json()
    assert (cycle["requirement"]["stroke"], cycle["gravity"]) == (508, [-9.80665, 0, 0])
    # Each ramp covers 500 mm/s x 0.2 s / 2.
    assert [phase["distance"] for phase in cycle["phases"]] == pytest.approx([50, 408, 50] * 2)


def test_a_draft_keeps_a_bad_value_under_its_fields_name(server):
    text = "product: ball_screw\nTravel: 400\nloads: [{Mass: heavy}]\nscrew.pitch: 5 mm\n"
    expected = {"product": "ball_screw", "stroke": "400", "loads": [{"mass": "heavy"}], "screw": {"lead": "5 mm"}}
    assert server.client.post("/page/draft", content=text).json() == {"requirement": expected}
    assert "motion.sped" in fields_of(server.client.post("/page/draft", content=text + "motion: {sped: 1 m/s}\n"))


def test_the_vocabulary_has_units_and_titles_with_those_of_house_rules(shop):
    vocabulary = shop.client.get("/page/vocabulary?language=zh-TW").json()
    assert vocabulary["sizes"]["mm"]["in"] == 25.4
    rules = vocabulary["rules"]["ball_screw"]
    assert (rules["screw.critical_speed"], rules["house.rolled_length"]) == ("危險速度", "No rolled screws over 2 m")


def test_the_blank_enquiry_is_a_workbook(server):
    sheet = openpyxl.load_workbook(io.BytesIO(server.client.get("/page/enquiry").content)).active
    assert any("product" in row for row in sheet.values)
