"""Nut brackets, as the rest of the program knows them."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from configurator.catalog.audit import Fault
from configurator.catalog.shelf import Shelf
from configurator.parts.display import Display
from configurator.parts.kind import Kind
from configurator.parts.nut_bracket import binding
from configurator.parts.nut_bracket.columns import CATALOG
from configurator.parts.nut_bracket.dimensions import dimensions

if TYPE_CHECKING:
    from configurator.parts.likeness import Likeness
    from configurator.parts.outline import Outline


def _likeness() -> "Likeness":
    from configurator.parts.nut_bracket.fit import LIKENESS

    return LIKENESS


def _audit(shelf: Shelf) -> Iterable[Fault]:
    from configurator.parts.nut_bracket.audit import findings

    return findings(shelf)


def _outline() -> "Outline":
    from configurator.parts.nut_bracket.outline import OUTLINE

    return OUTLINE


NUT_BRACKET = Kind(
    name=CATALOG.name,
    part="bracket",
    bind=binding.bind,
    describe=binding.describe,
    not_included=binding.not_included,
    display=Display(symbols=Path(__file__).with_name("symbols.yaml")),
    catalog=CATALOG,
    audit=_audit,
    dimensions=dimensions,
    outline=_outline,
    likeness=_likeness,
    is_accessory=True,
    price_is_optional=True,
)
