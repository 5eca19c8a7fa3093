import csv
import io
import json
import os
import signal
import subprocess
import sys
from decimal import Decimal

import openpyxl
import pytest

from configurator import InputError
from configurator.api.inputs import sources_of
from configurator.cli import main
from configurator.quoting import lines, workers
from configurator.quoting.enquiry import enquiry_of
from configurator.quoting.quote import quote, quote_enquiry
from configurator.quoting.sheets import render_quote
from tests.support import EXAMPLES, example

PRICES, ENQUIRY = EXAMPLES / "made-up-prices.csv", EXAMPLES / "enquiry.csv"
CODE = "STUR02505T4DGC5-600-P1"  # 0.95 x (170 + 0.6 x 240) = 298.30
SCREW = {"product": "ball_screw", "stroke": "300 mm", "mass": "20 kg", "motion.speed": "6 m/min"}


def one(row, **options):
    return quote([row], PRICES, **options).lines[0]


@pytest.fixture(scope="module")
def mixed():
    rows = [
        {"code": CODE, "quantity": 3, "name": "=1+1", "+Ref": "@SUM(A1)", "note": "-2\x07"},
        SCREW | {"stroke": "long"},
        SCREW | {"screw.model": "STU02505-4", "screw.max_length": "100 mm"},
        SCREW | {"screw.lead": "4 mm"},
        SCREW | {"code": CODE, "stroke": "900 mm"},
        {"note": "a heading"},
        example("router-axis", backlash=None, quantity=2),
    ]
    return quote(rows, PRICES)


def test_every_row_keeps_its_place_and_only_quoted_lines_count(mixed):
    statuses = ["quoted", "invalid", "infeasible", "unpriced", "failed", "invalid", "quoted"]
    assert [(line.line, line.status) for line in mixed.lines] == list(enumerate(statuses, 1))
    assert all(line.message and line.total is None for line in mixed.lines[1:6])
    first, *_, axis = mixed.lines
    assert (first.total, first.lead_time_days) == (Decimal("894.90"), 35)
    assert [(part.kind, part.quantity) for part in axis.parts[:2]] == [("ball_screw", 2), ("linear_guide", 4)]
    assert axis.total == sum(part.unit_price * part.quantity for part in axis.parts[:2])
    assert (mixed.status, mixed.total, mixed.currency) == ("incomplete", first.total + axis.total, "EUR")


def test_alternatives_are_dearer_and_can_be_left_out():
    line = one(SCREW)
    totals = [line.total, *(each.total for each in line.alternatives)]
    assert len(totals) == 3
    assert totals == sorted(totals)
    assert one(SCREW, alternatives=0).alternatives == []


@pytest.mark.parametrize(
    ("row", "unit_price"),
    [
        ({"code": "STUR02505T4DFC7-500-P0"}, "100.70"),  # 0.95 x (62 + 44)
        ({"code": "STUR02505T4DFC7-500-P0", "quantity": 10}, "90.63"),  # 0.95 x (55.80 + 39.60)
        ({"code": "stul 02505 t4 d g c5 - 600 - p1"}, "326.80"),  # 298.30 + 0.95 x 30
        ({"code": "MSA35LA2SSFC+R2360-20/20NII"}, "377.07"),  # 2 x 79.80 + 0.95 x 2.36 x 97
        ({"code": "MSA35LASSFCN"}, "79.80"),
        ({"code": "MSA35R1000-20/20N"}, "92.15"),
        ({"code": "KM3305A+400P0-0030CA"}, "664.05"),  # 0.95 x (455 + 0.4 x 610)
    ],
)
def test_the_price_of_a_code(row, unit_price):
    line = one(row)
    assert (line.status, line.parts[0].unit_price) == ("quoted", Decimal(unit_price))


@pytest.mark.parametrize(
    ("row", "status", "message"),
    [
        ({"code": "STU02505-4"}, "unpriced", "STU02505-4 gives no process and grade"),
        ({"code": "STUR02505T4DGC3-600-P1"}, "unpriced", "does not price STU02505-4, process ground, grade C3"),
        ({"code": CODE, "max_lead_time": "4 weeks"}, "failed", "takes 35 days"),
        ({"code": "R40-10B2-FDWC-19000-20000-0.012"}, "invalid", "mm long"),
        ({"code": CODE, "product": "stage"}, "invalid", "the product is stage"),
        ({"code": CODE, "quantity": 0}, "invalid", "quantity"),
    ],
)
def test_a_code_that_cannot_be_quoted(row, status, message):
    line = one(row)
    assert (line.status, line.total) == (status, None)
    assert message in line.message


def test_a_code_costs_what_it_cost_when_it_was_selected():
    changes = {"screw": {"mounting": "fixed-supported", "hand": "left"}, "quantity": 3}
    rows = [SCREW | changes, example("guide-table"), example("miniature-slide"), example("inspection-stage")]
    rows.append(example("guide-table") | {"guide.supply": "interchangeable", "guide.seal": "ZZ"})
    parts = [part for line in quote(rows, alternatives=0).lines for part in line.parts]
    again = quote([{"code": part.order_code, "quantity": part.quantity} for part in parts])
    assert len(parts) == 6
    assert [line.total for line in again.lines] == [part.line_price for part in parts]
    assert again.estimated
    assert "cost index (estimate)" in render_quote(again, "csv").decode()


