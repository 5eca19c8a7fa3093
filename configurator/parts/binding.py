"""The data of one problem while it is being put together."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from configurator.catalog.codes import Reading, read_code, rows_named
from configurator.catalog.kind import UNSTATED
from configurator.catalog.library import Catalog
from configurator.catalog.shelf import Shelf
from configurator.errors import InputError, nearest, shown
from configurator.messages import say, term
from configurator.parts.machine import Machine
from configurator.pricing.prices import Prices
from configurator.reading.text import FilePath, key_of
from configurator.requirement.cycle import Cycle, build_cycle
from configurator.requirement.paths import value_at
from configurator.requirement.schema import CommonRequirement

if TYPE_CHECKING:  # decoding needs no rulebook, and networkx is slow to import
    from configurator.rulebook.book import Rulebook

Result = TypeVar("Result")


def padded(table: NDArray[np.generic], count: int = 1) -> NDArray[np.generic]:
    """With more models, of which nothing is known."""
    blank = {"U": UNSTATED, "f": np.nan}.get(table.dtype.kind, False)
    return np.concatenate([table, np.full((*table.shape[:-1], count), blank)], axis=-1)


def _column(shelf: Shelf, name: str, more: int) -> NDArray[Any]:
    return shelf.kept(("padded", name, more), lambda: padded(shelf.column(name), more)) if more else shelf.column(name)


@dataclass(frozen=True)
class Sources:
    """Everything but the requirement."""

    catalog: Catalog
    prices: Prices
    rules: tuple[FilePath, ...] = ()


@dataclass
class Binding:
    """Each kind fills in its domains and data. A `required.` or `pin.` name left unset is the user's field."""

    requirement: CommonRequirement
    sources: Sources
    book: "Rulebook"
    readings: Mapping[str, Reading]  # by kind: the order codes being checked
    domains: dict[str, NDArray[np.str_]] = field(default_factory=dict)
    data: dict[str, Any] = field(default_factory=dict)
    fixed: dict[str, list[int]] = field(default_factory=dict)  # the option values that those codes settle
    shelves: dict[str, Shelf] = field(default_factory=dict)  # by part
    assumptions: dict[str, None] = field(default_factory=dict)
    # What one kind's tables imply for a later kind: by the rules' name, then by model.
    implied: dict[str, dict[str, float]] = field(default_factory=dict)
    cautions: dict[str, None] = field(default_factory=dict)
    vague_pins: list[Reading] = field(default_factory=list)  # the names in `model` that may mean several
    named_models: set[str] = field(default_factory=set)  # what the other names there mean
    _kept: dict[str, Any] = field(default_factory=dict)

    def kept(self, key: str, build: Callable[[], Result]) -> Result:
        """Something that several kinds need, built once."""
        if key not in self._kept:
            self._kept[key] = build()
        found: Result = self._kept[key]
        return found

    def assume(self, text: str) -> None:
        """Tell the user of a default or a simplification."""
        self.assumptions[text] = None

    def caution(self, text: str) -> None:
        """Tell the user, before all else, of input that has no effect or may not mean what they think."""
        self.cautions[text] = None

    def default(self, path: str, value: float, reason: str) -> None:
        """Set `required.<path>` to the user's value, or else to this one and say so."""
        if (given := value_at(self.requirement, path)) is None:
            unit = self.book.unit(f"required.{path}")
            taken = f"{value:g} {unit}".strip()
            self.assume(say("{field}: {value}, {reason}.", field=path, value=taken, reason=term(reason)))
        self.data[f"required.{path}"] = value if given is None else given

    @cached_property
    def cycle(self) -> Cycle:
        return build_cycle(self.requirement, self)

    @cached_property
    def machine(self) -> Machine:
        return Machine.of(self.requirement, self.sources.catalog)

    def add_part(self, part: str, shelf: Shelf, **other_options: Sequence[str]) -> None:
        """Make a shelf's rows and options the domains of a part, and its columns the data of the same name.

        The part's order code, if one is being checked, settles the model and the options that it spells.
        """
        self.add_models(part, shelf)
        options: dict[str, Sequence[str]] = {option: shelf.domain(option) for option in shelf.kind.options}
        options |= {**shelf.kind.unlisted_options, **other_options}
        self.domains |= {f"{part}.{option}": np.array(labels) for option, labels in options.items()}
        if reading := self.readings.get(shelf.kind.name):
            fields = reading.assumed | reading.fields
            for option in options.keys() & fields.keys():
                label = fields[option]
                if (label := label if isinstance(label, str) else f"{label:g}") not in options[option]:
                    raise reading.refusal(
                        say("{option} {value} is not possible here", option=term(option), value=label)
                    )
                self.fixed[f"{part}.{option}"] = [list(options[option]).index(label)]
        if names := value_at(self.requirement, f"{part}.model"):
            self.data[f"pin.{part}.model"] = tuple(each for name in names for each in self._models(part, shelf, name))

    def add_models(self, part: str, shelf: Shelf, more: Sequence[str] = ()) -> None:
        """Just the rows and columns, followed by `more` models of which nothing is known."""
        self.shelves[part], model = shelf, f"{part}.model"
        self.domains[model] = np.array([*shelf.names, *more]) if more else shelf.names
        columns = {f"{part}.{each}": each for each in (*shelf.kind.columns, "maker", "series", "standing")}
        for name in columns.keys() & self.book.data.keys():
            if self.book.data[name].by == (model,):
                self.data[name] = _column(shelf, columns[name], len(more))
        if reading := self.readings.get(shelf.kind.name):
            self.fixed[model] = [shelf.index(reading.row)]

    def add_prices(self, part: str, quantity: int = 1) -> None:
        """Set the part's base_price, metre_price and lead_time, and each <option>_surcharge that the rules name.

        `quantity` is how many of its order code one axis takes.
        """
        options = {
            option.removeprefix(f"{part}."): labels.tolist()
            for option, labels in self.domains.items()
            if option.startswith(f"{part}.") and f"{option}_surcharge" in self.book.data
        }
        tables = self.sources.prices.tables(self.shelves[part], quantity * self.requirement.quantity, options)
        self.data |= {f"{part}.{option}_surcharge": table for option, table in tables.surcharges.items()}
        self.data[f"{part}.base_price"], self.data[f"{part}.metre_price"] = tables.base, tables.per_metre
        self.data[f"{part}.lead_time"] = tables.lead_time

    def complete(self) -> None:
        """Take what is still unset from the requirement's fields of the same name."""
        for name in self.book.data.keys() - self.data.keys():
            prefix, _, path = name.partition(".")
            if prefix == "required":
                self.data[name] = value_at(self.requirement, path)
        for path, name in self.book.pins.items():
            if f"pin.{path}" not in self.data and (values := value_at(self.requirement, path)) is not None:
                values = values if isinstance(values, tuple) else (values,)
                self.data[f"pin.{path}"] = tuple(self._spelt(path, name, each) for each in values)

    def _models(self, part: str, shelf: Shelf, name: str) -> list[str]:
        try:
            rows = rows_named(shelf, name)
            if len({row.bare_model for row in rows}) == 1:
                self.named_models.update(names := list(map(shelf.name_of, rows)))
                return names
            reading = read_code(self.sources.catalog, name, [shelf.kind.name])
        except InputError as error:
            raise InputError(error.message, field=f"{part}.model") from None
        if rows:
            self.vague_pins += [reading] if reading.candidates else []
            return reading.candidate_names or [reading.shelf.name_of(reading.row)]
        message = say(
            "{code} is an order code; write its model, {model}, or give the code to `check`",
            code=shown(name),
            model=reading.row.model,
        )
        raise InputError(message, field=f"{part}.model")

    def _spelt(self, path: str, name: str, value: object) -> object:
        """A pinned word as the catalog spells it. A word that the catalog never uses is a slip, not a conflict."""
        if not isinstance(value, str):
            return value
        words = self.domains[name] if name in self.domains else self.data[name]
        if value in words:
            return value
        known = self.sources.catalog.makers() if path.endswith("makers") else sorted(set(words.tolist()) - {""})
        return spelt(value, known, path)


def spelt(word: str, known: Sequence[str], field: str) -> str:
    """A word as it stands among the known ones."""
    for each in known:
        if key_of(each) == key_of(word):
            return each
    raise InputError(
        say("{value} is not in the catalog; {advice}", value=shown(word), advice=nearest(word, known)), field=field
    )
