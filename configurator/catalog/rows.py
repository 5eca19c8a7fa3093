"""A manifest's tables as rows, in the units used inside."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from configurator import units
from configurator.catalog.kind import Kind, Values, kind_named
from configurator.catalog.manifest import ManifestFile, SeriesEntry, TableEntry
from configurator.errors import InputError, nearest, shown
from configurator.reading.documents import Document, read_document
from configurator.reading.numbers import read_number, split_number
from configurator.reading.sections import validated
from configurator.reading.tables import BrokenCell, Table, read_table
from configurator.reading.text import key_of, tidy

STANDINGS = ("printed", "repaired", "quarantined", "development")
OFFERED = ("printed", "repaired")
_EVERY_TABLE: dict[str, Any] = {"model": str, "standing": STANDINGS, "printed": str, "evidence": str, "source": str}
_NO_FIGURE = ("-", "—", "–", "n/a", "N/A", "~")
_SIDE_DIMENSIONS = (units.LENGTH, units.FORCE, units.TORQUE, units.MASS, units.SPEED, units.MASS_PER_LENGTH)


@dataclass(frozen=True, eq=False)
class Row:
    """One model. `values` has its columns, and lacks those that are unknown."""

    manifest: "Manifest"
    series: str
    values: Values
    place: str = ""  # file and row

    @property
    def model(self) -> str:
        return str(self.values["model"])

    @property
    def maker(self) -> str:
        return self.manifest.file.maker

    @property
    def standing(self) -> str:
        return str(self.values["standing"])

    @property
    def entry(self) -> SeriesEntry:
        return self.manifest.file.series[self.series]

    def __getitem__(self, column: str) -> Any:
        return self.values[column]

    def get(self, column: str, default: Any = None) -> Any:
        return self.values.get(column, default)

    def notes(self) -> list[str]:
        """What a buyer should know about where this row's figures come from."""
        notes, evidence = [], self.get("evidence")
        if self.standing == "repaired":
            notes.append(f"Repaired catalog row (printed: {self.get('printed', 'nothing')}): {evidence}.")
        elif self.standing == "quarantined":
            notes.append(f"Quarantined catalog row, never offered: {evidence}.")
        elif self.standing == "development":
            notes.append(f"{self.maker} marks this model as in development; it is not offered.")
        elif evidence:
            notes.append(f"Catalog row: {evidence}.")
        if self.entry.name_inferred:
            notes.append(f"The series name {self.series} is inferred; confirm it with {self.maker}.")
        return notes + self.entry.notes + self.manifest.file.notes


