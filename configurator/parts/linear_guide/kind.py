"""Linear guideways, as the rest of the program knows them."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from configurator.catalog.audit import Fault
from configurator.catalog.codes import Reading
from configurator.catalog.shelf import Shelf
from configurator.mechanics import guide, rail
from configurator.parts.display import Display, Topic
from configurator.parts.exploring import Hints, Levers, refuse_half_a_part
from configurator.parts.kind import Kind
from configurator.parts.linear_guide import binding, describe
from configurator.parts.linear_guide.blocks import BLOCKS
from configurator.parts.linear_guide.columns import CATALOG
from configurator.parts.linear_guide.dimensions import dimensions
from configurator.parts.linear_guide.layout import guessed_layout
from configurator.parts.linear_guide.pairing import paired
from configurator.parts.linear_guide.prices import PRICING
from configurator.parts.linear_guide.remedies import remedies
from configurator.parts.linear_guide.section import GUIDE

if TYPE_CHECKING:
    from configurator.parts.likeness import Likeness
    from configurator.parts.outline import Outline


def _audit(shelf: Shelf) -> Iterator[Fault]:
    from configurator.parts.linear_guide.audit import findings

    return findings(shelf)


def _likeness() -> "Likeness":
    from configurator.parts.linear_guide.fit import LIKENESS

    return LIKENESS


def _refuse_a_rail(reading: Reading) -> None:
    if reading.fields.get("piece") == "rail":
        refuse_half_a_part(reading)


def _outline() -> "Outline":
    from configurator.parts.linear_guide.outline import OUTLINE

    return OUTLINE


LINEAR_GUIDE = Kind(
    name=CATALOG.name,
    part="guide",
    section=GUIDE,
    catalog=CATALOG,
    audit=_audit,
    dimensions=dimensions,
    outline=_outline,
    decode=describe.decode,
    join=paired,
    pricing=PRICING,
    functions=(
        rail.standard_length,
        rail.shortest_length,
        rail.equal_ends,
        rail.off_pitch,
        guide.side_factor,
        guide.preloaded_block_load,
    ),
    bind=binding.bind,
    unused=binding.unused,
    describe=describe.describe,
    attention=guessed_layout,
    not_included=describe.not_included,
    between_makers=(describe.BETWEEN_MAKERS,),
    display=Display(
        key_options=("grade", "preload"),
        key_values={
            Topic.LIFE: ("guide.life",),
            Topic.LOAD: ("guide.max_load",),
            Topic.DETAIL: (
                *("guide.static_safety", "guide.rail_length", "guide.drive_force", "guide.bolt_torque"),
                "guide.relubrication_interval",
                "guide.deflection",
            ),
        },
        symbols=Path(__file__).with_name("symbols.yaml"),
        blocks=BLOCKS,
        repeats=("guide.distance", *(f"guide.block_{corner}." for corner in "1234")),
    ),
    levers=Levers(
        higher=("parallelism", "block_spacing", "rail_spacing"),
        either_way=("rail_length", "block_spacing"),
        of_the_job=("parallelism",),
        remedies=remedies,
        no_cure_for=("screw.", "motor.", "support.", "coupling.", "drive.", "pin.screw.", "pin.motor."),
        switches=("application", "environment"),
        counts=("rails", "blocks_per_rail"),
    ),
    hints=Hints(life="guide.least_life"),
    likeness=_likeness,
    refuse_to_replace=_refuse_a_rail,
)
