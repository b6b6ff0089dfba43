"""A web page as Excel shows it: its text and its tables, one below another, on one sheet."""

import re
from collections.abc import Iterator
from contextlib import suppress
from html import unescape
from typing import Final

from core.tables.formats.grid import MAX_DEPTH, Book, Grid, damaged
from core.tables.formats.markup import Attributes
from core.tables.formats.serials import from_serial
from core.tables.sheet import MAX_COLUMNS, Cell, refuse_size, unguarded

# Once begun, each of these matches. html.parser goes back over an unclosed tag, and takes minutes.
_MARKUP: Final = re.compile(
    r"<!--.*?(?:-->|\Z)|<(script|style|title|xml|select)\b(?![^<>]*/>).*?(?:</\1\s*>|\Z)"
    r"|<!\[if supportMisalignedColumns\]>.*?(?:<!\[endif\]>|\Z)|<[!?][^>]*+>?"
    r"""|<(/?)([a-z][^\s/>]*+)((?:=\s*+"[^"]*+"|=\s*+'[^']*+'|[^>])*+)>?""",
    re.IGNORECASE | re.DOTALL,
)
_ATTRIBUTE: Final = re.compile(r"""([^\s=/]++)(?:\s*+=\s*+(?:"([^"]*+)"|'([^']*+)'|(\S*+)))?""")
_UNSEEN: Final = re.compile(r"(?i)display\s*:\s*none|visibility\s*:\s*collapse")
_BREAKS: Final = frozenset(("br", "p", "div", "li", "caption", *(f"h{n}" for n in range(1, 7))))
_DATED: Final = re.compile(r"\d[:/年月日时時]|\d-\w|[a-z]{3}-\d|\d\.\d+\.\d")


def add_page(book: Book, text: str, name: str, hidden: bool = False) -> None:
    page = _Page(book, text)
    for before, closing, tag, rest in _tokens(text):
        if before:
            page.tables[-1].words.append(before)
        page.meet(tag, closing, rest)
    while len(page.tables) > 1:
        page.close_table()
    whole, grid = page.tables[0], Grid(book, name, hidden)
    whole.end_cell()
    for row, (line, unseen) in enumerate(whole.lines):
        for column, cell in enumerate(line):
            grid.put(row, column, cell)
        if unseen:
            grid.hide_rows(row)
    for first, count in page.hidden_columns:
        grid.hide_columns(first, count)
    grid.finish()


def _tokens(text: str) -> Iterator[tuple[str, bool, str, str]]:
    at = 0
    for found in _MARKUP.finditer(text):
        yield text[at : found.start()], bool(found[2]), (found[3] or "").lower(), found[4]
        at = found.end()
    yield text[at:], False, "", ""


def _span(values: Attributes, name: str) -> int:
    digits = re.match(r"\s*(\d{1,9})", values.get(name, ""))
    return max(1, int(digits[1])) if digits else 1


class _Table:
    """A table that is still open. The page itself is the outermost."""

    def __init__(self, page: "_Page", unseen: bool = False) -> None:
        self.page = page
        self.unseen = self.group_unseen = self.row_unseen = unseen
        self.lines: list[tuple[list[Cell], bool]] = []
        self.line: list[Cell] | None = None
        self.cell: Attributes | None = None
        self.words: list[str] = []
        self.row = self.described = 0
        self.above: dict[
            int, tuple[int, Cell]
        ] = {}  # by column: the last row spanned, and with what
        self.hidden: set[int] = set()
        self.shown: set[int] = set()

    def begin_cell(self, values: Attributes) -> None:
        self.end_cell()
        self.cell, self.line = values, self.line or []
        self._pass_spans(self.line)

    def _pass_spans(self, line: list[Cell]) -> None:
        while (span := self.above.get(len(line))) and span[0] >= self.row:
            line.append(span[1])

    def end_cell(self) -> None:
        parts = "".join(self.words).split("\0") if self.words else []
        texts = [text for part in parts if (text := " ".join(unescape(part).split()))]
        cell, line, self.cell, self.words = self.cell, self.line, None, []
        if cell is None or line is None:
            for text in texts:
                self.add([text], self.unseen)
            return
        value = self.page.value("\n".join(texts), cell)
        across, down = (_span(cell, "colspan"), _span(cell, "rowspan")) if cell else (1, 1)
        # A title is often spanned over far more columns than there are.
        across = min(across, max(1, MAX_COLUMNS - len(line)))
        if across == 1:
            (self.hidden if self.page.unseen(cell) else self.shown).add(len(line))
        for step in range(across):
            if down > 1:
                self.above[len(line)] = self.row + down - 1, "" if step else value
            line.append("" if step else value)
        if len(line) > MAX_COLUMNS:
            refuse_size(self.page.rows + 1, len(line), 0)

    def end_row(self) -> None:
        self.end_cell()
        if (line := self.line) is not None:
            for column in sorted(c for c, span in self.above.items() if span[0] >= self.row):
                if column >= len(line):
                    line += [""] * (column - len(line)) + [self.above[column][1]]
            self.add(line, self.row_unseen)
            self.row += 1
            self.above = {c: span for c, span in self.above.items() if span[0] >= self.row}
        self.line, self.row_unseen = None, self.group_unseen

    def add(self, line: list[Cell], unseen: bool) -> None:
        page = self.page
        page.rows, page.cells = page.rows + 1, page.cells + len(line)
        refuse_size(page.rows, len(line), page.cells)
        self.lines.append((line, unseen))


