"""Limits on input, far above real use, so that a hostile or mistaken file is refused at once."""

DOCUMENT_BYTES = 1_000_000
TABLE_BYTES = 20_000_000
QUOTE_BYTES = 500_000_000
XLSX_UNPACKED_BYTES = 200_000_000
TABLE_ROWS = 100_000
TABLE_COLUMNS = 500
TABLE_CELLS = 5_000_000
NESTING = 20
DOCUMENT_VALUES = 100_000  # counted with every YAML alias written out
LIST_LENGTH = 200
TEXT_LENGTH = 1_000
TOP = 1_000
ALTERNATIVES = 20
