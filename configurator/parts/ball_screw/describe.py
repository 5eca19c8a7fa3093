"""A screw configuration or order code as a line to order, with what the buyer should know about it."""

import numpy as np

from configurator.catalog.codes import Reading
from configurator.catalog.kind import UNSTATED, Values
from configurator.catalog.rows import Row
from configurator.catalog.shelf import ON_REQUEST, Shelf
from configurator.messages import say, term
from configurator.parts.ball_screw.codes import departure_notes, marks, other_flange, refuse_hand, untabulated
from configurator.parts.ball_screw.columns import CATALOG
from configurator.parts.ball_screw.data import catalog_data, size_listing
from configurator.parts.own import as_own
from configurator.parts.view import View, catalog_part
from configurator.result import Part
from configurator.units import G, figure


def describe(view: View) -> list[Part]:
    """The screw of a configuration."""
    row = view.row("screw")
    fields = _sizes(row) | {
        option: view[f"screw.{option}"] for option in ("process", "grade", "preload", "hand", "mounting")
    }
    fields |= {"length": view.number("screw.length"), "thread_length": view.number("screw.thread_length")}
    fields = {name: value for name, value in fields.items() if value != UNSTATED}
    fields |= {option: view[f"screw.{option}"] for option in row.manifest.kind.plain}
    notes = [
        *_row_notes(row),
        *_option_notes(
            view.binding.shelves["screw"], row, fields, view["price.is_book"] and view.number("screw.base_price")
        ),
    ]
    if view["environment.harshness"]:
        notes.append(
            say("Wipers alone do not keep dirt out for long: cover the shaft with bellows or a telescopic sleeve.")
        )
    if view["screw.mounting"] == "fixed-fixed" and (pull := view.number("screw.pretension")):
        notes.append(
            say(
                "Both ends are fixed: pretension the shaft by {pull} N, so that it does not bow when warm.",
                pull=figure(pull),
            )
        )
    if ON_REQUEST in (view["screw.offer"], view["screw.hand_offer"]):
        notes.append(row.on_request_note())
    if fields["length"] is None and not view["screw.is_own"]:
        notes.append(
            say("The nut's length is not known, so neither is the shaft's: give screw.length to complete the code.")
        )
    if (force := view.number("screw.preload_force")) and not view["screw.is_own"]:
        amount = f"{figure(force)} N ({figure(force / G)} kgf)"
        if view.number("screw.preload_share"):
            notes.append(
                say(
                    "The preload of class {preload}, {amount}, is an estimate; confirm it with {maker}.",
                    preload=fields["preload"],
                    amount=amount,
                    maker=row.maker,
                )
            )
        else:
            notes.append(
                say(
                    "The code does not carry the preload. State on the order: {preload}, {amount}.",
                    preload=term(fields["preload"]),
                    amount=amount,
                )
            )
    if row.get("fixed_bearing_dynamic"):
        notes.append(
            say("The fixed bearing takes all the thrust; the support bearing carries only the shaft's weight.")
        )
    reading = view.binding.readings.get(CATALOG.name)
    part = view.part(
        "screw",
        fields | other_flange(reading) | marks(reading),
        [*departure_notes(reading), *notes],
        int(view["screw.count"]),
    )
    return [as_own(part) if view["screw.is_own"] else part]


def attention(view: View) -> list[str]:
    """A word on the precision that was taken without the user's saying."""
    requirement = view.binding.requirement
    asked = requirement.accuracy, requirement.repeatability, requirement.backlash, requirement.lost_motion
    is_open = all(each is None for each in (*asked, view["pin.screw.grade"], view["screw.advised_grades"]))
    if not is_open or view["screw.is_own"] or CATALOG.name in view.binding.readings:
        return []
    return [
        say("No precision is asked for, so any lead error and play will do. To position, give accuracy and backlash.")
    ]


def not_included(view: View) -> list[str]:
    """What the cost leaves out."""
    ends = [] if view.row("screw").get("length") else [say("support units"), say("end machining")]
    return [
        *ends,
        *([say("intermediate supports")] if view["required.screw.intermediate_supports"] else []),
        *([say("bearing unit of the driven nut")] if view["screw.nut_turns"] else []),
        say("coupling"),
    ]


