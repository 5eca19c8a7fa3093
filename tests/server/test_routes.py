"""Each route gives what the library gives."""

import csv
import io
import re

import openpyxl
import pytest
import yaml

import configurator
from configurator.server.about import example_files
from tests.server.support import CODE, PRICES, SCREW, error_of, fields_of
from tests.support import example

FILE = {"Content-Type": "application/octet-stream"}


@pytest.mark.parametrize(
    ("route", "arguments"),
    [
        ("solve", {"top": 2}),
        ("solve", {"top": 1, "maximize": "life", "why_not": "STU02505-4"}),
        ("tradeoffs", {"between": ["cost", "size"]}),
        ("options", {}),
        ("sweep", {"over": "mass=70..80 kg"}),
        ("substitute", {"code": CODE}),
    ],
)
def test_a_route_gives_what_its_function_gives(server, route, arguments):
    reply = server.client.post(f"/v1/{route}", json={"requirement": SCREW, **arguments})
    assert reply.json() == getattr(configurator, route)(requirement=SCREW, **arguments).model_dump(mode="json")


def test_check_decode_and_catalog_give_what_their_functions_give(server):
    checked = server.client.post("/v1/check", json={"requirement": SCREW, "codes": [CODE]})
    assert checked.json() == configurator.check(SCREW, CODE).model_dump(mode="json")
    assert server.client.get("/v1/decode", params={"code": CODE}).json() == configurator.decode(CODE).model_dump(
        mode="json"
    )
    rows = server.client.get("/v1/catalog", params={"kind": "linear_guide", "maker": "cpc"})
    assert rows.json() == configurator.list_catalog("linear_guide", maker="cpc")


def test_infeasible_and_out_of_time_are_answers(server):
    reply = server.client.post("/v1/solve", json={"requirement": example("too-long-too-fast"), "fixes": False})
    assert (reply.status_code, reply.json()["status"]) == (200, "infeasible")
    assert reply.json()["conflict"]["rules"] and not reply.json()["conflict"]["fixes"]
    reply = server.client.post("/v1/solve", json={"requirement": SCREW, "time_limit": 1e-9})
    assert (reply.status_code, reply.json()["status"]) == (200, "timeout")


def test_language_changes_prose_but_no_code_and_no_name(server):
    body = {"requirement": SCREW | {"name": "Critical speed"}, "codes": [CODE]}
    result = server.client.post("/v1/check?language=zh-TW", json=body).json()
    titles = {each["rule"]: each["title"] for each in result["configurations"][0]["checks"]}
    assert titles["screw.critical_speed"] == "危險速度"
    assert (result["name"], result["configurations"][0]["parts"][0]["order_code"]) == ("Critical speed", CODE)


def test_report_is_a_page_that_can_run_no_script(server):
    body = {"requirement": SCREW | {"name": "<script>x</script>"}, "codes": [CODE], "units": "imperial"}
    reply = server.client.post("/v1/report", json=body)
    assert reply.headers["content-type"] == "text/html; charset=utf-8"
    assert CODE in reply.text and "lbf" in reply.text and "<script" not in reply.text
    policy = reply.headers["content-security-policy"]
    assert "default-src 'none'" in policy and "script-src" not in policy


def test_the_page_and_all_its_files_come_from_the_server(server):
    page = server.client.get("/")
    assert not re.search(r"unsafe|\*|http", page.headers["content-security-policy"])
    types = {"js": "text/javascript", "css": "text/css", "svg": "image/svg+xml"}
    names = re.findall(r'(?:src|href)="(static/[^"]+)"', page.text)
    assert names
    for name in names:
        assert server.client.get(name).headers["content-type"].startswith(types[name.rpartition(".")[2]])


def test_a_requirement_file_comes_back_in_its_own_units(server):
    text = "Product: Ball Screw\nTravel: 32 in\nname: 工作台\n"
    text += "loads: {Mass: 90 lb}\nmotion.speed: 400 ipm\nscrew: {pitch: 5 TPI}\n"
    expected = {
        "product": "ball_screw",
        "name": "工作台",
        "stroke": "32 in",
        "loads": [{"mass": "90 lb"}],
        "motion": {"speed": "400 ipm"},
        "screw": {"lead": "5 TPI"},
    }
    assert server.client.post("/v1/requirement", content=text.encode("utf-16")).json() == {"requirement": expected}
    saved = server.client.post("/v1/requirement?format=yaml", json=expected)
    assert yaml.safe_load(saved.content) == expected
    assert saved.headers["content-disposition"] == 'attachment; filename="requirement.yaml"'


def test_an_error_in_a_requirement_file_has_its_line(server):
    reply = server.client.post("/v1/requirement", content="product: linear_guide\nstroke: 1 m\nmass: 5\n")
    (problem,) = error_of(reply, 422)["problems"]
    assert (problem["field"], problem["line"]) == ("mass", 3)