class _Page:
    def __init__(self, book: Book, text: str) -> None:
        self.rows, self.cells = 0, book.cells
        self.tables = [_Table(self)]
        self.hidden_columns: set[tuple[int, int]] = set()  # the first, and how many
        self.from_1904 = "<x:Date1904" in text
        rules = re.findall(r"\.([\w-]{1,60}+)\s*+\{([^{}]*+)\}", text[:500_000])
        self.hidden_classes = {name for name, rule in rules if _UNSEEN.search(rule)}

    def unseen(self, values: Attributes) -> bool:
        return bool(values) and (
            "hidden" in values
            or bool(_UNSEEN.search(values.get("style", "")))
            or not self.hidden_classes.isdisjoint(values.get("class", "").split())
        )

    def value(self, text: str, values: Attributes) -> Cell:
        """Excel writes the exact number beside the text that it shows."""
        if (stored := values.get("x:num")) and not text.startswith("#"):
            with suppress(ValueError):
                dated = _DATED.search(text[:60].lower())
                return from_serial(float(stored), "moment" if dated else "number", self.from_1904)
        return unguarded(text)

    def meet(self, tag: str, closing: bool, rest: str) -> None:
        table = self.tables[-1]
        if tag in _BREAKS:
            table.words.append("\0")
        if tag not in ("td", "th", "tr", "table", "col", "thead", "tbody", "tfoot"):
            return
        found = _ATTRIBUTE.findall(rest[:10_000]) if rest else ()
        values = {name.lower(): "".join(value) for name, *value in found}
        if tag in ("td", "th"):
            if closing:
                table.end_cell()
            else:
                table.begin_cell(values)
        elif tag == "tr":
            table.end_row()
            if not closing:
                table.line, table.row_unseen = [], table.group_unseen or self.unseen(values)
        elif tag == "col":
            first = table.described
            table.described = min(MAX_COLUMNS, first + (0 if closing else _span(values, "span")))
            if self.unseen(values):
                self.hidden_columns.add((first, table.described - first))
        elif tag != "table":
            table.group_unseen = table.unseen or self.unseen(values)
            table.end_row()
        elif not closing:
            if len(self.tables) > MAX_DEPTH:
                raise damaged()
            self.tables.append(_Table(self, table.row_unseen or self.unseen(values)))
        elif len(self.tables) > 1:
            self.close_table()

    def close_table(self) -> None:
        inner = self.tables.pop()
        inner.end_row()
        outer = self.tables[-1]
        filled = [cell for line, _ in inner.lines for cell in line if cell != ""]
        if outer.cell is not None and len(filled) <= 2:  # it only lays out one cell's text
            self.rows -= len(inner.lines)
            outer.words += [f"\0{cell}\0".replace("&", "&amp;") for cell in filled]
            return
        # The outer table lays out the page, so what came before goes above.
        outer.end_cell()
        if outer.line and any(cell != "" for cell in outer.line):
            outer.add(outer.line, outer.row_unseen)
        outer.line, outer.above = None, {}
        outer.lines += inner.lines
        self.hidden_columns |= {(column, 1) for column in inner.hidden - inner.shown}