@dataclass(eq=False)
class Manifest:
    """A manifest with its folder. Tables are read when first asked for."""

    file: ManifestFile
    document: Document
    folder: Path
    _sides: dict[str, list[Values]] = field(default_factory=dict)

    @classmethod
    def read(cls, path: Path) -> "Manifest":
        document = read_document(path)
        manifest = cls(validated(ManifestFile, document), document, path.parent)
        try:
            _ = manifest.kind
        except InputError as error:
            raise document.locate(error) from None
        return manifest

    @cached_property
    def kind(self) -> Kind:
        return kind_named(self.file.kind)

    @cached_property
    def rows(self) -> list[Row]:
        return [row for name, entry in self.file.series.items() for row in self._series(name, entry)]

    def error(self, field: str, message: str) -> InputError:
        """An error that names a place in the manifest."""
        return self.document.locate(InputError(message, field=field))

    def side_table(self, name: str) -> list[Values]:
        """The rows of a side table, none if the manifest lacks it.

        A column with a unit becomes a number in the unit used inside; lengths are in mm unless the unit says
        `µm`, or `mm as µm`. Any other column is a number if all its cells are, and else text.
        """
        if name not in self._sides and (entry := self.file.tables.get(name)):
            table = read_table(self.folder / entry.table, lambda key: not key[:1].isdigit(), entry.encoding)
            columns = [_side_column(table, at, entry) for at in range(len(table.columns))]
            keys = [column.title for column in table.columns]
            rows = zip(*columns, strict=True)
            self._sides[name] = [{k: v for k, v in zip(keys, row, strict=True) if v != ""} for row in rows]
        return self._sides.get(name, [])

    def reader(self, column: str, form: Any, given: Mapping[str, str], unit: str | None = None) -> Callable[..., Any]:
        """What reads a cell of this column. It raises ValueError with the cause."""
        if form is str:
            return lambda cell, table=None: str(cell)
        if isinstance(form, tuple):
            return lambda cell, table=None: _word(cell, form)
        if form is not float:
            unit = unit or given.get(column) or given.get(form.name)

        def read(cell: Any, table: Table | None = None) -> float:
            try:
                number = table.number(cell) if table else read_number(cell)
            except ValueError:
                mark = table.mark if table else None
                if form is float or not isinstance(cell, str) or not split_number(cell, mark)[1]:
                    raise
                number = form.read(cell, mark)
            else:
                if form is not float and unit is None:
                    raise ValueError(f"has no unit; add units: {{{form.name}: {form.unit}}} to the manifest")
                number = number if form is float else round(number * form.factor(unit), 9)
            if number < 0:
                raise ValueError(f"{shown(cell)} is negative; give its size")
            return number

        return read

    def _shared_values(
        self, name: str, entry: SeriesEntry, forms: Mapping[str, Any], given: Mapping[str, str]
    ) -> Values:
        source = ", ".join(filter(None, (self.file.source, entry.source)))
        shared: Values = {"maker": self.file.maker, "series": name, "source": source, "standing": "printed"}
        for place, values in (("values", self.file.values), (f"series.{name}.values", entry.values)):
            for column, value in values.items():
                try:
                    if column not in forms:
                        raise ValueError(f"is not a column of {self.kind.name}; {nearest(column, forms)}")
                    shared[column] = self.reader(column, forms[column], given)(value)
                except ValueError as error:
                    raise self.error(f"{place}.{column}", str(error)) from None
        return shared

    def _series(self, name: str, entry: SeriesEntry) -> Iterator[Row]:
        forms = {**_EVERY_TABLE, **self.kind.columns}
        given = self.file.units | entry.units
        for key in given.keys() - forms.keys() - {getattr(form, "name", "") for form in forms.values()}:
            if key not in ("length", "force", "torque", "mass", "stiffness"):
                raise self.error(f"units.{key}", f"is neither a column nor a dimension; {nearest(key, forms)}")
        given.setdefault("lead", given.get("length", ""))
        shared = self._shared_values(name, entry, forms, given)
        renamed = {key_of(header): column for header, column in entry.columns.items()}
        table = read_table(self.folder / entry.table, lambda key: key in forms or key in renamed, entry.encoding)
        keys = [renamed.get(key_of(each.title)) or renamed.get(each.key, each.key) for each in table.columns]
        _check_header(table, keys, forms, [each for each in ("model", *self.kind.required) if each not in shared])
        readers = [
            _once_each(self.reader(key, forms.get(key, str), given, column.unit), table)
            for key, column in zip(keys, table.columns, strict=True)
        ]
        for number, cells in table.rows:
            if problem := table.overflow(cells):
                raise table.error(number, problem)
            values = dict(shared)
            for key, read, cell in zip(keys, readers, cells, strict=False):
                if cell and cell not in _NO_FIGURE:
                    try:
                        if type(cell) is BrokenCell:
                            raise ValueError(f"{shown(cell)} has no value; recalculate and save the sheet")
                        values[key] = read(cell)
                    except ValueError as error:
                        raise table.error(number, str(error), key) from None
            for key in ("model", *(self.kind.required if values["standing"] in OFFERED else ())):
                if not values.get(key):
                    raise table.error(number, "is empty or zero; fill it in, or set standing to quarantined", key)
            values["model"] = tidy(values["model"])
            if remark := re.search(r" \[.*\]$", values["model"]):
                values["remark"] = remark[0]
            self.kind.complete(values)
            yield Row(self, name, values, f"{table.file}, row {number}")


def _once_each(read: Callable[..., Any], table: Table) -> Callable[[str], Any]:
    """Most cells of a column repeat, so each spelling is read once."""
    return lru_cache(maxsize=None, typed=True)(lambda cell: read(cell, table))


def _check_header(table: Table, keys: list[str], forms: Mapping[str, Any], needed: list[str]) -> None:
    """Other columns are kept as text, unless one looks like a known column misspelt: its figures would be lost."""
    if table.other_sheets:
        raise InputError(f"sheet {table.other_sheets[0]!r} also holds a table; keep one in a file", file=table.file)
    for key in keys:
        if key and keys.count(key) > 1:
            raise table.error(table.header_row, "this column is there twice; keep one", key)
        if key not in forms and (close := get_close_matches(key, forms.keys() - set(keys), 1, 0.88)):
            raise table.error(table.header_row, f"unknown column; did you mean {close[0]}?", key)
    for key in needed:
        if key not in keys:
            raise table.error(table.header_row, "this column is missing; add it, or map it under `columns`", key)


def _word(cell: Any, words: tuple[str, ...]) -> str:
    for word in words:
        if key_of(word) == key_of(cell):
            return word
    raise ValueError(f"{shown(cell)} is not known here; {nearest(str(cell), words)}")


def _side_column(table: Table, at: int, entry: TableEntry) -> list[Any]:
    title = table.columns[at].title
    unit, _, fine = entry.units.get(title, "").partition(" as ")
    if unit in ("", "text"):
        with suppress(ValueError):
            if not unit:
                return [table.number(cells[at]) if cells[at] else "" for _, cells in table.rows]
        return [cells[at] for _, cells in table.rows]
    dimensions = (units.TOLERANCE,) if fine or unit == "µm" else _SIDE_DIMENSIONS
    dimension = next((each for each in dimensions if each.accepts(unit)), units.LENGTH)
    figures: list[Any] = []
    for number, cells in table.rows:
        try:
            figures.append(round(table.number(cells[at]) * dimension.factor(unit), 9) if cells[at] else "")
        except ValueError as error:
            raise table.error(number, str(error), title) from None
    return figures
