"""The user's own table of motors, read as an enquiry's `motor.` columns are."""

from typing import Any

from configurator.errors import InputError, nearest
from configurator.reading.documents import Document
from configurator.reading.sections import validated
from configurator.reading.tables import read_table
from configurator.reading.text import FilePath
from configurator.requirement.columns import cell_value, field_of
from configurator.requirement.motor import Motor


def read_motors(path: FilePath) -> list[dict[str, Any]]:
    """A CSV or XLSX table with the keys of `motor` as its headers, as the list that a requirement's `motor` takes."""
    table = read_table(path, lambda key: field_of(f"motor.{key}") is not None)
    fields = [field_of(f"motor.{column.key}") for column in table.columns]
    for column, field in zip(table.columns, fields, strict=True):
        if field is None or fields.count(field) > 1:
            cause = (
                f"unknown column; {nearest(column.key, Motor.model_fields)}"
                if field is None
                else "is there twice; keep one"
            )
            raise table.error(table.header_row, cause, column.title or "a column without a header")
    if table.other_sheets or not table.rows:
        raise InputError("must hold one table, with a motor in each row", file=table.file)
    motors = []
    for row, cells in table.rows:
        if problem := table.overflow(cells):
            raise table.error(row, problem)
        motor = {}
        for column, (name, reader), cell in zip(table.columns, filter(None, fields), cells, strict=False):
            try:
                if cell not in ("", "-"):
                    motor[name.removeprefix("motor.")] = cell_value(cell, reader, column.unit, table.mark)
            except ValueError as error:
                raise table.error(row, str(error), column.title) from None
        validated(Motor, Document(motor, f"{table.file}, row {row}"))
        motors.append(motor)
    return motors
