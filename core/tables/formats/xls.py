"""Excel's old .xls, read in a process of its own: a false link makes the library loop."""

import io
import multiprocessing
import os
import sys
import threading
import time
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any, Final

import xlrd

from core.errors import InputError
from core.tables.formats.grid import Book, Grid, damaged, locked
from core.tables.formats.serials import from_serial, shown_as
from core.tables.formats.xlsb import error_text
from core.tables.sheet import MAX_CELLS, Sheet

_MEMORY_BYTES: Final = 600 << 20
_PATIENCE_S: Final = 30


def read_xls(data: bytes) -> list[Sheet]:
    if multiprocessing.current_process().daemon:  # which may not start another
        return _sheets(data)
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe(duplex=False)
    reader = context.Process(target=_send, args=(data, theirs), daemon=True)
    reader.start()
    theirs.close()
    try:
        answer: list[Sheet] | InputError = ours.recv() if ours.poll(_PATIENCE_S) else damaged()
    except (EOFError, OSError):
        answer = damaged()
    finally:
        reader.kill()
        reader.join()
        ours.close()
    if isinstance(answer, InputError):
        raise answer
    return answer


def _send(data: bytes, pipe: Connection) -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY_BYTES, _MEMORY_BYTES))
    threading.Thread(target=_watch, daemon=True).start()
    try:
        pipe.send(_sheets(data))
    except InputError as error:
        pipe.send(error)
    except MemoryError:
        os._exit(1)


def _watch() -> None:
    """Stop when nobody waits any more, or on too many objects: Windows has no other cap."""
    parent = multiprocessing.parent_process()
    while parent and parent.is_alive() and sys.getallocatedblocks() < 2.5 * MAX_CELLS:
        time.sleep(0.05)
    os._exit(1)


def _sheets(data: bytes) -> list[Sheet]:
    try:
        try:
            return _read(data, styled=True)
        except (xlrd.XLRDError, AssertionError, LookupError):
            return _read(data, styled=False)  # other programs write styles that Excel forgives
    except InputError:
        raise
    except Exception as error:
        raise (locked() if "encrypted" in str(error) else damaged()) from None


def _read(data: bytes, styled: bool) -> list[Sheet]:
    old = xlrd.open_workbook(
        file_contents=data,
        logfile=io.StringIO(),
        formatting_info=styled,
        on_demand=True,
        ragged_rows=True,
        ignore_workbook_corruption=True,
    )
    book = Book()
    for place in range(old.nsheets):
        sheet = old.sheet_by_index(place)
        grid = Grid(book, sheet.name, bool(sheet.visibility))
        _fill(grid, old, sheet)
        grid.finish()
        old.unload_sheet(place)
    return book.sheets


def _fill(grid: Grid, old: Any, sheet: Any) -> None:
    codes = {number: form.format_str for number, form in old.format_map.items()}
    styles = {
        place: shown_as(codes.get(style.format_key), style.format_key)
        for place, style in enumerate(old.xf_list)
    }
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            value = cell.value
            if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                dated = cell.ctype == xlrd.XL_CELL_DATE
                shown = styles.get(cell.xf_index, "moment" if dated else "number")
                value = from_serial(float(value), shown, bool(old.datemode))
            elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                value = bool(value)
            elif cell.ctype == xlrd.XL_CELL_ERROR:
                value = error_text(value)
            grid.put(row, column, value)
    for top, end, left, _ in sheet.merged_cells:
        grid.merge(top, left, end - 1)
    for row, about in sheet.rowinfo_map.items():
        if about.hidden or (about.height_mismatch and not about.height):
            grid.hide_rows(row)
    for column, about in sheet.colinfo_map.items():
        if about.hidden or not about.width:
            grid.hide_columns(column)