def test_a_discount_replaces_the_books():
    assert one({"code": CODE}, discount=0).total == 314
    assert one({"code": CODE}, markup="10 %").total == Decimal("345.40")
    with pytest.raises(InputError, match="needs a price book"):
        quote([{"code": CODE}], discount=5)


def test_only_a_short_enquiry_searches_for_ways_out():
    row = SCREW | {"screw.model": "STU02505-4", "screw.max_length": "100 mm"}
    assert "Ways out: screw.max_length" in one(row).message
    assert "by itself for ways out" in quote([row, *[{}] * 50], PRICES).lines[0].message


def test_a_fault_of_the_program_costs_one_line(monkeypatch):
    monkeypatch.setattr(lines, "solve", lambda *_, **__: 1 / 0)
    assert [line.status for line in quote([SCREW, {"code": CODE}], PRICES).lines] == ["error", "quoted"]


def test_lines_past_the_total_time_limit_are_reported():
    made = quote_enquiry(enquiry_of([SCREW] * 3), sources_of(PRICES, None, None), total_time_limit=1e-9)
    assert made.counts == {"timeout": 3}


def test_users_text_stays_text_and_prices_add_up(mixed):
    sheet = openpyxl.load_workbook(io.BytesIO(render_quote(mixed, "xlsx")))["Quote"]
    assert all(cell.data_type != "f" for row in sheet for cell in row)
    header, *rows, total = sheet.values
    first, price = dict(zip(header, rows[0], strict=True)), header.index("line_price")
    assert (first["name"], first["+Ref"], first["note"], first["unit_price"]) == ("=1+1", "@SUM(A1)", "-2 ", 298.3)
    assert sum(row[price] or 0 for row in rows) == pytest.approx(total[price]) == float(mixed.total)
    *rows, total = csv.DictReader(io.StringIO(render_quote(mixed, "csv").decode("utf-8-sig")))
    assert (rows[0]["name"], rows[0]["'+Ref"], rows[0]["note"][:3]) == ("'=1+1", "'@SUM(A1)", "'-2")
    assert {row["line"] for row in rows} == set("1234567")
    assert total["line_price"] == str(mixed.total)


def test_an_interrupted_write_leaves_the_old_file_whole(tmp_path, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    (out := tmp_path / "quote.csv").write_text("old")
    monkeypatch.setattr(os, "fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        quote([{"code": CODE}], PRICES, out=out)
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("quote.csv", "old")]


@pytest.mark.parametrize(("name", "message"), [("q.txt", "end it in"), ("no/q.csv", "folder"), ("in.csv", "an input")])
def test_a_bad_target_is_refused_before_the_work(tmp_path, name, message):
    (tmp_path / "in.csv").write_text("not even an enquiry")
    with pytest.raises(InputError, match=message):
        quote(tmp_path / "in.csv", PRICES, out=tmp_path / name)


def test_workers_give_the_same_lines_and_leave_signals_alone(monkeypatch):
    rows = [SCREW | {"stroke": f"{300 + 10 * n} mm"} for n in range(6)]
    alone, handler, here = quote(rows, PRICES, jobs=1), signal.getsignal(signal.SIGINT), []
    answer, start = lines.Quoter.answer, workers._Worker.__init__

    def start_and_wait(self, *arguments):
        start(self, *arguments)
        self.thread.join()

    monkeypatch.setattr(lines.Quoter, "answer", lambda *arguments: here.append(1) or answer(*arguments))
    monkeypatch.setattr(workers._Worker, "__init__", start_and_wait)
    steps = []
    assert quote(rows, PRICES, jobs=2, progress=lambda *step: steps.append(step)) == alone
    assert (here, steps[-1], signal.getsignal(signal.SIGINT)) == ([], (6, 6), handler)


def test_a_worker_that_cannot_start_loses_no_line(monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "missing"))
    assert quote([{"code": CODE}] * 3, PRICES, jobs=2).counts == {"quoted": 3}


def test_a_script_needs_no_main_guard(tmp_path):
    (script := tmp_path / "script.py").write_text(
        f"from configurator import quote\nprint(quote([{{'code': {CODE!r}}}] * 10, {str(PRICES)!r}, jobs=2).total)"
    )
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, check=False)
    assert (done.stdout, done.stderr) == ("2983.00\n", "")


def test_the_commands(tmp_path, capsys):
    def run(*words):
        return main(list(map(str, words))), capsys.readouterr().out

    saved, blank = tmp_path / "quote.json", tmp_path / "blank.xlsx"
    status, text = run("quote", ENQUIRY, "--prices", PRICES, "--out", saved, "--format", "json")
    assert (status, json.loads(text)) == (0, json.loads(saved.read_bytes()))
    assert str(EXAMPLES) not in text
    assert run("verify", saved, "--prices", PRICES)[0] == 0
    assert run("verify", saved)[0] == 2
    (tmp_path / "in.csv").write_text(f"code\n{CODE}\nnonsense")
    status, text = run("quote", tmp_path / "in.csv", "--prices", PRICES)
    assert status == 1
    assert "Total 298.30 EUR" in text
    assert "Line 2 (row 3): code: 'nonsense'" in text
    assert [run("blank", "prices", "--kind", "stage", "--out", blank)[0] for _ in range(2)] == [0, 2]
    assert json.loads(run("check-prices", blank, "--format", "json")[1])["prices"] == 0
