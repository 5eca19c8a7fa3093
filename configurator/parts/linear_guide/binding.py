"""A requirement and a shelf of guides as the data of rules/linear_guide.yaml."""

from collections.abc import Iterator

import numpy as np

from configurator.catalog.codes import Reading, refuse_unrated
from configurator.catalog.kind import UNSTATED
from configurator.catalog.shelf import Shelf
from configurator.errors import InputError
from configurator.messages import listed, say
from configurator.parts.binding import Binding
from configurator.parts.linear_guide.columns import CATALOG, GRADES, LIKE_GRADES
from configurator.parts.linear_guide.data import (
    bolt_torques,
    catalog_data,
    longest_rail,
    preload_ranks,
    unlisted_seals,
    usual_static_safety,
)
from configurator.parts.linear_guide.layout import bind_loads, layouts
from configurator.parts.linear_guide.refusals import refuse_unmade
from configurator.parts.linear_guide.section import GUIDE, Guide, GuidePart
from configurator.parts.own import own_shelf
from configurator.parts.service import bind_load_factor
from configurator.reading.text import key_of
from configurator.requirement.paths import value_at

KIND = CATALOG.name
_CASES = {
    (False, False): say("a general machine without shock"),
    (False, True): say("a general machine with shock"),
    (True, False): say("a machine tool without shock"),
    (True, True): say("a machine tool with shock"),
}


def bind(binding: Binding) -> None:
    """Set the names of rules/linear_guide.yaml."""
    section = GUIDE.of(binding.requirement)
    reading, data = binding.readings.get(KIND), binding.data
    is_own = section.part is not None and reading is None
    shelf = _own_shelf(binding, section.part) if section.part and is_own else binding.sources.catalog.shelf(KIND)
    for series in section.series or ():
        refuse_unrated(shelf, series, "guide.series")
    choices = layouts(binding, section, reading)
    binding.add_part("guide", shelf, blocks_per_rail=[str(each.blocks_per_rail) for each in choices])
    binding.add_prices("guide", choices[0].rails)
    data |= shelf.kept("guide data", lambda: catalog_data(shelf))
    bind_loads(binding, choices)
    data["guide.is_own"], data["guide.is_named"] = is_own, bool(section.model or section.block)
    pins = section.model, section.series, section.size, section.profile
    limits = (
        section.max_height,
        section.max_width,
        section.max_block_length,
        value_at(binding.requirement, "max_height"),
    )
    data["guide.size_is_open"] = not (is_own or any(pins) or any(limits))
    if is_own:
        data["guide.base_price"] = data["guide.metre_price"] = data["guide.base_price"] * np.nan
    elif section.part:
        binding.caution(say("The order code is checked in place of guide.part."))
    if reading:
        _bind_code(binding, reading)
    _add_reinforced_models(binding, shelf, section)
    _bind_unlisted_seals(binding, shelf, section, reading)
    _bind_wanted_seals(binding, shelf, section)
    _bind_application(binding)
    _bind_static_safety(binding, shelf, section.machine or binding.machine.advice.get("machine", "general"))
    bind_load_factor(binding, "guide", say("the guides"), "guide.load_factor")
    _bind_surroundings(binding, shelf, section)


def unused(binding: Binding) -> Iterator[str]:
    """The keys of the section that have no effect."""
    section = GUIDE.of(binding.requirement)
    if section.machine and binding.requirement.static_safety:
        yield say("guide.machine has no effect, as static_safety is given.")
    if section.bed and section.part:
        yield say("guide.bed has no effect, as no bolt torque is known for guide.part.")


def _bind_code(binding: Binding, reading: Reading) -> None:
    """The figures in a code hold, whatever the stroke would need. A rail's code leaves its block open."""
    refuse_unmade(reading)
    fields, shelf = reading.fields, reading.shelf
    for name in ("length", "rails", *(("first_hole", "last_hole") if "last_hole" in fields else ())):
        binding.data[f"guide.coded_{name}"] = fields.get(name)
    if "max_temperature" in fields:
        binding.data["guide.highest_temperature"] = fields["max_temperature"]
    if fields.get("steel") and np.isfinite(longest := longest_rail(reading.row, fields)):
        binding.data["guide.max_rail_length"] = longest
    if fields.get("piece") == "rail":
        binding.fixed["guide.model"] = [shelf.index(row) for row in reading.alike]
        binding.assume(say("The code is a rail's, so it is checked with the block that suits it best."))


def _add_reinforced_models(binding: Binding, shelf: Shelf, section: Guide) -> None:
    """A block with end plates may be a model of its own; asking for that seal on the plain model means it."""
    if not (models := binding.data.get("pin.guide.model")) or not section.seal:
        return
    asked = set(map(key_of, section.seal))
    plated = {
        (row.manifest, row.series, row.get("size"), row.get("block")): shelf.name_of(row)
        for row in shelf.rows
        if row.get("reinforced") == "yes" and asked & set(map(key_of, row["seals"].split()))
    }
    named = (row for row in shelf.rows if shelf.name_of(row) in models)
    binding.data["pin.guide.model"] = tuple(
        plated.get((row.manifest, row.series, row.get("size"), row.get("block")), shelf.name_of(row)) for row in named
    )


