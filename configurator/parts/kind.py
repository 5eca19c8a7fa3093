"""The contract that every kind of part meets. Each folder beside this file fills it in, in a `kind.py` of its own."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from configurator.catalog.audit import Fault
from configurator.catalog.codes import Reading
from configurator.catalog.kind import CatalogKind
from configurator.catalog.shelf import Shelf
from configurator.parts.binding import Binding
from configurator.parts.dimensions import Dimensions, Line, line_of, set_dimensions
from configurator.parts.display import Display
from configurator.parts.exploring import Hints, Levers
from configurator.parts.prices import CodePricing
from configurator.parts.view import View, catalog_part
from configurator.reading.sections import Section
from configurator.requirement.slots import Slot
from configurator.result import Part

if TYPE_CHECKING:
    from configurator.parts.likeness import Likeness
    from configurator.parts.outline import Outline


def plain_part(reading: Reading) -> Part:
    """A code that says no more than its row and its fields."""
    return catalog_part(reading.shelf, reading.row, reading.fields, list(reading.notes))


@dataclass(frozen=True, eq=False, kw_only=True)
class Kind:
    """Everything that the rest of the program knows of one kind of part.

    Every command loads every kind. What few need (`audit`, `likeness`, `outline`) imports its module when called,
    by a plain statement, so that mypy and import-linter can follow it.
    """

    name: str  # in manifests, price books and results
    part: str  # what the rules call it. Its options, its cost terms and the key of its section start with this
    section: Slot[Section] | None = None

    # Its catalog and its order codes.
    catalog: CatalogKind | None = None
    audit: Callable[[Shelf], Iterable[Fault]] = lambda shelf: ()  # beside the checks that hold for every kind
    decode: Callable[[Reading], Part] = plain_part
    join: Callable[[Sequence[Reading]], Sequence[Reading]] = list  # codes to check, with its loose pieces made one
    pricing: CodePricing = field(default_factory=CodePricing)

    # Its share of a problem.
    functions: tuple[Callable[..., object], ...] = ()  # for its rules to call
    bind: Callable[[Binding], None] = lambda binding: None  # sets its domains and data, after the kinds before it
    unused: Callable[[Binding], Iterable[str]] = lambda binding: ()  # input that has no effect, once all are bound

    # Its share of an answer.
    describe: Callable[[View], list[Part]] = lambda view: []  # any number of lines to order
    attention: Callable[[View], list[str]] = lambda view: []  # what was guessed
    not_included: Callable[[View], list[str]] = lambda view: []
    takes_over: tuple[str, ...] = ()  # what the other kinds no longer name as not included, once this one is chosen
    is_accessory: bool = False  # its catalog takes part only as a product's extra, and `check` needs no code of it
    price_is_optional: bool = False  # a line without a price stays out of the cost, and does not make it unknown
    between_makers: tuple[str, ...] = ()  # said where the answers have it from several makers
    display: Display = field(default_factory=Display)

    # Its sizes and its form.
    dimensions: Callable[[Line], Dimensions] = Dimensions
    outline: Callable[[], "Outline"] | None = None

    # Other answers.
    levers: Levers = field(default_factory=Levers)
    hints: Hints = field(default_factory=Hints)
    likeness: Callable[[], "Likeness"] | None = None  # what a substitute must share; the rules need <part>.offer
    refuse_to_replace: Callable[[Reading], None] = lambda reading: (
        None
    )  # raises for a piece that is never replaced alone

    def decoded(self, reading: Reading) -> Part:
        """What a code says, with its dimensions."""
        part = self.decode(reading)
        part.candidates = reading.candidate_names
        rows = dict.fromkeys((reading.row, *reading.alike, *reading.candidates))
        set_dimensions(part, (self.dimensions(Line(part, reading.shelf, row)) for row in rows))
        return part

    def described(self, view: View) -> list[Part]:
        """Its lines of an answer, with their dimensions."""
        parts = self.describe(view)
        for line in filter(None, (line_of(view, self.part, each) for each in parts)):
            set_dimensions(line.part, [self.dimensions(line)])
        return parts
