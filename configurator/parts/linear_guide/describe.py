"""A guide configuration or order code as lines to order."""

from decimal import Decimal

from configurator.catalog.codes import Reading, write_code
from configurator.catalog.kind import UNSTATED, Values
from configurator.catalog.rows import Row
from configurator.catalog.shelf import Shelf
from configurator.messages import say
from configurator.parts.linear_guide import notes
from configurator.parts.linear_guide.columns import ACCESSORIES
from configurator.parts.linear_guide.data import longest_rail, own_marks, spells
from configurator.parts.linear_guide.refusals import hole_fault, refuse_unmade
from configurator.parts.own import as_own
from configurator.parts.view import View, catalog_part
from configurator.result import Part

# The places of a manifest's patterns for interchangeable parts.
_BLOCK_PATTERN, _RAIL_PATTERN = 1, 2
_BLOCK_FIELDS = ("block", "preload", "seal", "lubricator", "block_mark", "module_mark", "end_cap", "steel")
_RAIL_FIELDS = ("rail_type", "length", "first_hole", "last_hole", "cover", "rail_mark", "steel")
_MARKS = (
    *("block_mark", "rail_mark", "joint", "grease_mark", "report", "max_temperature"),
    *("steel", "block_steel", "end_cap"),
)
BETWEEN_MAKERS = say(
    "Makers' guide ratings are not on one footing: each works out its own, and blocks of like build differ by half or "
    "more, even for the same distance. A longer life on paper need not mean a better block, so keep a margin."
)


def describe(view: View) -> list[Part]:
    """A matched set, or interchangeable blocks and rails."""
    shelf, row, fields = view.binding.shelves["guide"], view.row("guide"), _fields(view)
    axes, rails, blocks = view.binding.requirement.quantity, int(fields["rails"]), int(fields["blocks_per_rail"])
    block_notes, rail_notes = list(notes.of_blocks(view)), list(notes.of_rail(row, fields))
    if view["guide.is_own"]:
        kept = {key: fields[key] for key in ("blocks_per_rail", "rails", "length")}
        return [as_own(view.part("guide", kept, block_notes, rails))]
    block_price, rail_price = _price(view, "guide.block_"), _price(view, "guide.rail_")

    def priced(part: Part, quantity: int, price: Decimal | None) -> Part:
        part.quantity, part.unit_price, part.lead_time_days = axes * quantity, price, view.number("guide.lead_time")
        return part

    if fields["supply"] == "set":
        price = None if block_price is None or rail_price is None else blocks * block_price + rail_price
        return [priced(_line(shelf, row, fields, block_notes + rail_notes), rails, price)]
    of_block, of_rail = (
        {key: fields.get(key) for key in ("size", "supply", "grade", *keys)} | {"piece": piece}
        for piece, keys in (("block", _BLOCK_FIELDS), ("rail", _RAIL_FIELDS))
    )
    block = _line(shelf, row, of_block, block_notes, _BLOCK_PATTERN)
    loose = _as_rail(_line(shelf, row, of_rail, [], _RAIL_PATTERN), shelf, row, rail_notes)
    return [priced(block, rails * blocks, block_price), priced(loose, rails, rail_price)]


def not_included(view: View) -> list[str]:
    """What the cost leaves out."""
    return [say("rail and block bolts")]


def decode(reading: Reading) -> Part:
    """What a guide's code says."""
    refuse_unmade(reading)
    shelf, row = reading.shelf, reading.row
    is_rail = reading.fields.get("piece") == "rail"
    if "last_hole" in reading.fields and (reason := hole_fault(row, reading.fields)):
        raise reading.refusal(reason)
    fields = {key: row.get(key) for key in (("size",) if is_rail else ("size", "block"))} | reading.fields
    fields |= {
        name: mark for name, mark in own_marks(row).items() if reading.fields and (not is_rail or name == "steel")
    }
    of_block = () if is_rail else notes.of_block(shelf, row, fields)
    said = [*reading.notes, *of_block, *notes.of_rail(row, fields)]
    part = _line(shelf, row, fields, said, reading.pattern)
    if not reading.fields:
        part.order_code = row.model
    return _as_rail(part, shelf, row, said) if is_rail else part


def _fields(view: View) -> Values:
    row, reading = view.row("guide"), view.binding.readings.get("linear_guide")
    fields = {key: row.get(key) for key in ("size", "block")}
    fields |= {option: view[f"guide.{option}"] for option in ("supply", "preload", "grade", *ACCESSORIES)}
    fields |= {"blocks_per_rail": view["guide.blocks"], "rails": view["guide.rails"]}
    fields |= {"length": view.number("guide.rail_length")}
    fields |= {end: view.number(f"guide.{end}") for end in ("first_hole", "last_hole")}
    if row.get("max_stroke"):
        fields["max_temperature"] = view.number("guide.highest_temperature")
    fields |= {key: reading.fields[key] for key in _MARKS if reading and key in reading.fields} | own_marks(row)
    if (fields["length"] or 0) > longest_rail(row, fields) and spells(row, "joint"):
        fields["joint"] = "J"
    return {key: None if value == UNSTATED else value for key, value in fields.items()}


def _price(view: View, prefix: str) -> Decimal | None:
    """The price of one block or one rail."""
    prices = [view.evaluation.exact_price(term, view.at) for term in view.binding.book.cost if term.startswith(prefix)]
    return None if None in prices else sum(filter(None, prices), Decimal("0.00"))


def _line(shelf: Shelf, row: Row, fields: Values, said: list[str], pattern: int = 0) -> Part:
    """A row with its code, whose first suffix may follow another sign than the rest."""
    part = catalog_part(shelf, row, fields, said, pattern)
    first = next((each for each in part.code_pieces if each.text.startswith("/")), None)
    if first and (sign := row.get("first_suffix")):
        first.text = first.text[1:] if first.text.startswith("/-") else sign + first.text[1:]
        part.order_code = "".join(each.text for each in part.code_pieces)
    return part


def _as_rail(part: Part, shelf: Shelf, row: Row, said: list[str]) -> Part:
    """A rail's line is named for the rail, and says nothing of the block whose row it came from."""
    name = write_code(shelf, row, {"rail_type": part.options.get("rail_type")}, _RAIL_PATTERN)
    return part.model_copy(update={"model": "".join(text for text, _ in name), "notes": said})