def _bind_unlisted_seals(binding: Binding, shelf: Shelf, section: Guide, reading: Reading | None) -> None:
    """A seal that the maker's tables do not list for a block is checked in a code, and never selected."""
    offered, unlisted = binding.data["guide.seal_offer"], unlisted_seals(shelf)
    coded, asked = reading.fields.get("seal") if reading else None, set(map(key_of, section.seal or ()))
    for at, seal in enumerate(shelf.domain("seal")):
        if not unlisted[at].any():
            continue
        if seal == coded:
            binding.data["guide.seal_offer"] = offer = offered.copy()
            offer[at] |= unlisted[at]
        elif key_of(seal) in asked and not offered[at].any():
            message = say(
                "the catalog has no figures for seals {seal}; name others, or give the order code to `check`", seal=seal
            )
            raise InputError(message, field="guide.seal")


def _bind_wanted_seals(binding: Binding, shelf: Shelf, section: Guide) -> None:
    """Seals for special duty are selected only where they are named."""
    is_usual = (binding.data["guide.seal_offer"] & ~(shelf.figures("on_demand", "seal") > 0)).any(axis=1)
    binding.data["guide.seal_wanted"] = is_usual | bool(section.seal)


def _bind_application(binding: Binding) -> None:
    """The maker's advice for the named application. A finer grade or a heavier preload meets it too."""
    if not (advice := binding.machine.advice):
        return
    binding.data["guide.cuts_metal"] = advice.get("machine") == "machine_tool" and bool(advice.get("preloaded"))
    grades = {grade: float(GRADES.index(LIKE_GRADES.get(grade, grade))) for grade in (*GRADES, *LIKE_GRADES)}
    preloads = preload_ranks(binding.sources.catalog.shelf(KIND))
    who = {"maker": advice["maker"], "application": advice["application"]}
    for name, ranks, silence in (
        ("grades", grades, say("{maker} advises no grade for {application}.", **who)),
        ("preloads", preloads, say("{maker} advises no preload for {application}.", **who)),
    ):
        if advised := [ranks[each] for each in str(advice.get(name, "")).split() if each in ranks]:
            binding.data[f"guide.advised_{name}"] = tuple(each for each, rank in ranks.items() if rank >= min(advised))
        else:
            binding.assume(silence)


def _bind_static_safety(binding: Binding, shelf: Shelf, machine: str) -> None:
    shock = binding.machine.shock
    if (asked := binding.requirement.static_safety) is not None:
        binding.data["guide.least_static_safety"] = asked
        return

    def usual(each: Shelf) -> tuple[np.ndarray, dict[str, float]]:
        figures = usual_static_safety(each, machine, shock)
        return figures, {row.maker: float(fs) for row, fs in zip(each.rows, figures, strict=True) if not np.isnan(fs)}

    key, catalog = ("static safety", machine, shock), binding.sources.catalog.shelf(KIND)
    figures, by_maker = shelf.kept(key, lambda: usual(shelf))[0], catalog.kept(key, lambda: usual(catalog))[1]
    highest = max(by_maker.values(), default=3.0)
    binding.data["guide.least_static_safety"] = np.nan_to_num(figures, nan=highest)
    if binding.data["guide.is_own"]:
        taken: list[str] = [f"{highest:g}"]
    else:
        taken = [say("{figure:g} for {maker}", figure=figure, maker=maker) for maker, figure in by_maker.items()]
        taken += [say("{figure:g} for other makers", figure=highest)] if np.isnan(figures).any() else []
    binding.assume(
        say(
            "static_safety of the guides: {figures}, the top of the makers' range for {case}.",
            figures=listed(taken),
            case=_CASES[machine == "machine_tool", shock],
        )
    )


def _bind_surroundings(binding: Binding, shelf: Shelf, section: Guide) -> None:
    data, bed = binding.data, section.bed or "steel"
    data["guide.tightening"] = shelf.kept(("bolt torques", bed), lambda: bolt_torques(shelf, bed))
    data["guide.harshness"] = data["environment.harshness"]
    data["guide.room"] = min(filter(None, (section.max_length, binding.requirement.max_length)), default=None)
    binding.default("drag", 0, say("so nothing beyond the blocks' own seals"))
    if data["guide.rails"] == 1:
        data["guide.parallel_error"] = None
    elif section.max_width:
        binding.assume(say("guide.max_width is the width of one block; the rail spacing comes on top."))
    if binding.requirement.friction is None:
        binding.assume(say("friction of the guides: the top of the maker's range, or 0.005 where none is known."))
    if not section.rail_length and data.get("guide.coded_length") is None:
        overtravel = data.get("usual.overtravel", data["required.overtravel"])
        binding.assume(
            say(
                "guide.rail_length: stroke + blocks + {overtravel:g} mm of overtravel at each end, "
                "up to the next hole.",
                overtravel=overtravel,
            )
        )
    if data["guide.is_own"]:
        if binding.machine.environment or binding.machine.advice:
            binding.caution(say("The seals, grade and preload class of guide.part are not checked."))
        return
    if not section.bed:
        binding.assume(say("guide.bed: steel, for the bolt torque."))


def _own_shelf(binding: Binding, part: GuidePart) -> Shelf:
    given = {key: value for key, value in part if value is not None}
    if part.element is None:
        binding.assume(say("guide.part.element: ball."))
    if part.rating_distance is None:
        binding.assume(
            say("guide.part.rating_distance: 50 km, which gives the shorter life; many makers rate at 100 km.")
        )
    if part.preload_share is None:
        binding.assume(say("guide.part has no preload; give preload_share if it has."))
    share = f"{given.pop('preload_share', 0):.6f}"
    options = [{"preload": UNSTATED, "grade": UNSTATED}, {"preload": UNSTATED, "preload_share": share}]
    return own_shelf(CATALOG, {"rating_distance": 50.0} | given, options)
