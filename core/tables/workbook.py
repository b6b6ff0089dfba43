"""Which reader a workbook or a page of markup needs."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from core.errors import InputError
from core.tables.formats import strangers
from core.tables.formats.grid import Book, damaged, locked
from core.tables.formats.markup import chunked
from core.tables.formats.ods import read_ods
from core.tables.formats.package import Package
from core.tables.formats.web_archive import read_web_archive
from core.tables.formats.web_page import add_page
from core.tables.formats.xlsb import read_xlsb
from core.tables.formats.xlsx import read_xlsx
from core.tables.formats.xml2003 import read_xml2003
from core.tables.sheet import Sheet
from core.text import say


@contextmanager
def _or_damaged() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # zipfile, zlib, expat and email each have several of their own
        raise damaged() from error


@_or_damaged()
def read_zipped(data: bytes) -> list[Sheet]:
    package = Package(data)
    if "content.xml" in package.parts:
        if b"encryption-data" in package.start("meta-inf/manifest.xml"):
            raise locked()
        if re.search(rb"\.(text|presentation|graphics)", package.start("mimetype")):
            raise strangers.document()
        return read_ods(package.chunks("content.xml"))
    if "encrypted-package" in package.parts:
        raise locked()
    if not package.parts.keys().isdisjoint(("word/document.xml", "ppt/presentation.xml")):
        raise strangers.document()
    links = package.links()
    main = package.related(links, "officedocument", "workbook.xml")
    if main := main or package.related(links, "officedocument", "workbook.bin"):
        return (read_xlsb if main.endswith(".bin") else read_xlsx)(package, main)
    if "[content_types].xml" in package.parts:
        raise damaged()
    raise strangers.archive()


def read_old(data: bytes) -> list[Sheet]:
    """Office's old container, in which an encrypted workbook of any age comes too."""
    from core.tables.formats.xls import read_xls

    def holds(stream: str) -> bool:
        return f"{stream}\0".encode("utf-16-le") in data

    if holds("EncryptedPackage"):
        raise locked()
    if not holds("Workbook") and (holds("WordDocument") or holds("PowerPoint Document")):
        raise strangers.document()
    return read_xls(data)


@_or_damaged()
def read_archived(data: bytes, encoding: str) -> list[Sheet]:
    if sheets := read_web_archive(data, encoding):
        return sheets
    raise _no_table()


@_or_damaged()
def read_xml(text: str) -> list[Sheet] | None:
    """The sheets, or None if this is not one of the spreadsheets that are written in XML."""
    start = text[:20_000]
    if re.search(r"<(\w+:)?Workbook[\s>]", start) and not re.search("(?i)<html", start):
        return read_xml2003(text.strip())
    if "<office:document" in start:
        if "<office:spreadsheet" not in text:
            raise strangers.document()
        return read_ods(chunked(text.strip()))
    return None


@_or_damaged()
def read_page(text: str, name: str) -> Sheet:
    if re.search(r"(?i)<frameset", text):
        rule = say(
            "this web page only points to its sheets, which are in a folder beside it. Open it "
            "in Excel and save it as .xlsx, or choose sheet001.htm in that folder."
        )
        raise InputError(rule)
    if not re.search(r"(?i)<t[dh]\b", text):
        raise _no_table()
    add_page(book := Book(), text, name)
    return book.sheets[0]


def _no_table() -> InputError:
    return InputError(
        say("this is a web page or XML with no table in it. Export the table again, as .xlsx.")
    )
