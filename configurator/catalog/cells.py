"""The cells of a catalog table, and the values in a manifest, in the units used inside."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from configurator.errors import nearest, shown
from configurator.reading.numbers import read_number, split_number
from configurator.reading.tables import BrokenCell, Table
from configurator.reading.text import key_of, tidy
from configurator.units import FORCE, LEAD, LENGTH, MASS, STIFFNESS, TORQUE, Dimension

Reader = Callable[[Any], Any]

_NO_FIGURE = frozenset(("", "-", "--", "—", "–", "n/a", "N/A", "~"))
_COMMON = {"length": LENGTH, "force": FORCE, "torque": TORQUE, "mass": MASS, "stiffness": STIFFNESS}
_HAND_COLUMNS = ("hands", "hands_on_request")
_HANDS = {
    "r": "right",
    "rh": "right",
    "right": "right",
    "l": "left",
    "lh": "left",
    "left": "left",
    "both": "right left",
}


def check_unit(key: str, unit: str, forms: Mapping[str, Any]) -> None:
    """One of a manifest's `units`, for a column or a dimension. Raises ValueError with the cause."""
    form = forms.get(key) or _COMMON.get(key)
    form = form or next((each for each in forms.values() if getattr(each, "name", "") == key), None)
    if form is None:
        raise ValueError(f"is neither a column nor a dimension; {nearest(key, [*_COMMON, *forms])}")
    if isinstance(form, Dimension):
        form.factor(unit)


def read_column(table: Table, at: int, key: str, form: Any, units: Mapping[str, str]) -> list[Any]:
    """A table's column, with None for an empty cell."""
    try:
        read = cell_reader(key, form, units, table.columns[at].unit, table)
    except ValueError as error:
        raise table.error(table.header_row, str(error), key) from None
    # Most cells of a column repeat, so each spelling is read once.
    known: dict[str, Any] = dict.fromkeys(_NO_FIGURE)
    found = []
    for number, cells in table.rows:
        cell = cells[at]
        if cell not in known or (type(cell) is not str and cell):
            try:
                if type(cell) is BrokenCell:
                    raise ValueError(f"{shown(cell)} has no value; recalculate and save the sheet")
                known[cell] = read(cell)
            except ValueError as error:
                raise table.error(number, str(error), key) from None
        found.append(known[cell])
    return found


def cell_reader(
    column: str, form: Any, units: Mapping[str, str], unit: str | None = None, table: Table | None = None
) -> Reader:
    """What reads a value of this column, raising ValueError with the cause. `unit` is the header's, and comes first."""
    if form is str:
        return _hands if column in _HAND_COLUMNS else _text
    if isinstance(form, tuple):
        return lambda cell: _word(_text(cell), form)
    if form is not float:
        unit = unit or units.get(column) or units.get(form.name) or (units.get("length") if form is LEAD else None)
    factor = 1.0 if form is float else form.factor(unit) if unit else None

    def read(cell: Any) -> float:
        if factor and type(cell) is str and cell.isdecimal() and len(cell) < 10:  # most cells; this is quicker
            return round(float(cell) * factor, 9)
        try:
            number = table.number(cell) if table else read_number(cell)
        except ValueError:
            mark = table.mark if table else None
            if form is float or not isinstance(cell, str) or not split_number(cell, mark)[1]:
                raise
            number = form.read(cell, mark)
        else:
            if factor is None:
                raise ValueError(f"has no unit; add units: {{{form.name}: {form.unit}}} to the manifest")
            number = number if factor == 1 else round(number * factor, 9)
        if number < 0:
            raise ValueError(f"{shown(cell)} is negative; give its size")
        return number

    return read


def _text(cell: Any) -> str:
    if isinstance(cell, list | dict):
        raise ValueError(f"{shown(cell)} is not one value; write plain text")
    return str(cell)


def _hands(cell: Any) -> str:
    text = " ".join(map(str, cell)) if isinstance(cell, list) else _text(cell)
    words = [word for word in re.findall(r"\w+", tidy(text).lower()) if word not in ("and", "or", "hand")]
    if not words or not _HANDS.keys() >= set(words):
        raise ValueError(f"{shown(text)} is not a hand of thread; write right, left, or right left")
    return " ".join(_HANDS[word] for word in words)


@lru_cache(maxsize=256)
def _word(text: str, words: tuple[str, ...]) -> str:
    for word in words:
        if key_of(word) == key_of(text):
            return word
    raise ValueError(f"{shown(text)} is not known here; {nearest(text, words)}")
