"""Bad requests: each is refused in one shape, and none reaches or reveals a file of the server."""

import json

import pytest

from configurator import resources
from tests.server.support import CODE, SCREW, error_of, fields_of
from tests.support import EXAMPLES

WRITTEN = json.dumps(SCREW)


def test_every_faulty_field_is_named(server):
    faulty = {"stroke": 400, "loads": [{"mass": "1 kg"}, {"mass": "3 mm"}], "motion": {"accel_time": "1 s"}}
    reply = server.client.post("/v1/solve", json={"requirement": SCREW | faulty})
    assert fields_of(reply) == ["stroke", "loads.1.mass", "motion.speed"]


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("", "not valid JSON"),
        ("{'requirement': 1}", "not valid JSON"),
        (b'{"requirement": "\xff"}', "UTF-8"),
        ("[]", "not a JSON object"),
        (WRITTEN, "unknown argument"),
        (f'{{"requirement": {WRITTEN}, "top": 1, "top": 2}}', "top: is given twice"),
        (f'{{"requirement": {WRITTEN}, "time_limit": NaN}}', "NaN"),
        (f'{{"requirement": {WRITTEN}, "time_limit": 1e999}}', "infinite"),
        (f'{{"requirement": {WRITTEN}, "top": {"9" * 5000}}}', "infinite"),
        (f'{{"requirement": {WRITTEN}, "top": 1001}}', "top: "),
        (f'{{"requirement": {WRITTEN}, "top": true}}', "top: "),
        (f'{{"requirement": {WRITTEN}, "tops": 1}}', "did you mean top?"),
        (f'{{"requirement": {WRITTEN}, "\\ud800": 1}}', "unknown argument"),
        ('{"requirement": {"\\ud800": 1}}', "unknown key"),
        ('{"requirement": {"product": "\\ud800"}}', "product: "),
        ('{"requirement":' + "[" * 30 + "]" * 30 + "}", "nested deeper"),
        ("[" * 100_000, "nested deeper"),
    ],
    ids=lambda each: ascii(each[-30:]),
)
def test_a_bad_body_is_422(server, body, words):
    assert words in error_of(server.client.post("/v1/solve", content=body), 422)["message"]


@pytest.mark.parametrize(
    ("query", "field"),
    [("", "code"), ("code=a&code=b", "code"), (f"code={CODE}&language=xx", "language"), (f"code={CODE}&top=1", "top")],
)
def test_a_bad_query_is_422(server, query, field):
    assert fields_of(server.client.get(f"/v1/decode?{query}")) == [field]


def test_a_form_upload_is_told_what_to_send(server):
    reply = server.client.post("/v1/quote", files={"file": ("enquiry.csv", f"code\n{CODE}\n")})
    assert "--data-binary" in error_of(reply, 422)["message"]


@pytest.mark.parametrize("route", ["solve", "check", "tradeoffs", "options", "sweep", "substitute", "quote", "report"])
def test_a_request_cannot_name_a_file(server, route):
    others = {"sweep": {"over": "mass=1..2 kg"}, "substitute": {"code": CODE}}.get(route, {})
    path = str(EXAMPLES / "transfer-axis.yaml")
    assert fields_of(server.client.post(f"/v1/{route}", json={"requirement": path, **others})) == ["requirement"]
    for source in ("prices", "catalog", "rules"):
        assert fields_of(server.client.post(f"/v1/{route}", json={"requirement": SCREW, source: path})) == [source]


def test_a_path_in_an_enquiry_or_a_file_is_only_text(server):
    path = str(EXAMPLES / "transfer-axis.yaml")
    quote = server.client.post("/v1/quote", json={"table": [path, {"requirement": path}]}).json()
    assert quote["counts"] == {"invalid": 2}
    for route in ("quote", "requirement"):
        assert error_of(server.client.post(f"/v1/{route}", content=path), 422)["code"] == "bad_input"


def test_no_reply_tells_where_the_servers_files_are(shop, shop_files):
    own = {"requirement": SCREW, "codes": ["EM100-025"]}
    replies = [
        *(shop.client.post(f"/v1/{route}", json={"requirement": SCREW}) for route in ("solve", "options", "quote")),
        *(shop.client.post(f"/v1/{route}", json=own) for route in ("check", "report", "quote?format=csv")),
        shop.client.get("/v1/catalog", params={"maker": "Example Motion"}),
        shop.client.get("/v1/decode", params={"code": "EM100-025"}),
        shop.client.get("/v1/meta"),
        shop.client.get("/page/vocabulary"),
    ]
    assert {reply.status_code for reply in replies} == {200}
    replies.append(shop.client.post("/v1/solve", json={"requirement": SCREW | {"waive": "house.nothing"}}))
    for reply in replies:
        assert shop_files.name not in reply.text and str(resources.RULES.parent) not in reply.text, reply.url


@pytest.mark.parametrize("path", ["/docs", "/v1/solve/", "/static/", "/static/%2e%2e/app.py", "/static/%00"])
def test_anything_else_is_404(server, path):
    assert error_of(server.client.get(path), 404)["code"] == "not_found"


def test_the_wrong_method_is_told_the_right_one(server):
    reply = server.client.get("/v1/solve")
    assert (error_of(reply, 405)["code"], reply.headers["allow"]) == ("wrong_method", "POST")


def test_a_body_is_refused_from_one_byte_over_its_limit(server):
    body = json.dumps({"requirement": SCREW, "top": 1}).encode().ljust(1_000_000)
    assert server.client.post("/v1/solve", content=body).status_code == 200
    assert "1 MB" in error_of(server.client.post("/v1/solve", content=body + b" "), 413)["message"]
    without_length = iter([body, b" "])
    assert error_of(server.client.post("/v1/solve", content=without_length), 413)["code"] == "too_large"


def test_an_enquiry_has_limits_of_its_own(server):
    assert "20 MB" in error_of(server.client.post("/v1/quote", content=b" " * 20_000_001), 413)["message"]
    long = "code,remark\n" + f"{CODE},{'x' * 100}\n" * 10_001
    assert "10,000 lines" in error_of(server.client.post("/v1/quote", content=long), 422)["message"]
