"""Rows as the bytes of a CSV or XLSX file, in which text never becomes a formula."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

Cell = str | int | float | Decimal | None

_FORMULA = re.compile(r"[\t\r]|\s*[=+\-@＝＋－＠]")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_LONGEST_CELL = 32_767


@dataclass(frozen=True)
class Sheet:
    title: str
    header: Sequence[str]
    rows: Iterable[Sequence[Cell]]
    widths: Mapping[str, int] = field(default_factory=dict)  # by header, in characters


def csv_bytes(sheet: Sheet) -> bytes:
    """UTF-8 with the byte-order mark that Excel needs. An apostrophe goes before text that looks like a formula."""
    stream = io.StringIO()
    writer = csv.writer(stream)
    for row in (sheet.header, *sheet.rows):
        writer.writerow([f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell for cell in row])
    return stream.getvalue().encode("utf-8-sig", errors="replace")


def xlsx_bytes(*sheets: Sheet) -> bytes:
    """A workbook, built in memory, with money as numbers and all text marked as text."""
    from openpyxl import Workbook  # slow to import, and seldom needed
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    workbook, bold = Workbook(), Font(bold=True)
    workbook.remove(workbook.worksheets[0])
    for sheet in sheets:
        page = workbook.create_sheet(sheet.title)
        page.freeze_panes = "A2"
        for column, title in enumerate(sheet.header, 1):
            page.column_dimensions[get_column_letter(column)].width = sheet.widths.get(title, min(len(title), 40) + 3)
            _put(page.cell(1, column), title).font = bold
        for number, row in enumerate(sheet.rows, 2):
            for column, value in enumerate(row, 1):
                if value is not None and value != "":
                    _put(page.cell(number, column), value)
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()


def _put(cell: Any, value: Cell) -> Any:
    if isinstance(value, str):
        cell.value = _NOT_IN_XML.sub(" ", value)[:_LONGEST_CELL]
        cell.data_type = "s"
        if _FORMULA.match(value):
            cell.quotePrefix = True  # it then stays text when it is edited, too
    else:
        cell.value = value
        if isinstance(value, Decimal):
            cell.number_format = "#,##0.00"
    return cell
