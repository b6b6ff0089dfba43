"""Job tables and heat plans, from spreadsheets and text files."""

from typing import Final

TABLE_ENDINGS: Final = (".xlsx", ".xlsm", ".xls", ".csv", ".tsv", ".txt")
