"""XLSX files for tests."""

import io

import openpyxl


def xlsx(rows, edit=lambda sheet: None):
    """The bytes of a workbook with these rows. `edit` may change its sheet first."""
    workbook, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        workbook.active.append(row)
    edit(workbook.active)
    workbook.save(stream)
    return stream.getvalue()