def test_examples_mean_the_same_as_their_files_also_after_saving(server):
    examples = server.client.get("/v1/examples").json()
    assert [each["id"] for each in examples] == [path.stem for path in example_files()]
    for each in examples:
        saved = server.client.post("/v1/requirement?format=yaml", json=each["requirement"])
        again = server.client.post("/v1/requirement", content=saved.content).json()["requirement"]
        assert configurator.Requirement(**again) == configurator.Requirement(**example(each["id"]))


def test_meta_tells_of_the_prices_and_the_units(server, shop):
    plain, priced = (each.client.get("/v1/meta").json() for each in (server, shop))
    assert (plain["price_book"], plain["currency"], priced["price_book"], priced["currency"]) == (
        False,
        None,
        True,
        "USD",
    )
    assert set(priced["makers"]) - set(plain["makers"]) == {"Example Motion"}
    assert plain["units"]["imperial"]["mm"] == {"unit": "in", "size": 25.4}
    life = plain["objectives"]["ball_screw"]["life"]
    assert (life["name"], life["sense"], life["unit"]) == ("screw.life", "max", "h")


def test_the_servers_catalog_prices_and_rules_are_used(shop):
    first, second = shop.client.post("/v1/solve", json={"requirement": SCREW}).json()["configurations"]
    assert [each["parts"][0]["model"] for each in (first, second)] == ["STU02505-4", "EM100-025"]
    assert (first["cost"]["currency"], first["cost"]["estimated"]) == ("USD", False)
    assert "house.screw_life" in {each["rule"] for each in first["checks"]}


def test_a_quote_from_json_keeps_a_bad_line_in_its_place(shop):
    table = [{"code": CODE, "quantity": 2, "notes": "Critical speed"}, SCREW | {"stroke": 400}]
    quote = shop.client.post("/v1/quote?language=zh-TW", json={"table": table, "discount": 10}).json()
    assert [line["status"] for line in quote["lines"]] == ["quoted", "invalid"]
    assert quote["total"] == "234.00"  # 2 x 130 x 0.9
    assert quote["lines"][0]["extra"] == {"notes": "Critical speed"}


def test_a_quote_for_one_requirement_can_be_verified(shop, shop_files):
    quote = shop.client.post("/v1/quote", json={"requirement": SCREW, "codes": [CODE]}).json()
    assert quote["total"] == "130.00"
    files = {"catalog": shop_files / "own-catalog", "rules": shop_files / "house-rules.yaml"}
    assert configurator.verify(quote, shop_files / "prices.csv", **files).status == "identical"


def test_an_uploaded_enquiry_gives_the_same_quote_in_each_format(shop):
    workbook, upload = openpyxl.Workbook(), io.BytesIO()
    workbook.active.append(["Code", "Quantity"])
    workbook.active.append([CODE, 3])
    workbook.save(upload)
    big5 = f"code;quantity;備註\r\n{CODE};3;工作台的滾珠螺桿\r\n".encode("big5")
    as_json = f'{{"lines": [{{"code": "{CODE}", "quantity": 3}}]}}'
    replies = {
        form: shop.client.post("/v1/quote", params={"format": form, "markup": 10}, content=content, headers=FILE)
        for form, content in {"json": upload.getvalue(), "csv": big5, "xlsx": as_json}.items()
    }
    assert replies["json"].json()["total"] == "429.00"  # 3 x 130 x 1.1
    row = next(csv.DictReader(io.StringIO(replies["csv"].content.decode("utf-8-sig"))))
    assert (row["line_price"], row["備註"]) == ("429.00", "工作台的滾珠螺桿")
    header, cells, *_ = openpyxl.load_workbook(io.BytesIO(replies["xlsx"].content)).active.values
    assert cells[header.index("line_price")] == 429


@pytest.mark.parametrize(
    ("query", "body", "field"),
    [
        ("", {}, "table"),
        ("", {"table": [SCREW], "requirement": SCREW}, "table"),
        ("", {"table": "examples/transfer-axis.yaml"}, "table"),
        ("", {"requirement": SCREW | {"acuracy": "0.01 mm"}}, "acuracy"),
        ("?discount=5", {"codes": [CODE], "discount": 6}, "discount"),
        ("?discount=nan", {"codes": [CODE]}, "discount"),
        ("", {"codes": [CODE], "discount": 5, "markup": 5}, "markup"),
    ],
)
def test_a_quote_refuses_unclear_arguments(shop, query, body, field):
    assert fields_of(shop.client.post(f"/v1/quote{query}", json=body)) == [field]


def test_a_changed_price_book_counts_at_once_and_a_broken_one_is_the_servers_fault(shop, shop_files):
    book, body = shop_files / "prices.csv", {"codes": [CODE]}
    try:
        book.write_text(PRICES.replace(",100,", ",1000,"), encoding="utf-8")
        assert shop.client.post("/v1/quote", json=body).json()["total"] == "1030.00"
        book.write_text(PRICES.replace(",100,", ",secret,"), encoding="utf-8")
        reply = shop.client.post("/v1/quote", json=body)
        assert error_of(reply, 500)["code"] == "internal"
        assert "secret" not in reply.text and "prices.csv" not in reply.text
        assert str(book) in (shop_files / "log").read_text(encoding="utf-8")
    finally:
        book.write_text(PRICES, encoding="utf-8")
