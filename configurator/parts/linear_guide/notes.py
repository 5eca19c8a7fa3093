"""What the buyer should know about a guide's blocks and rails."""

import math
from collections.abc import Iterator

from configurator.catalog.kind import Values
from configurator.catalog.rows import Row
from configurator.catalog.shelf import ON_REQUEST, Shelf
from configurator.mechanics import rail
from configurator.messages import say
from configurator.parts.linear_guide.data import flag, longest_rail, rail_bolt, seal_lengths, spells
from configurator.parts.view import View


def of_block(shelf: Shelf, row: Row, fields: Values) -> Iterator[str]:
    """What holds for a block under any duty."""
    seal, lubricator = fields.get("seal"), fields.get("lubricator")
    if flag(shelf, "unlisted", row, "seal", seal):
        yield say(
            "Our catalog does not list seals {seal} for {model}; ask {maker} whether they are made.",
            seal=seal,
            model=row.model,
            maker=row.maker,
        )
        if math.isnan(seal_lengths(shelf)[shelf.domain("seal").index(seal), shelf.index(row)]):
            yield say(
                "What seals {seal} add to the block's length and drag, and what they keep out, is unknown. "
                "The other figures are those of the block with its standard seals.",
                seal=seal,
            )
    if flag(shelf, "length_unknown", row, "lubricator", lubricator):
        yield say(
            "The block's length with lubricator {name} is not in our data; ask {maker}.",
            name=lubricator,
            maker=row.maker,
        )
    if row.get("max_stroke"):
        yield say("The life is an upper bound: the short-stroke factor of a stroke slide is not in our data.")
    if row.get("reverse_share", 1) < 1:
        yield say(
            "A radial type: it has {reverse:.0%} of its rating against lifting, and {side:.0%} sideways. "
            "The life and the static safety allow for that.",
            reverse=row["reverse_share"],
            side=row.get("side_share", 1),
        )
    if row.get("hole_thread", "").startswith("Ø"):
        yield say("The block has plain holes, so it is bolted from below into threads in the table.")
    if row.get("mounted_on") == "side":
        yield say("The table is bolted to the side of this block, not to its top.")


def of_blocks(view: View) -> Iterator[str]:
    """What holds for the blocks of one configuration."""
    shelf, row, seal = view.binding.shelves["guide"], view.row("guide"), view["guide.seal"]
    if view["guide.offer"] == ON_REQUEST:
        yield row.on_request_note()
    yield from of_block(shelf, row, {"seal": seal, "lubricator": view["guide.lubricator"]})
    if view["guide.static_safety"] == math.inf:
        yield say("As the loads are placed, none reaches the blocks, so life and static safety have no figure.")
    if view["guide.in_contact"]:
        yield say("Mount the two blocks of a rail in contact.")
    if view["guide.preload_estimated"]:
        yield say(
            "The preload of class {preload} is an estimate; {maker} prints it as an interference.",
            preload=view["guide.preload"],
            maker=row.maker,
        )
    if flag(shelf, "drag_guessed", row, "seal", seal):
        yield say(
            "The drag of seals {seal} is not in our data; {factor:g} times the standard is an estimate.",
            seal=seal,
            factor=view["guide.drag_factor"],
        )
    elif view["guide.drag_factor"] != 1 or row.get("seal_drag") is None:
        yield (
            say("The seal drag is a safe-side estimate.")
            if view["guide.drag"]
            else say("The seal drag is unknown and left out.")
        )
    if row.get("block_mass") is None or row.get("rail_mass") is None:
        yield say(
            "A mass that is not given is estimated as solid steel, or left out where the dimensions are unknown too."
        )
    if flag(shelf, "length_inferred", row, "lubricator", view["guide.lubricator"]) and view["guide.seal_length"]:
        yield say(
            "{maker} prints the length with a lubricator for SS seals only; that of these seals is added to it.",
            maker=row.maker,
        )
    if view.number("guide.relubrication_interval") is not None:
        yield from _greasing(row, view.binding.cycle.longest_move)


def _greasing(row: Row, stroke: float) -> Iterator[str]:
    if (lender := row.get("greasing_borrowed_from")) and (distance := row.get("relubrication_distance")):
        yield say(
            "The relubrication interval uses {distance:g} km of travel, borrowed from {lender}: "
            "{maker} prints no distance, and leaves the interval to observation in service.",
            distance=distance,
            lender=lender,
            maker=row.maker,
        )
    if days := row.get("relubrication_days"):
        yield say("Relubricate at least every {days:g} calendar days, however little the axis runs.", days=days)
    if body := row.get("body_length"):
        if stroke < (low := row.get("greasing_stroke_low", 0)) * body:
            yield say(
                "The stroke is under {times:g} times the block's steel body, "
                "so {maker} asks for a shorter relubrication interval.",
                times=low,
                maker=row.maker,
            )
        elif stroke > (high := row.get("greasing_stroke_high", math.inf)) * body:
            yield say(
                "The stroke is over {times:g} times the block's steel body, "
                "so {maker} asks for a shorter relubrication interval.",
                times=high,
                maker=row.maker,
            )


def of_rail(row: Row, fields: Values) -> Iterator[str]:
    """What holds for a rail of this length, type and cover."""
    first, last, pitch = fields.get("first_hole"), fields.get("last_hole"), row.get("rail_pitch")
    if (fields.get("length") or 0) > (longest := longest_rail(row, fields)):
        pieces: str = say("jointed pieces")
        if first and last and pitch:
            lengths = rail.pieces(fields["length"], first, last, pitch, longest)
            pieces = say("jointed pieces of {lengths} mm", lengths=" + ".join(f"{each:g}" for each in lengths))
        yield say(
            "The longest single rail is {longest:g} mm, so each rail comes in {pieces}. "
            "Agree the joints with {maker}, and stagger them between rails.",
            longest=longest,
            pieces=pieces,
            maker=row.maker,
        )
    is_standard = first == last == row.get("end_distance")
    if first and last and not is_standard and spells(row, "length") and not spells(row, "first_hole"):
        yield say(
            "The code does not carry the end distances. State {first:g} and {last:g} mm on the order.",
            first=first,
            last=last,
        )
    if pitch and max(first or 0, last or 0) > pitch:
        yield say(
            "An end distance exceeds the hole pitch of {pitch:g} mm; confirm it with {maker}.",
            pitch=pitch,
            maker=row.maker,
        )
    if fields.get("rail_type") == "tapped":
        yield say("The rail is tapped {thread} and bolted from below.", thread=rail_bolt(row, "tapped") or "")
    if fields.get("cover") == "MC" and not row.get("metal_cap"):
        yield say("{maker} lists metal caps for this series, but no cap for this rail; confirm them.", maker=row.maker)
    if fields.get("block_mark") or fields.get("rail_mark") or fields.get("end_cap"):
        yield say("The code marks a special part; the figures are those of the standard one.")
