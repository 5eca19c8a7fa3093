"""docs/http.md and the published schema say what is so."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import jsonschema_rs
import openpyxl
import pytest

from configurator.cli import main
from configurator.server.about import example_files
from configurator.server.replies import STATUSES
from tests.server.support import CODE, KEY, SCREW
from tests.support import example

DOCS = Path(__file__).parents[2] / "docs"
PAGE = (DOCS / "http.md").read_text(encoding="utf-8")


def block(language):
    (text,) = re.findall(rf"^```{language}\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL)
    return text


def run(command, shop, folder):
    environment = os.environ | {"CONFIGURATOR_URL": shop.url, "CONFIGURATOR_API_KEY": KEY, "no_proxy": "127.0.0.1"}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


def test_the_python_example_runs(shop, tmp_path):
    first, _, total, problem = run([sys.executable, "-c", block("python")], shop, tmp_path)
    length, price = re.fullmatch(r"STUR02505\w+-(\d+)-P\d ([\d.]+) USD", first).groups()
    assert float(price) == 100 + 50 * int(length) / 1000
    assert total == f"complete {0.9 * (4 * float(price) + 2 * 130):.2f}"
    assert problem.startswith("stroke: ")


@pytest.mark.skipif(not (shutil.which("curl") and shutil.which("sh")), reason="needs curl and a POSIX shell")
def test_the_curl_examples_run(shop, tmp_path):
    run(["sh", "-e", "-c", block("sh")], shop, tmp_path)
    assert json.loads((tmp_path / "result.json").read_bytes())["status"] == "optimal"
    assert json.loads((tmp_path / "part.json").read_bytes())["order_code"] == CODE
    assert 260 in list(openpyxl.load_workbook(tmp_path / "quote.xlsx").active.values)[1]


def test_the_errors_are_those_of_the_server(server):
    reply = server.client.post("/v1/solve", json={"requirement": SCREW | {"stroke": 400}})
    assert reply.json() == json.loads(block("json"))
    for code, (status, _) in STATUSES.items():
        assert re.search(rf"^\| [\d, ]*{status}.*`{code}`", PAGE, re.MULTILINE), code


def test_the_table_has_every_route_and_argument(server):
    document = server.client.get("/openapi.json").json()
    rows = dict(re.findall(r"^\| `((?:GET|POST) \S+)` \|(.*?)\|", PAGE, re.MULTILINE))
    routes = {
        f"{method.upper()} {path}": each for path, item in document["paths"].items() for method, each in item.items()
    }
    assert rows.keys() == routes.keys()
    for route, operation in routes.items():
        names = {each["name"] for each in operation.get("parameters", ())} - {"language", "format"}
        if body := re.search(r"schemas/(\w+Request)", json.dumps(operation.get("requestBody"))):
            names |= set(document["components"]["schemas"][body[1]]["properties"])
        assert set(re.findall(r"`(\w+)`", rows[route])) == names, route


def test_the_published_schema_is_current(server, capsys):
    assert main(["schema"]) == 0
    published = json.loads((DOCS / "requirement.schema.json").read_bytes())
    assert json.loads(capsys.readouterr().out) == published, "run: configurator schema > docs/requirement.schema.json"
    assert server.client.get("/requirement.schema.json").json() == published


def test_the_schema_takes_the_examples_and_finds_slips():
    schema = jsonschema_rs.validator_for(json.loads((DOCS / "requirement.schema.json").read_bytes()))
    for path in example_files():
        schema.validate(example(path.stem))
    motor = {"max_speed": "3000 rpm"}
    for fine in ({"motor": motor}, {"motor": [motor]}, {"$schema": "x.json", "format": 1}, {"quantity": None}):
        schema.validate(SCREW | fine)
    for slip in ({"stroke": 400}, {"strok": "4 mm"}, {"orientation": "upright"}, {"motion": {}}, {"load_factor": 0}):
        assert not schema.is_valid(SCREW | slip), slip
