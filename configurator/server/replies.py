"""What goes back to the caller, and the one shape of every error."""

import json
from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel, Field

from configurator.errors import InputError
from configurator.report.language import translated
from configurator.result import Record

JSON = "application/json"

Code = Literal[
    "unauthorized",
    "forbidden",
    "not_found",
    "wrong_method",
    "too_slow",
    "too_large",
    "bad_input",
    "internal",
    "overloaded",
    "timeout",
]
STATUSES: dict[Code, tuple[int, str]] = {
    "unauthorized": (401, "The API key is missing or wrong"),
    "forbidden": (403, "The host name or the origin is not allowed"),
    "not_found": (404, "There is no such route"),
    "wrong_method": (405, "The route takes another method"),
    "too_slow": (408, "The body did not arrive in time"),
    "too_large": (413, "The body is too large"),
    "bad_input": (422, "The input cannot be used"),
    "internal": (500, "The server or one of its files is at fault"),
    "overloaded": (503, "Too many requests are waiting; try again after Retry-After seconds"),
    "timeout": (504, "The work was stopped at the time limit, with nothing to show"),
}


class Problem(Record):
    """A fault in the input. `field` is an argument, or a dotted path in the requirement such as `loads.0.mass`."""

    field: str | None
    message: str
    line: int | None = Field(default=None, description="In an uploaded file, where it is known")


class Error(Record):
    """`message` is for people and may change; `code` is for programs."""

    code: Code
    message: str
    problems: list[Problem]


class Failure(Record):
    """The body of every reply with a status of 400 or more."""

    error: Error


class Reply(NamedTuple):
    body: bytes
    media_type: str = JSON
    status: int = 200
    file_name: str | None = None


def json_reply(data: Any, language: str = "en", status: int = 200) -> Reply:
    """A model or plain data, with its prose in a language."""
    content = data.model_dump(mode="json") if isinstance(data, BaseModel) else data
    text = json.dumps(translated(content, language), ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    return Reply(_encoded(text), status=status)


def failure(code: Code, message: str, problems: Sequence[Problem] = (), language: str = "en") -> Reply:
    """An error."""
    error = Error(code=code, message=message, problems=list(problems))
    return json_reply(Failure(error=error), language, STATUSES[code][0])


def bad_input(error: InputError, language: str = "en") -> Reply:
    """Every problem of an InputError. Its file is left out: the caller knows what it sent."""
    problems = [
        Problem(
            field=field and _encoded(field).decode(), message=_encoded(text).decode(), line=None if at else error.line
        )
        for at, (field, text) in enumerate(error.problems)
    ]
    field, text = problems[0].field, problems[0].message
    summary = ": ".join(part for part in (error.line and f"line {error.line}", field, text) if part)
    return failure("bad_input", summary, problems, language)


def _encoded(text: str) -> bytes:
    """JSON can spell half of a surrogate pair, which UTF-8 cannot hold."""
    return text.encode(errors="replace")


FAILED = failure("internal", "the server failed; its log says why")
OVERLOADED = failure("overloaded", "the server is busy; try again shortly")
