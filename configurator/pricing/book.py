"""A seller's price book.

Amounts are read as Decimal and reach the engine as floats that convert back exactly. There is one rounding: each cost
term (the part, and each surcharge), times the customer's factor, is rounded half up to the cent.
"""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import lru_cache
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from configurator.catalog.library import Catalog
from configurator.catalog.shelf import Shelf
from configurator.errors import InputError
from configurator.pricing.consistency import read_contents
from configurator.pricing.entries import Price, Surcharge, customer_factor, is_column
from configurator.pricing.prices import PriceTables, Table
from configurator.reading import limits
from configurator.reading.numbers import read_decimal
from configurator.reading.tables import parse_table
from configurator.reading.text import FilePath, file_name, read_bytes, tidy

PerCent = Decimal | float | str
_WARNINGS = 10
_KEPT_TABLES = 64


class _Kept:
    """Tables already built, by shelf. Two threads may build the same one; a pickled copy starts empty."""

    def __init__(self) -> None:
        self.by_shelf: WeakKeyDictionary[Shelf, dict[Hashable, PriceTables]] = WeakKeyDictionary()

    def __reduce__(self) -> tuple[Any, ...]:
        return _Kept, ()


@dataclass(frozen=True, eq=False)
class PriceBook:
    """Prices by model name, so it serves any catalog that has those models. Safe to share among threads."""

    file: str
    currency: str | None
    prices: tuple[Price, ...] = field(repr=False)
    surcharges: tuple[Surcharge, ...] = field(repr=False)
    breaks: tuple[int, ...] = (1,)  # every min_quantity
    exact_factor: Decimal = Decimal(1)
    findings: tuple[str, ...] = ()  # every doubtful row
    _kept: _Kept = field(default_factory=_Kept, repr=False)

    @property
    def estimated(self) -> bool:
        return False

    @property
    def factor(self) -> float:
        return float(self.exact_factor)

    @property
    def warnings(self) -> tuple[str, ...]:
        """The first findings, short enough to go with every result."""
        rest = len(self.findings) - _WARNINGS
        more = [f"{rest:,} more warnings; `configurator check-prices` lists them"] if rest > 0 else []
        return tuple(f"Price book, {each}" for each in (*self.findings[:_WARNINGS], *more))

    def for_customer(self, *, discount: PerCent | None = None, markup: PerCent | None = None) -> "PriceBook":
        """The same prices with a discount or a markup, in per cent, in place of the book's own."""
        if discount is not None and markup is not None:
            raise InputError("cannot be given together with discount; keep one of them", field="markup")
        column, value = ("discount", discount) if markup is None else ("markup", markup)
        if value is None:
            return self
        try:
            per_cent = read_decimal(tidy(value).removesuffix("%") if isinstance(value, str) else value)
            return replace(self, exact_factor=customer_factor(column, per_cent))
        except ValueError as error:
            raise InputError(str(error), field=column) from None

    def tables(self, shelf: Shelf, quantity: int, options: Mapping[str, Sequence[str]]) -> PriceTables:
        """Prices when `quantity` of one order code is bought. `options` are those that may take a surcharge."""
        step = max((each for each in self.breaks if each <= quantity), default=1)
        key = step, tuple((option, tuple(labels)) for option, labels in options.items())
        kept = self._kept.by_shelf.setdefault(shelf, {})
        if (tables := kept.get(key)) is None:
            if len(kept) >= _KEPT_TABLES:
                kept.clear()
            surcharges = {option: self._surcharges(shelf, step, option, options[option]) for option in options}
            base, per_metre, lead_time = self._prices(shelf, step)
            tables = kept[key] = PriceTables(base, per_metre, lead_time, surcharges)
        return tables

    def _prices(self, shelf: Shelf, quantity: int) -> list[Table]:
        """Rows that name more options are written later, and so are larger quantities: the last one holds."""
        own = [each for each in self.prices if each.kind == shelf.kind.name]
        priced = {(each.model, each.when) for each in own if each.base is not None}
        named = {option for each in own for option, _ in each.when}
        domains = {option: shelf.domain(option) if option in named else ("",) for option in shelf.kind.priced_by}
        figures = np.full((*map(len, domains.values()), len(shelf.rows), 3), np.nan)
        places: dict[str, list[int]] = {}
        for at, row in enumerate(shelf.rows):
            places.setdefault(row.model, []).append(at)
        for price in sorted(own, key=lambda each: (len(each.when), each.base is None, each.min_quantity, each.when)):
            when = dict(price.when)
            is_spare = price.base is None and (price.model, price.when) in priced
            if price.min_quantity > quantity or is_spare or any(when[each] not in domains[each] for each in when):
                continue
            where = [
                labels.index(when[option]) if option in when else slice(None) for option, labels in domains.items()
            ]
            values = (None,) * 3 if price.base is None else (price.base, price.per_metre, price.lead_time)
            for at in places.get(price.model, ()):
                figures[(*where, at)] = [np.nan if each is None else float(each) for each in values]
        return [np.ascontiguousarray(figures[..., at]) for at in range(3)]

    def _surcharges(self, shelf: Shelf, quantity: int, option: str, labels: Sequence[str]) -> Table:
        table = np.zeros((len(labels), len(shelf.rows)))
        own = [each for each in self.surcharges if (each.kind, each.option) == (shelf.kind.name, option)]
        for each in sorted(own, key=lambda each: (each.narrowness, len(each.scope), each.min_quantity)):
            if each.min_quantity <= quantity and each.value in labels:
                rows = np.ones(len(shelf.rows), bool)
                for column, value in each.scope:
                    rows &= shelf.column(column) == value
                table[labels.index(each.value), rows] = float(each.amount)
        return table


def parse_price_book(content: bytes, file: str, catalog: Catalog) -> PriceBook:
    """A price book from the bytes of a CSV or XLSX file."""
    contents = read_contents(parse_table(content, file, is_column), catalog)
    entries: list[Price | Surcharge] = [*contents.prices, *contents.surcharges]
    return PriceBook(
        file=file,
        currency=contents.currency,
        prices=tuple(contents.prices),
        surcharges=tuple(contents.surcharges),
        breaks=tuple(sorted({each.min_quantity for each in entries})),
        exact_factor=contents.factor,
        findings=tuple(map(str, contents.findings)),
    )


def open_price_book(path: FilePath, catalog: Catalog) -> PriceBook:
    """The price book in a file. It is read again only after the file has changed."""
    try:
        status = Path(path).stat() if str(path) != "-" and Path(path).is_file() else None
    except (OSError, ValueError):
        status = None
    if status is None:
        return _open.__wrapped__(str(path), catalog, None)
    stamp = status.st_dev, status.st_ino, status.st_mtime_ns, status.st_ctime_ns, status.st_size
    return _open(str(path), catalog, stamp)


@lru_cache(maxsize=8)
def _open(path: str, catalog: Catalog, _stamp: object) -> PriceBook:
    return parse_price_book(read_bytes(path, limits.TABLE_BYTES), file_name(path), catalog)
