"""Replies match the OpenAPI description, for requests made from it and for real ones."""

import pytest
import schemathesis
from hypothesis import HealthCheck, Phase, given, seed, settings
from schemathesis import GenerationMode, checks

from tests.server.support import CODE, SCREW
from tests.support import example

checks.load_all_checks()
CONFORMANCE = [
    checks.not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]
REAL = {
    "/v1/solve": [
        {"requirement": example("router-axis"), "top": 1, "why_not": "STU02505-4"},
        {"requirement": example("too-long-too-fast")},
    ],
    "/v1/check": [{"requirement": SCREW, "codes": [CODE]}],
    "/v1/tradeoffs": [{"requirement": example("guide-table")}],
    "/v1/options": [{"requirement": example("inspection-stage")}],
    "/v1/sweep": [{"requirement": SCREW, "over": "mass=70..80 kg"}],
    "/v1/substitute": [{"code": CODE}],
    "/v1/quote": [{"table": [SCREW, {"code": CODE}, {}]}],
    "/v1/report": [{"requirement": SCREW}],
    "/v1/requirement": [SCREW],
}


@pytest.fixture(scope="module")
def description(server):
    loaded = schemathesis.openapi.from_url(f"{server.url}/openapi.json")
    loaded.validate()
    return loaded


@pytest.mark.parametrize("path", REAL)
def test_real_answers_match_the_description(description, path):
    for body in REAL[path]:
        case = description[path]["POST"].Case(body=body, media_type="application/json")
        assert case.call_and_validate(checks=CONFORMANCE, timeout=120).status_code == 200


@pytest.mark.parametrize("mode", GenerationMode)
def test_generated_requests_get_described_replies(description, mode):
    for operation in (each.ok() for each in description.get_all_operations()):
        if mode is GenerationMode.NEGATIVE and not operation.path.startswith("/v1/"):
            continue

        @seed(1)
        @settings(
            max_examples=8,
            deadline=None,
            database=None,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        @given(operation.as_strategy(generation_mode=mode))
        def send(case):
            case.call_and_validate(checks=CONFORMANCE, timeout=120)

        send()
