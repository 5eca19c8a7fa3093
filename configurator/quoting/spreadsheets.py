"""Rows as the bytes of a CSV or XLSX file, in which text never becomes a formula."""

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import product
from string import ascii_uppercase
from xml.sax.saxutils import escape, quoteattr

Cell = str | int | float | Decimal | None

_FORMULA = re.compile(r"[\t\r]|\s*[=+\-@＝＋－＠]")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_LONGEST_CELL = 32_767

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_DEFAULT_TYPES = (
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="xml" ContentType="application/xml"/>'
)
_FROZEN_HEADER = (
    '<sheetViews><sheetView workbookViewId="0">'
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
)
# The places in cellXfs. A quote prefix keeps text from becoming a formula when it is edited.
_PLAIN, _HEADER, _MONEY, _QUOTED = range(4)
_STYLES = (
    f'<styleSheet xmlns="{_MAIN}"><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>'
    '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>'
    '</fills><borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs count="4">'
    '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'
    '<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" quotePrefix="1"/>'
    '<xf numFmtId="4" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>'
    '<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
)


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
    """A workbook (ECMA-376), with money as numbers and all text marked as text.

    It is written here because openpyxl saves by way of temporary files, which a server may not be allowed.
    """
    pages = {f"worksheets/sheet{number}.xml": sheet for number, sheet in enumerate(sheets, 1)}
    kinds = dict.fromkeys(pages, "worksheet") | {"styles.xml": "styles"}
    types = "".join(
        f'<Override PartName="/xl/{name}" ContentType="{_TYPES}.{kind}+xml"/>'
        for name, kind in (kinds | {"workbook.xml": "sheet.main"}).items()
    )
    names = "".join(
        f'<sheet name={quoteattr(sheet.title)} sheetId="{at}" r:id="rId{at}"/>' for at, sheet in enumerate(sheets, 1)
    )
    parts: dict[str, Iterable[str]] = {
        "[Content_Types].xml": [f'<Types xmlns="{_PACKAGE}/content-types">{_DEFAULT_TYPES}{types}</Types>'],
        "_rels/.rels": [_relations({"xl/workbook.xml": "officeDocument"})],
        "xl/workbook.xml": [f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATIONS}"><sheets>{names}</sheets></workbook>'],
        "xl/_rels/workbook.xml.rels": [_relations(kinds)],
        "xl/styles.xml": [_STYLES],
    }
    parts |= {f"xl/{name}": _worksheet(sheet) for name, sheet in pages.items()}
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, pieces in parts.items():
            with archive.open(name, "w") as part:
                part.write(b'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n')
                part.writelines(piece.encode(errors="replace") for piece in pieces)
    return stream.getvalue()


def _relations(kinds: Mapping[str, str]) -> str:
    links = "".join(
        f'<Relationship Id="rId{at}" Type="{_RELATIONS}/{kind}" Target="{name}"/>'
        for at, (name, kind) in enumerate(kinds.items(), 1)
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{links}</Relationships>'


def _worksheet(sheet: Sheet) -> Iterator[str]:
    letters = [*ascii_uppercase, *map("".join, product(ascii_uppercase, repeat=2))]
    rows = [sheet.header, *sheet.rows]
    yield f'<worksheet xmlns="{_MAIN}"><dimension ref="A1:{letters[len(sheet.header) - 1]}{len(rows)}"/>'
    yield f"{_FROZEN_HEADER}<cols>"
    for at, title in enumerate(sheet.header, 1):
        yield f'<col min="{at}" max="{at}" width="{sheet.widths.get(title, min(len(title), 40) + 3)}" customWidth="1"/>'
    yield "</cols><sheetData>"
    for number, row in enumerate(rows, 1):
        cells = (_cell(f"{letter}{number}", value, number == 1) for letter, value in zip(letters, row, strict=False))
        yield f'<row r="{number}">{"".join(cells)}</row>'
    yield "</sheetData></worksheet>"


def _cell(place: str, value: Cell, is_header: bool) -> str:
    if value is None or value == "":
        return ""
    if not isinstance(value, str):
        return f'<c r="{place}" s="{_MONEY if isinstance(value, Decimal) else _PLAIN}"><v>{value}</v></c>'
    style = _HEADER if is_header else _QUOTED if _FORMULA.match(value) else _PLAIN
    text = escape(_NOT_IN_XML.sub(" ", value[:_LONGEST_CELL]))
    return f'<c r="{place}" s="{style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
