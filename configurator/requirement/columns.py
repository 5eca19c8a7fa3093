"""What an enquiry's headers mean, and its cells in the spelling of a requirement file."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import Any, get_args

from configurator.errors import shown
from configurator.reading.documents import parse_document
from configurator.reading.money import currency_of, read_money, same_currency
from configurator.reading.numbers import DecimalMark, split_number, write_decimal
from configurator.reading.sections import Section
from configurator.reading.tables import BrokenCell, Column, NumberCell
from configurator.reading.text import tidy
from configurator.requirement.fields import Reader, split_list
from configurator.requirement.schema import Requirement

CODE = "code"
_CODE_NAMES = (CODE, "codes", "order_code", "order_codes")
_NOT_SLIPS = ("date", "note", "notes", "line", "item", "no", "id", "type", "part", "price", "source", "time", "rate")


def _within(annotation: Any) -> Iterator[Any]:
    yield annotation
    for each in get_args(annotation):
        yield from _within(each)


@cache
def _fields(section: type[Section]) -> dict[str, Any]:
    """A section's keys, each with its Reader, or the Section that it holds, or None."""
    found = {}
    for key, info in section.model_fields.items():
        parts = [*info.metadata, *_within(info.annotation)]
        kinds = (each for each in parts if isinstance(each, Reader) or _is_section(each))
        found[key] = next(kinds, None)
    return found


def _is_section(value: Any) -> bool:
    return type(value) is type(Section) and issubclass(value, Section)


@lru_cache(maxsize=4096)
def field_of(key: str) -> tuple[str, Reader | None] | None:
    """A header's dotted path and its reader; None for a column of the customer's own."""
    if key in _CODE_NAMES:
        return CODE, None
    holder: Any = Requirement
    path: list[str] = []
    for word in re.sub(r"\[(\d+)\]", r".\1", key).split("."):
        if not _is_section(holder):
            return None
        if not (path and word.isascii() and word.isdigit() and not path[-1].isdigit()):
            if (word := holder.other_keys.get(word, word)) not in _fields(holder):
                return None
            holder = _fields(holder)[word]
        path.append(word)
    # A customer's "format" is more likely a paper size than our version.
    return None if path == ["format"] else (".".join(path), holder if isinstance(holder, Reader) else None)


def paths(section: type[Section] = Requirement, prefix: str = "") -> Iterator[str]:
    """Every dotted path to a value, without list positions."""
    for key, held in _fields(section).items():
        yield from paths(held, f"{prefix}{key}.") if _is_section(held) else [prefix + key]


@lru_cache(maxsize=1024)
def slip_warning(title: str) -> str | None:
    """A warning if a column that we do not know looks like one of ours."""
    key = re.sub(r"\.\d+(?=\.)|\[\d+\]", "", Column.of(title[:100]).key)
    known = [CODE, "order_code", *(each for each in paths() if each != "format")]
    head = key.partition(".")[0]
    if key in _NOT_SLIPS:
        return None
    ends = [each for each in known if each.endswith(f".{'lead' if key == 'pitch' else key}") and ".part." not in each]
    close = (
        sorted(ends, key=lambda each: not each.startswith("motion"))[:3]
        or [each for each in known if "." in key and each.startswith(key)][:3]
        or get_close_matches(key, known, 1, 0.8)
        or [each for each in known if re.fullmatch(rf"{re.escape(each)}[_,/]+[\w/%]{{1,5}}", key) and each != "name"]
        or get_close_matches(key, [each for each in known if "." in key and each.startswith(f"{head}.")], 1, 0)
    )
    return f"The column {shown(title)} is not read; did you mean {' or '.join(close)}?" if close else None


def cell_value(cell: str, reader: Reader | None, unit: str | None, mark: DecimalMark | None) -> Any:
    """A cell with its header's unit and a decimal point, so that it means the same outside its table."""
    if isinstance(cell, BrokenCell):
        raise ValueError(f"{shown(cell)} has no value; recalculate and save the sheet")
    if reader is None:
        return parse_document(cell.encode(errors="replace"), "").content if cell[:1] in "[{" else str(cell)
    is_list = "anyOf" in reader.schema
    text = cell[1:-1] if is_list and cell[:1] + cell[-1:] == "[]" else str(cell)
    if reader.form is None:
        return text
    if isinstance(cell, NumberCell):
        mark = "."
        if reader.form == "money" and cell.currency:
            text = f"{cell} {cell.currency}"
        elif reader.form == "quantity" and cell.unit:
            text = f"{cell} {cell.unit}"
    if reader.form == "money":
        return _money(text, unit, mark)
    return "; ".join(_figure(each, reader, unit, mark) for each in (split_list(text) if is_list else [text]))


def _money(text: str, unit: str | None, mark: DecimalMark | None) -> str:
    amount, sign = read_money(text, mark)
    if sign and unit and not same_currency(sign, currency_of(unit)):
        raise ValueError(f"{shown(text)} is not in the header's currency, {unit}; use one currency")
    return f"{write_decimal(amount)} {sign or unit or ''}".strip()


def _figure(text: str, reader: Reader, header: str | None, mark: DecimalMark | None) -> str:
    text = tidy(text)
    bare = re.sub(r"^(±|\+/?-) ?", "", text)
    if not re.match(r"[-+ .,]*\d", bare):
        return text  # the field's own reader says what is wrong
    number, unit = split_number(bare, mark)
    if re.match(r"[-/^]? ?\d", unit) and not unit.startswith("1/m"):  # a fraction of an inch, or a slip
        return f"{text} {header}" if header and text[-1].isdigit() else text
    if not unit and header:
        if re.search(r"^[x×*]? ?\d(?!/)|thousand|million", header.lower()) and header.lower() != "million cycles":
            raise ValueError(f"the header's ({header}) scales the figures; write them in full, with a plain unit")
        unit = header.lstrip("± ") if reader.form == "quantity" or header == "%" else ""
    # Where the table shows no mark, 20.000 stays as written, to be judged as in a requirement file.
    digits = f"{number:f}" if mark is None else write_decimal(number)
    return f"{'±' * (bare != text)}{digits} {unit}".strip()
