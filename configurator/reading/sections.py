"""Typed sections of a document: keys in any spelling, and errors that name the field and a way out."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails, PydanticCustomError

from configurator.errors import InputError, nearest, shown
from configurator.reading.documents import Document, refuse_unclear_points
from configurator.reading.text import key_of

Model = TypeVar("Model", bound=BaseModel)


def fault(field: str, message: str) -> PydanticCustomError:
    """An error for a section's own validator to raise against one of its keys."""
    # JSON can spell half a surrogate pair, which pydantic cannot hold.
    field, message = (text.encode(errors="replace").decode() for text in (field, message))
    return PydanticCustomError("field", "{message}", {"message": message, "field": field})


def format_1(value: object) -> int:
    """Refuse a file of a later format."""
    if str(value).strip() not in ("1", "1.0"):
        raise ValueError(f"format {shown(value)} is not known to this version, which reads format 1; upgrade it")
    return 1


Format1 = Annotated[int, BeforeValidator(format_1)]


class Section(BaseModel):
    """A mapping with fixed keys. A key left empty counts as left out."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)
    other_keys: ClassVar[dict[str, str]] = {}

    @classmethod
    def _rearrange(cls, content: dict[str, Any]) -> dict[str, Any]:
        return content

    @model_validator(mode="before")
    @classmethod
    def _read_keys(cls, content: Any) -> Any:
        if not isinstance(content, Mapping):
            return content
        found: dict[str, Any] = {}
        known = cls.model_fields
        for written, value in cls._rearrange(dict(content)).items():
            key = written if written in known else key_of(written)
            key = cls.other_keys.get(key, key)
            if key not in known:
                advice = nearest(key, known, list_up_to=40)
                if value is None and re.match(r"\d", key):
                    advice = "a comma inside { } ends a value, so write numbers there without one"
                raise fault(str(written)[:60], f"unknown key; {advice}")
            if key in found:
                raise fault(key, "is given twice; keep one")
            found[key] = value
        return {key: value for key, value in found.items() if value is not None}


def input_error(error: ValidationError) -> InputError:
    """Pydantic's findings as one error."""
    (field, message), *others = map(explain, error.errors(include_url=False))
    return InputError(message, field=field, others=others)


def validated(model: type[Model], document: Document) -> Model:
    """A document's content as a model."""
    try:
        if not isinstance(document.content, Mapping):
            what = "is empty" if document.content is None else "holds no keys"
            raise InputError(f"{what}; write one `key: value` on each line")
        refuse_unclear_points(document.content)
        return model.model_validate(document.content)
    except ValidationError as error:
        raise document.locate(input_error(error)) from None
    except InputError as error:
        raise document.locate(error) from None


def explain(error: ErrorDetails) -> tuple[str | None, str]:
    """One of pydantic's findings as a field and a message."""
    context = error.get("ctx", {})
    path = [*error["loc"], *([context["field"]] if "field" in context else [])]
    value = shown(error["input"])
    match error["type"]:
        case "value_error":
            message = str(context["error"])
        case "field":
            message = context["message"]
        case "missing":
            message = "is missing; add it"
        case "model_type" | "dict_type" | "model_attributes_type":
            message = f"{value} is not a group of keys; write it like {{key: value}}"
        case "list_type" | "tuple_type":
            message = f"{value} is not a list; write it like [first, second]"
        case _:
            message = f"{value} will not do: {error['msg'][:1].lower()}{error['msg'][1:]}"
    return ".".join(map(str, path)) or None, message
