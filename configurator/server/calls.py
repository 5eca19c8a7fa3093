"""What each route does, from the bytes of its body to the bytes of its reply. Nothing here knows of HTTP."""

import json
import logging
import math
import os
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import configurator
from configurator import resources
from configurator.api.inputs import sources_of
from configurator.errors import InputError
from configurator.products.registry import rulebook
from configurator.reading.documents import Document, parse_document, parse_json
from configurator.reading.sections import Model, validated
from configurator.reading.text import decode_text
from configurator.requirement.schema import PRODUCTS
from configurator.server import bodies
from configurator.server.replies import Reply, bad_input, failure, json_reply
from configurator.server.settings import Settings
from configurator.server.written import as_yaml, in_own_units

SENT = "the request"  # the file name of whatever the caller sent; an error in any other file is the server's
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Call:
    """A request, in a form that can be sent to a worker."""

    work: Callable[["Call"], Any]
    settings: Settings
    body: bytes = b""
    language: str = "en"
    query: dict[str, Any] = field(default_factory=dict)

    def arguments(self, model: type[Model]) -> Model:
        """The body as JSON."""
        content = _strict_json(self.body)
        if not isinstance(content, dict):
            raise InputError('the body is not a JSON object; send one like {"requirement": {...}}')
        return validated(model, Document(content))

    def searching(self, asked: bodies.SearchRequest) -> dict[str, Any]:
        """The keyword arguments of a function that searches."""
        return self.settings.sources | {"time_limit": min(asked.time_limit or math.inf, self.settings.time_limit)}


def answer(call: Call) -> Reply:
    """Do the work. Whatever goes wrong, the reply is an error that tells nothing of the server's files."""
    try:
        result = call.work(call)
        return result if isinstance(result, Reply) else json_reply(result, call.language)
    except InputError as error:
        if error.file in (None, SENT):
            error.problems = [(name, _without_folders(text, call.settings)) for name, text in error.problems]
            return bad_input(error, call.language)
        _log.error("%s", error)
        return failure("internal", "the server's price book, catalog or rules cannot be used; its log says why")
    except Exception:
        _log.exception("%s failed", call.work.__name__)
        return failure("internal", "the server failed; its log says why")


def _without_folders(message: str, settings: Settings) -> str:
    for path in (*settings.catalog, *settings.rules, settings.prices, resources.RULES):
        if path and path.parent.name:
            message = message.replace(f"{path.parent}{os.sep}", "")
    return message


def _strict_json(body: bytes) -> Any:
    try:
        content = parse_json(decode_text(body, SENT, "utf-8"), SENT)
    except json.JSONDecodeError as error:
        raise InputError(f"not valid JSON: {error.msg}", line=error.lineno) from None
    try:
        json.dumps(content, allow_nan=False)
    except ValueError:
        raise InputError("not valid JSON: it holds NaN or an infinite number; give a figure, or null") from None
    return content


def solve(call: Call) -> Any:
    asked = call.arguments(bodies.SolveRequest)
    aims = asked.model_dump(include={"minimize", "maximize", "why_not"}, exclude_none=True)
    return configurator.solve(asked.requirement, asked.top, **aims, **call.searching(asked))


def check(call: Call) -> Any:
    asked = call.arguments(bodies.CheckRequest)
    return configurator.check(asked.requirement, *asked.codes, **call.settings.sources)


def tradeoffs(call: Call) -> Any:
    asked = call.arguments(bodies.TradeoffsRequest)
    return configurator.tradeoffs(asked.requirement, asked.between, **call.searching(asked))


def options(call: Call) -> Any:
    asked = call.arguments(bodies.SearchRequest)
    return configurator.options(asked.requirement, **call.searching(asked))


def sweep(call: Call) -> Any:
    asked = call.arguments(bodies.SweepRequest)
    return configurator.sweep(asked.requirement, asked.over, **call.searching(asked))


def substitute(call: Call) -> Any:
    asked = call.arguments(bodies.SubstituteRequest)
    return configurator.substitute(asked.code, asked.requirement, **call.settings.sources)


def report(call: Call) -> Reply:
    from configurator.report.html import render_report

    asked = call.arguments(bodies.ReportRequest)
    style = {"units": asked.units, "language": call.language}
    page = render_report(asked.requirement, asked.codes, **style, **call.settings.sources)
    return Reply(page.encode(errors="replace"), "text/html")


def quote(call: Call) -> Any:
    raise NotImplementedError


def requirement(call: Call) -> Any:
    content = in_own_units(parse_document(call.body, SENT))
    if call.query["format"] == "yaml":
        return Reply(as_yaml(content).encode(), "application/yaml", file_name="requirement.yaml")
    return json_reply(bodies.Written(requirement=content))


def decode(call: Call) -> Any:
    return configurator.decode(call.query["code"], catalog=call.settings.catalog)


def catalog(call: Call) -> Any:
    return configurator.list_catalog(**call.query, catalog=call.settings.catalog)


def products() -> list[str]:
    return [each for each in PRODUCTS if (resources.RULES / f"{each}.yaml").is_file()]


def read_sources(settings: Settings) -> None:
    """Read the price book, catalogs and rules now, so that a fault in them stops the start and not a request."""
    sources = sources_of(**settings.sources)
    for manifest in sources.catalog.added:
        sources.catalog.shelf(manifest.kind.name)
    for product in products() if settings.rules else ():
        rulebook(product, settings.rules)
