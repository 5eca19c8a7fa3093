"""What the parts that complete a drive share: a value for "none", and a line that may lack its price."""

from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from configurator.catalog.codes import rows_named
from configurator.catalog.kind import UNSTATED, Values
from configurator.catalog.rows import Row
from configurator.catalog.shelf import Shelf
from configurator.errors import InputError, nearest, shown
from configurator.messages import say
from configurator.parts.binding import Binding, padded, spelt
from configurator.parts.view import View, catalog_part
from configurator.requirement.paths import value_at
from configurator.result import CodePiece, Part


def add_accessory(binding: Binding, part: str, shelf: Shelf, quantity: int, own: Sequence[str] = ()) -> None:
    """A shelf's rows as the models of a part, then the user's `own`, and last none at all.

    A row without a price costs nothing and is not `is_priced`, so that a price book never leaves a part out.
    """
    data, more = binding.data, len(own) + 1
    binding.add_models(part, shelf, [*own, UNSTATED])
    tables = binding.sources.prices.tables(shelf, quantity * binding.requirement.quantity, {})
    shape = (*(len(shelf.domain(each)) for each in shelf.kind.priced_by), len(shelf.rows))
    base, days = (padded(np.broadcast_to(each, shape), more) for each in (tables.base, tables.lead_time))
    data[f"{part}.base_price"], data[f"{part}.lead_time"] = np.nan_to_num(base), days
    data[f"{part}.is_priced"] = ~np.isnan(base)
    data[f"{part}.has_prices"] = not binding.sources.prices.estimated and bool(data[f"{part}.is_priced"].any())
    data[f"{part}.is_supplied"] = np.arange(len(shelf.rows) + more) < len(shelf.rows) + len(own)
    data[f"{part}.offer"] = padded(np.broadcast_to(shelf.offers(), shape), more)


def pin_words(binding: Binding, path: str, words: Sequence[str] | None) -> None:
    """Pin a column. If no row will do, the part is missing and the rest is still given."""
    if words:
        known = [each for each in dict.fromkeys(binding.data[path].tolist()) if each not in ("", UNSTATED)]
        binding.data[f"pin.{path}"] = (*(spelt(each, known, path) for each in words), UNSTATED)


def pin_section(binding: Binding, part: str, *keys: str) -> None:
    """Pin these columns by the keys of the part's section."""
    for key in keys:
        pin_words(binding, f"{part}.{key}", value_at(binding.requirement, f"{part}.{key}"))


def rows_of(shelf: Shelf, name: str, field: str) -> Sequence[Row]:
    """The rows that a name in a requirement means."""
    if rows := rows_named(shelf, name):
        return rows
    advice = nearest(name, shelf.names.tolist(), list_up_to=8)
    raise InputError(say("{value} is not in the catalog; {advice}", value=shown(name), advice=advice), field=field)


def pin_models(binding: Binding, part: str, rows: Sequence[Row], *own: str) -> None:
    """A named model must do, or there is no answer."""
    shelf = binding.shelves[part]
    binding.data[f"pin.{part}.model"] = (*map(shelf.name_of, rows), *own)


def labelled_part(shelf: Shelf, row: Row, fields: Values, notes: list[str], pattern: int = 0) -> Part:
    """A catalog row with an order code that means no other maker's part."""
    part = catalog_part(shelf, row, fields, notes, pattern)
    if shelf.name_of(row) != row.model:
        part.order_code = f"{row.maker} {part.order_code}"
        part.code_pieces[:0] = [CodePiece(text=row.maker, meaning=say("maker")), CodePiece(text=" ", meaning="")]
    return part


def accessory_line(view: View, part: str, fields: Values, notes: list[str], row: Row | None = None) -> Part:
    """The line of a part's row, or of another of its shelf, with one for each screw and without a price."""
    shelf, row = view.binding.shelves[part], row or view.row(part)
    reading = view.binding.readings.get(shelf.kind.name)
    if reading and reading.row is row:
        line = labelled_part(shelf, row, reading.fields | fields, [*reading.notes, *notes], reading.pattern)
    else:
        line = labelled_part(shelf, row, fields, notes)
    line.quantity = int(view["screw.count"]) * view.binding.requirement.quantity
    return line


def priced(line: Part, price: Decimal | None, days: float | None) -> Part:
    """A line with its price, or with a word that it has none."""
    line.unit_price, line.lead_time_days = price, days
    if price is None:
        line.notes.insert(0, say("The price book does not price it, so it is not in the cost."))
    return line


def priced_line(view: View, part: str, fields: Values, notes: list[str]) -> Part:
    """The line of a part, with one for each screw."""
    price = view.unit_price(part) if view[f"{part}.is_priced"] else None
    return priced(accessory_line(view, part, fields, notes), price, view.number(f"{part}.lead_time"))


def screw_count(binding: Binding) -> int:
    """How many drives one axis has."""
    return int(value_at(binding.requirement, "screw.count") or 1)
