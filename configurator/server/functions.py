"""The public functions, each as the work of a call."""

import gc
import math
from typing import Any

import configurator
from configurator import resources
from configurator.api.inputs import sources_of
from configurator.products.registry import catalog_kinds, product_names
from configurator.products.rulebooks import rulebook
from configurator.reading.documents import parse_document
from configurator.report.html import render_report
from configurator.server import bodies
from configurator.server.call import SENT, Call
from configurator.server.replies import Reply, json_reply
from configurator.server.settings import Settings
from configurator.server.written import as_yaml, in_own_units


def _searching(call: Call, asked: bodies.SearchRequest | bodies.SubstituteRequest) -> dict[str, Any]:
    return call.sources | {"time_limit": min(asked.time_limit or math.inf, call.settings.time_limit)}


def solve(call: Call) -> Any:
    asked = call.arguments(bodies.SolveRequest)
    aims = asked.model_dump(include={"minimize", "maximize", "why_not", "fixes", "one_per", "worth_a_look"})
    return configurator.solve(asked.requirement, asked.top, **aims, **_searching(call, asked))


def check(call: Call) -> Any:
    asked = call.arguments(bodies.CheckRequest)
    return configurator.check(asked.requirement, *asked.codes, **call.sources)


def tradeoffs(call: Call) -> Any:
    asked = call.arguments(bodies.TradeoffsRequest)
    return configurator.tradeoffs(asked.requirement, asked.between, **_searching(call, asked))


def options(call: Call) -> Any:
    asked = call.arguments(bodies.SearchRequest)
    return configurator.options(asked.requirement, **_searching(call, asked))


def sweep(call: Call) -> Any:
    asked = call.arguments(bodies.SweepRequest)
    return configurator.sweep(asked.requirement, asked.over, **_searching(call, asked))


def substitute(call: Call) -> Any:
    asked = call.arguments(bodies.SubstituteRequest)
    return configurator.substitute(asked.code, asked.requirement, **_searching(call, asked))


def report(call: Call) -> Reply:
    asked, sources = call.arguments(bodies.ReportRequest), call.sources
    page = render_report(asked.requirement, asked.codes, units=asked.units, language=call.language, **sources)
    return Reply(page.encode(errors="replace"), "text/html")


def requirement(call: Call) -> Reply:
    content = in_own_units(parse_document(call.body, SENT))
    if call.query["format"] == "yaml":
        return Reply(as_yaml(content).encode(), "application/yaml", file_name="requirement.yaml")
    return json_reply(bodies.Written(requirement=content))


def decode(call: Call) -> Any:
    return configurator.decode(call.query["code"], catalog=call.settings.catalog)


def catalog(call: Call) -> Any:
    return configurator.list_catalog(**call.query, catalog=call.settings.catalog)


def warm_up(call: Call) -> None:
    """Solve an example, so that no request pays for importing the solver and reading the screw catalog."""
    configurator.solve(resources.EXAMPLES / "transfer-axis.yaml", 1, **call.settings.sources)
    gc.freeze()  # or a request now and then would wait while all of that is searched for garbage


def read_sources(settings: Settings) -> None:
    """Read the user's price book, catalogs and rules, so that a fault in them stops the start and not a request."""
    sources = sources_of(**settings.sources)
    for kind in catalog_kinds() if settings.catalog else ():
        sources.catalog.shelf(kind.name)
    for product in product_names() if settings.rules else ():
        rulebook(product, settings.rules)
