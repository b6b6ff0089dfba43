"""Excel workbooks. The library lays each sheet out in full, so sizes are checked before it runs."""

import io
import multiprocessing
import os
import re
import sys
import zipfile
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Final
from xml.parsers import expat

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from core.errors import InputError
from core.tables.sheet import MAX_CELLS, Cell, Sheet, refuse_size
from core.text import say

MAX_UNPACKED_BYTES: Final = 100 << 20
#: Stands in a cell whose formula was never calculated.
UNCALCULATED: Final = "#FORMULA!"

_MOST_DEPTH: Final = 64
_XLS_MEMORY_BYTES: Final = 600 << 20
_XLS_PATIENCE_S: Final = 60
_PLACE: Final = re.compile(r"([A-Za-z]+)(\d+)")

_Faults = dict[tuple[int, int], str]


def _damaged() -> InputError:
    return InputError(
        say(
            "this workbook is damaged, or of a kind that cannot be read. Open it in Excel and "
            "save it as .xlsx, without a password."
        )
    )


def _too_big() -> InputError:
    text = say(
        "the workbook unpacks to more than {most} MB. Copy the jobs into a new workbook.",
        most=MAX_UNPACKED_BYTES >> 20,
    )
    return InputError(text)


class _Survey:
    """One pass over the XML: how far the cells reach, and the errors the library would blank."""

    def __init__(self) -> None:
        self.cells = self.characters = 0
        self.lengths: list[int] = []
        self.sheets: dict[str, str] = {}
        self.targets: dict[str, str] = {}
        self.faults: dict[str, _Faults] = {}

    def read(self, archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> None:
        self.row = self.column = self.rows = self.columns = self.depth = 0
        self.kind, self.text, self.formula, self.filled = "", "", False, False
        self.found = self.faults.setdefault(member.filename.rpartition("/")[2], {})
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._open, self._close
        parser.CharacterDataHandler = self._characters
        parser.StartDoctypeDeclHandler = self._doctype
        with archive.open(member) as file:
            while chunk := file.read(1 << 20):
                parser.Parse(chunk)
        self.cells += self.rows * self.columns

    def _doctype(self, *_: object) -> None:
        raise _damaged()

    def _open(self, tag: str, values: dict[str, str]) -> None:
        tag, self.depth = tag.rpartition(":")[2], self.depth + 1
        if self.depth > _MOST_DEPTH or int(values.get("uniqueCount", 0)) > 5 * MAX_CELLS:
            raise _damaged()
        if tag == "c":
            self.column += 1
            if place := _PLACE.fullmatch(values.get("r", "")):
                self.row, self.column = int(place[2]), 0
                for letter in place[1][:8].upper():
                    self.column = self.column * 26 + ord(letter) - 64
            elif "r" in values and self.row:
                raise _damaged()
            self.kind, self.text, self.formula, self.filled = values.get("t", ""), "", False, False
        elif tag in ("v", "is"):
            self.text, self.filled = "", True
        elif tag == "f":
            self.formula = True
        elif tag == "row":
            self.row, self.column = int(values.get("r", self.row + 1)), 0
        elif tag == "si":
            self.text = ""
        elif tag == "sheet":
            link = next((v for key, v in values.items() if key.endswith(":id")), "")
            self.sheets[values.get("name", "")] = link
        elif tag == "Relationship" and "sheets/" in values.get("Target", ""):
            self.targets[values.get("Id", "")] = values["Target"].rpartition("/")[2]

    def _characters(self, text: str) -> None:
        self.text += text
        if len(self.text) > 1 << 20:
            raise _too_big()

    def _close(self, tag: str) -> None:
        tag, self.depth = tag.rpartition(":")[2], self.depth - 1
        if tag == "si":
            self.lengths.append(len(self.text))
        elif tag == "c" and (self.filled or self.formula):
            self.rows, self.columns = max(self.rows, self.row), max(self.columns, self.column)
            refuse_size(self.rows, self.columns, self.cells + self.rows * self.columns)
            text = self.text.strip()
            if self.kind == "e":
                self.found[self.row - 1, self.column - 1] = text
            elif self.formula and not text and self.kind != "str":
                self.found[self.row - 1, self.column - 1] = UNCALCULATED
            elif self.kind == "s" and text:
                # A shared text is stored once, but unpacked for each cell that shows it.
                self.characters += self.lengths[int(text)]
                if self.characters > MAX_UNPACKED_BYTES:
                    raise _too_big()
        if self.depth < 3 and tag not in ("t", "r", "rPh", "phoneticPr"):
            self.text = ""


def read_xlsx(data: bytes) -> list[Sheet]:
    survey = _Survey()
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
                raise _too_big()
            if any(m.filename.lower().endswith(("workbook.bin", "content.xml")) for m in members):
                raise _damaged()
            for member in sorted(members, key=lambda m: "sharedstrings" not in m.filename.lower()):
                if re.search(r"(?i)sheets/[^/]+$|(sharedstrings|workbook)\.xml", member.filename):
                    survey.read(archive, member)
    except InputError:
        raise
    except Exception as error:  # zipfile, zlib and expat each have several of their own
        raise _damaged() from error
    parts = {name: survey.targets.get(link, "") for name, link in survey.sheets.items()}
    if not parts or not set(parts.values()) <= set(survey.faults):
        raise _damaged()
    return _sheets(data, {name: survey.faults[part] for name, part in parts.items()})


def read_xls(data: bytes) -> list[Sheet]:
    """Read in a process of its own: a false size in the old format aborts the library."""
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe(duplex=False)
    reader = context.Process(target=_send_xls, args=(data, theirs), daemon=True)
    reader.start()
    theirs.close()
    try:
        answer: list[Sheet] | InputError = ours.recv() if ours.poll(_XLS_PATIENCE_S) else _damaged()
    except (EOFError, OSError):
        answer = _damaged()
    finally:
        reader.kill()
        reader.join()
        ours.close()
    if isinstance(answer, InputError):
        raise answer
    return answer


def _send_xls(data: bytes, pipe: Connection) -> None:
    with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
        os.dup2(nowhere.fileno(), 2)  # the library's last words are not for the user
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_DATA, (_XLS_MEMORY_BYTES, _XLS_MEMORY_BYTES))
    try:
        pipe.send(_sheets(data, {}))
    except InputError as error:
        pipe.send(error)


def _sheets(data: bytes, faults: dict[str, _Faults]) -> list[Sheet]:
    sheets, cells = [], 0
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for about in book.sheets_metadata:
            if about.typ != SheetTypeEnum.WorkSheet:
                continue
            sheet = book.get_sheet_by_name(about.name)
            height, width = (last + 1 for last in sheet.end or (-1, -1))
            cells += height * width
            refuse_size(height, width, cells)
            rows: list[list[Cell]] = [list(row) for row in sheet.to_python(skip_empty_area=False)]
            for (row, column), fault in faults.get(about.name, {}).items():
                rows.extend([] for _ in range(row + 1 - len(rows)))
                rows[row].extend([""] * (column + 1 - len(rows[row])))
                rows[row][column] = fault
            for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
                # A cell merged downwards speaks for each of its rows.
                for line in rows[top + 1 : bottom + 1]:
                    if left >= len(line) or line[left] != "" or rows[top][left] == "":
                        break
                    line[left] = rows[top][left]
            sheets.append(Sheet(about.name, rows, about.visible != SheetVisibleEnum.Visible))
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except PasswordError:
        raise InputError(say("the workbook has a password. Save a copy without one.")) from None
    except BaseException as error:  # a panic in the library is not an Exception
        raise _damaged() from error
    return sheets
