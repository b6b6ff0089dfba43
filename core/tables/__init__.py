"""Job tables and heat plans, from spreadsheets and text files."""

from typing import Final

TABLE_ENDINGS: Final = (
    *(".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".fods", ".csv", ".tsv", ".txt"),
    *(".xml", ".htm", ".html", ".mht", ".mhtml"),
)
