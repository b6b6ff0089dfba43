"""Finding a sheet's header, which may take up to three rows or be missing."""

import re
from collections.abc import Container, Iterator, Sequence
from itertools import islice
from typing import Final

from core.tables.contents import Holds, Sample, holds
from core.tables.fields import Column, Layout
from core.tables.headers import HEADER_ROWS, hint, known_count
from core.tables.meanings import meanings
from core.tables.sheet import Cell, Sheet, written

_SAMPLE_ROWS: Final = 60
_MOST_HEADERS: Final = 6
_WORDS: Final = (Holds.NOTHING, Holds.TEXT, Holds.STATION, Holds.UNIT_NUMBER)


def find_layout(sheet: Sheet, stations: Container[str] = ()) -> Layout:
    """The header is the one that explains the most. `stations` are the bay's folded names."""
    width = max(map(len, sheet.rows), default=0)
    filled = (place for place, row in enumerate(sheet.rows) if any(cell != "" for cell in row))
    lines = {place: _padded(sheet.rows[place], width) for place in islice(filled, HEADER_ROWS)}
    layouts = [
        _layout(titles, first_row, _sample(sheet, first_row, lines, width, False), stations)
        for first_row, titles in _headers(lines, width)
    ]
    best = max(layouts, key=_score)
    below = [written(cell) for cell in lines.get(best.first_row, ())]
    units = _units(best.columns, below)
    first_row = best.first_row + bool(units)
    titles = [column.title for column in best.columns]
    return _layout(
        titles, first_row, _sample(sheet, first_row, lines, width, True), stations, units
    )


def _padded(row: Sequence[Cell], width: int) -> list[Cell]:
    return [*row, *[""] * (width - len(row))]


def _headers(lines: dict[int, list[Cell]], width: int) -> Iterator[tuple[int, list[str]]]:
    """Each header that is worth a look, with the place of the row under it."""
    texts = {place: [written(cell) for cell in row] for place, row in lines.items()}
    worded = {place for place, row in lines.items() if all(holds(c) in _WORDS for c in row)}
    wide = [place for place, row in texts.items() if sum(map(bool, row)) > 2]
    over_data = {
        place
        for at, place in enumerate(wide)
        if place in worded and not worded.issuperset(wide[at + 1 : at + 3])
    }
    places = [place for place in lines if place in over_data or known_count(texts[place]) > 1]
    for place in sorted(sorted(places, key=lambda p: -known_count(texts[p]))[:_MOST_HEADERS]):
        yield place + 1, (titles := texts[place])
        for above in (place - 1, place - 2):
            if above not in worded or len(set(texts[above]) - {""}) < 2:
                break
            yield place + 1, [b or a for a, b in zip(texts[above], titles, strict=True)]
            yield place + 1, (titles := _joined(texts[above], titles))
    if wide and wide[0] not in worded:
        yield wide[0], [""] * width
    elif not places:
        widest = max(texts, key=lambda place: sum(map(bool, texts[place])), default=0)
        yield widest + 1, texts.get(widest, [])


def _joined(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    """Two rows of a header, whose upper cells each span the columns up to the next."""
    titles, group = [], ""
    for above, below in zip(upper, lower, strict=True):
        group = above or group
        titles.append(f"{group} {below}".strip() if below and below != above else above)
    return titles


def _sample(
    sheet: Sheet, first_row: int, lines: dict[int, list[Cell]], width: int, thorough: bool
) -> list[list[Cell]]:
    """The first rows of data and, if `thorough`, some that fill the columns which those do not."""
    header = lines.get(first_row - 1)
    wide = (
        _padded(row, width)
        for row in islice(sheet.rows, first_row, None)
        if len(row) - row.count("") > 2
    )
    rows = [row for row in islice(wide, _SAMPLE_ROWS) if row != header]
    rows = [row for row in rows if not all(holds(cell) in _WORDS for cell in row)] or rows
    empty = {p for p in range(width) if all(holds(row[p]) is Holds.NOTHING for row in rows)}
    for row in wide if thorough else ():
        if not empty:
            break
        found = {p for p in empty if row[p] != "" and holds(row[p]) is not Holds.NOTHING}
        if found and row != header:
            rows.append(row)
            empty -= found
    return rows


def _layout(
    titles: Sequence[str],
    first_row: int,
    rows: Sequence[Sequence[Cell]],
    stations: Container[str],
    units: Sequence[str] = (),
) -> Layout:
    samples = [Sample(title, [row[p] for row in rows], stations) for p, title in enumerate(titles)]
    for sample, unit in zip(samples, units, strict=False):
        sample.hint = sample.hint._replace(unit=unit or sample.hint.unit)
    fields = meanings(samples) if samples else {}
    columns = [
        Column(it.title, fields.get(place, ""), it.hint.unit, _names_stations(it))
        for place, it in enumerate(samples)
    ]
    return Layout(first_row, columns)


def _names_stations(column: Sample) -> bool:
    numbered = column.has_unit_numbers and bool(column.hint.sort.unit)
    return (numbered or column.holds is Holds.STATION) and column.hint.role in ("", "station")


def _score(layout: Layout) -> tuple[int, int]:
    used = [hint(column.title) for column in layout.columns if column.field]
    known = sum(bool(it.field or it.role) + bool(it.sort.kind) for it in used)
    titles = {column.title for column in layout.columns} - {""}
    return len({column.field for column in layout.columns} - {""}) + known, len(titles)


def _units(columns: Sequence[Column], below: Sequence[str]) -> list[str]:
    """Those in a row of units under the header, if there is one."""
    units = [hint(f"x ({text.strip('()[]（）')})").unit for text in below]
    rows = zip(columns, below, units, strict=False)
    is_data = any((column.field or unit) and re.search(r"\d", text) for column, text, unit in rows)
    return units if any(units) and not is_data else []