def decode(reading: Reading) -> Part:
    """What a screw's code says."""
    refuse_hand(reading)
    shelf, row = reading.shelf, reading.row
    fields = _sizes(row) | {key: row.get(key) for key in ("length", "thread_length")} | reading.fields
    for option in () if untabulated(reading) else shelf.kind.offered_by:
        if len(left := shelf.values_left(row, reading.fields, option)) == 1:
            fields[option] = left[0]
    notes = [*departure_notes(reading), *reading.notes, *_row_notes(row), *_option_notes(shelf, row, fields, False)]
    if (process := fields.get("process")) and not catalog_data(shelf)["screw.size_known"][
        shelf.domain("process").index(process), shelf.index(row)
    ]:
        notes.append(
            say("This size is not known to be made {process}; ask {maker}.", process=term(process), maker=row.maker)
        )
    lengths = [reading.fields[key] for key in ("thread_length", "length") if key in reading.fields]
    if lengths and lengths[0] <= row.get("nut_length", 0):
        raise reading.refusal(
            say(
                "{lengths:g} mm is no longer than the nut, {nut_length:g} mm",
                lengths=lengths[0],
                nut_length=row["nut_length"],
            )
        )
    if lengths and lengths[-1] > row.get("max_length", np.inf):
        raise reading.refusal(
            say("{maker} makes this shaft up to {max_length:g} mm long", maker=row.maker, max_length=row["max_length"])
        )
    if shelf.offers_left(row, reading.fields).max() == ON_REQUEST or _is_other_hand(row, fields):
        notes.append(row.on_request_note())
    return catalog_part(shelf, row, fields, notes)


def _is_other_hand(row: Row, fields: Values) -> bool:
    hand, process = fields.get("hand", "right"), fields.get("process")
    return hand not in row["hands"] or (hand == "left" and row.get("left_hand_as", process) != process)


def _option_notes(shelf: Shelf, row: Row, fields: Values, is_priced: object) -> list[str]:
    notes, process = list[str](), fields.get("process", "")
    if not is_priced and (source := (size_listing(row, process) or {}).get("inferred_from")):
        notes.append(
            say(
                "That {maker} makes this size {process}, and how long, is inferred from {source}'s range; confirm it.",
                maker=row.maker,
                process=term(process),
                source=source,
            )
        )
    needs_relief = shelf.figures("wiper_relief", "wiper")[:, shelf.index(row)] > 0
    if fields.get("wiper") == "dust" and needs_relief.any():
        notes.append(
            say(
                "The dust wiper makes the nut longer and raises the preload, and one end of the shaft must "
                "be thinner than its root. Agree these with {maker}, and the sealing of any return tubes.",
                maker=row.maker,
            )
        )
    if fields.get("cooling") == "hollow":
        notes.append(
            say("The code does not carry the cooling. State on the order: hollow shaft with coolant pipe and seal.")
        )
    return notes


def _sizes(row: Row) -> Values:
    return {key: row.get(key) for key in ("diameter", "lead", "circuits", "nut")}


def _row_notes(row: Row) -> list[str]:
    notes: list[str] = []
    if "[" in row.get("circuit_code", "") and row.get("circuits"):
        circuits = say(
            "{turns} turns x {rows}", turns=row["circuits"].partition("x")[0], rows=row["circuits"].partition("x")[2]
        )
        notes.append(
            say(
                "No code letter is known for {circuits}, so the code shows them in brackets; {maker} must confirm it.",
                circuits=circuits,
                maker=row.maker,
            )
        )
    if "code_remark" in row.values and "remark" in row.values:
        notes.append(
            say("The maker's code fits several nuts. State on the order: {remark}.", remark=row["remark"].strip(" []"))
        )
    elif row.get("remark") and row.get("ball_diameter") and row.standing != "quarantined":
        notes.append(
            say(
                "The maker's code fits two ball sizes. State {ball_diameter:g} mm balls on the order.",
                ball_diameter=row["ball_diameter"],
            )
        )
    if row.get("root_basis") == "safe-side estimate":
        notes.append(say("Root and pitch diameter are safe-side estimates from the ball size."))
    return notes
