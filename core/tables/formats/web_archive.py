"""A web archive (MHTML): one mail message that holds a page for each sheet."""

import email
import re
from html import unescape
from urllib.parse import unquote

from core.files.encoding import declared_readings
from core.tables.formats.grid import MAX_DEPTH, MAX_SHEETS, Book, damaged, too_big
from core.tables.formats.web_page import add_page
from core.tables.sheet import MAX_CELLS, Sheet


def read_web_archive(data: bytes, encoding: str = "") -> list[Sheet]:
    # The mail parser keeps every line, and tries each against every open boundary.
    if data.count(b"\n") + data.count(b"\r") > MAX_CELLS:
        raise too_big()
    if data.lower().count(b"multipart/") > MAX_DEPTH // 8 or data.count(b"\n--") > 5 * MAX_SHEETS:
        raise damaged()
    pages: list[tuple[str, str]] = []
    for part in email.message_from_bytes(data.removeprefix(b"\xef\xbb\xbf").lstrip()).walk():
        body = part.get_payload(decode=True)
        if part.get_content_type() == "text/html" and isinstance(body, bytes):
            texts = declared_readings(body, encoding, part.get_content_charset() or "")
            pages.append((_file(str(part["Content-Location"] or "")), next(iter(texts.values()))))
    listed = _listed(pages[0][1]) if pages else {}
    book = Book()
    for file, text in pages:
        frames = file == "tabstrip.htm" or re.search(r"(?i)<frameset", text)
        if not frames and re.search(r"(?i)<t[dh]\b", text):
            name, hidden = listed.get(file, (file.rpartition(".")[0], False))
            add_page(book, text, name or str(len(book.sheets) + 1), hidden)
    return book.sheets


def _file(location: str) -> str:
    return re.split(r"[/\\]|cid:", unquote(location.strip()))[-1].lower()


def _listed(index: str) -> dict[str, tuple[str, bool]]:
    """Each sheet's name, and whether it is hidden, by the name of its page."""
    sheets = {}
    for entry in index.split("<x:ExcelWorksheet>")[1:]:
        name = re.search(r"<x:Name>([^<]*)", entry)
        source = re.search(r'(?i)<x:WorksheetSource\s+HRef="([^"<]*)', entry)
        if name and source:
            sheets[_file(source[1])] = unescape(name[1]), "Hidden</x:Visible>" in entry
    return sheets
