"""One pass over a sheet's rows: the cells' values, and the problems and questions they raise."""

import re
from collections.abc import Iterable, Mapping
from datetime import date, datetime, time, timedelta
from functools import cached_property
from typing import Final

from msgspec import Struct

from core.errors import InputError, Problem, choices, shown
from core.model.scenario import MAX_JOBS, MAX_TIME_S, Scenario
from core.tables.headers import Layout
from core.tables.sheet import Cell, Sheet, column_name, folded, plain, written
from core.tables.values import UNIT_S, amounts, numbers
from core.text import Text, say

_BLANKS: Final = frozenset(["", "-", "--", "—", "–", "－", "/", "无"])
_TOTAL: Final = re.compile(r"(grand|sub)?(totals?|sum|合计|总计|小计):?")
_ERROR: Final = re.compile(r"#(N/A|NAME\?|(DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC|FORMULA)!|#+)")
_MOST_SUGGESTIONS: Final = 200

UNIT_NAMES: Final = {"s": say("Seconds"), "min": say("Minutes"), "h": say("Hours")}


class Question(Struct, frozen=True):
    """Something that the file leaves open. `key` is also the name of the command's option."""

    key: str
    text: Text
    options: dict[str, Text]
    answer: str = ""


class Reading:
    """Rows go by the number that Excel shows."""

    def __init__(
        self, sheet: Sheet, layout: Layout, bay: Scenario, answers: Mapping[str, str]
    ) -> None:
        self.bay, self.answers, self.columns = bay, answers, layout.columns
        self.places = {c.field: place for place, c in enumerate(layout.columns) if c.field}
        self.problems: list[Problem] = []
        self.notes: list[Text] = []
        self.questions: dict[str, Question] = {}
        self._stations = {station.id: station.id for station in bay.stations}
        self._remedies: dict[str, Text] = {}
        for spelling in (folded, _loose):
            keys = [spelling(station.id) for station in bay.stations]
            for key, station in zip(keys, bay.stations, strict=True):
                if keys.count(key) == 1:
                    self._stations.setdefault(key, station.id)
        self.rows = dict(self._data_rows(sheet, layout))

    def _data_rows(self, sheet: Sheet, layout: Layout) -> Iterable[tuple[int, list[Cell]]]:
        header = (
            sheet.rows[layout.first_row - 1]
            if sheet.rows and any(c.title for c in self.columns)
            else []
        )
        titled = max(
            (place for place, c in enumerate(self.columns) if c.title or c.field), default=0
        )
        stops = [p for field, p in self.places.items() if re.match("from|to|station", field)]
        count = 0
        for number, row in enumerate(sheet.rows[layout.first_row :], layout.first_row + 1):
            texts = [written(cell) for cell in row]
            if _BLANKS.issuperset(texts) or row == header:
                continue
            if not any(folded(texts[p]) in self._stations for p in stops if p < len(row)) and any(
                _TOTAL.fullmatch(folded(text)) for text in texts
            ):
                self.notes.append(say("Row {row} holds totals, so it is no job.", row=number))
                continue
            if (count := count + 1) > MAX_JOBS:
                raise too_many()
            if header and sheet.split and (extra := next(filter(None, texts[titled + 1 :]), "")):
                rule = say(
                    "{value} stands beyond the last header. Give its column a header, or put "
                    "quotes around a cell that contains the separator.",
                    value=shown(extra),
                )
                self.refuse_row(number, rule)
            yield number, row

    def ask(self, key: str, text: Text, options: dict[str, Text]) -> str:
        """The answer. Until there is one, the first option lets the other checks go on."""
        answer = self.answers.get(key, "")
        answer = answer if answer in options else ""
        self.questions.setdefault(key, Question(key, text, options, answer))
        return answer or next(iter(options))

    def title(self, field: str) -> str:
        place = self.places[field]
        return " ".join(self.columns[place].title.split())[:40] or column_name(place)

    def unit(self, field: str) -> str:
        return self.columns[self.places[field]].unit

    def about(self, row: int, field: str, rule: Text) -> Text:
        value = shown(written(self.raw(row, field)))
        return say(
            "row {row}, {column}: {value} {rule}",
            row=row,
            column=self.title(field),
            value=value,
            rule=rule,
        )

    def refuse(self, row: int, field: str, rule: Text) -> None:
        if _ERROR.fullmatch(written(self.raw(row, field))):
            rule = say("is a formula with no result. Mend it in Excel, and save the file there.")
        self.problems.append(Problem(self.about(row, field, rule), (row, self.places[field])))

    def refuse_row(self, row: int, rule: Text, field: str = "") -> None:
        where = (row, self.places[field]) if field in self.places else (row,)
        self.problems.append(Problem(say("row {row}: {rule}", row=row, rule=rule), where))

    def require(self, row: int, *fields: str) -> None:
        for field in fields:
            if field in self.places and self.cell(row, field) is None:
                rule = say(
                    "{column} is empty. Fill it in, or delete the row.", column=self.title(field)
                )
                self.refuse_row(row, rule, field)

    def raw(self, row: int, field: str) -> Cell:
        cells, place = self.rows[row], self.places.get(field)
        return cells[place] if place is not None and place < len(cells) else ""

    def cell(self, row: int, field: str) -> Cell | None:
        cell = self.raw(row, field)
        return None if isinstance(cell, str) and cell.strip() in _BLANKS else cell

    def name(self, row: int, field: str) -> str | None:
        if (cell := self.cell(row, field)) is None:
            return None
        text = written(cell)
        if _ERROR.fullmatch(text) or isinstance(cell, date | time | timedelta):
            self.refuse(row, field, say("is a date or time, not an id. Format the column as text."))
            return None
        if re.fullmatch(r"[０-９Ａ-Ｚａ-ｚ－\w-]+", text):
            text = text.translate(_NARROW)
        if short := re.fullmatch(r"(\d)[.,](\d+)E\+(\d\d)", text):
            if len(short[2]) == int(short[3]):
                return short[1] + short[2]
            rule = say("has lost digits in Excel. Format the column as text, and save it again.")
            self.refuse(row, field, rule)
            return None
        return text.removesuffix(".0") if re.fullmatch(r"\d+\.0", text) else text

    def station(self, row: int, field: str) -> str | None:
        if (cell := self.cell(row, field)) is None:
            return None
        text, known = written(cell), self._stations
        if found := known.get(text) or known.get(folded(text)) or known.get(_loose(text)):
            return found
        if text not in self._remedies and len(self._remedies) < _MOST_SUGGESTIONS:
            self._remedies[text] = choices(folded(text), (s.id for s in self.bay.stations))
        remedy = self._remedies.get(text) or say("Use a station of the bay.")
        self.refuse(row, field, say("is not a station of this bay. {remedy}", remedy=remedy))
        return None

    @cached_property
    def _marks(self) -> set[str]:
        """The decimal marks that some cell of the table can only be read with."""
        fields = [f for f in self.places if not re.match("id|heat|from|to|after|station|date", f)]
        cells = (self.raw(row, field) for row in self.rows for field in fields)
        texts = {plain(cell) for cell in cells if isinstance(cell, str)}
        read = (numbers(n) for text in texts for n, _ in amounts(text) or [(text, "")])
        return {next(iter(values)) for values in read if len(values) == 1}

    def number(self, row: int, field: str, cell: Cell) -> float | None:
        if not isinstance(cell, str):
            return float(cell) if type(cell) in (int, float) else None  # type: ignore[arg-type]
        values = numbers(plain(cell))
        if len(set(values.values())) < 2:
            return next(iter(values.values()), None)
        if len(self._marks) == 1 and "decimal" not in self.answers:
            return values[next(iter(self._marks))]
        rule = say("may be {one} or {other}.", one=values["."], other=values[","])
        options = {"point": say("Decimal point: 1,234.5"), "comma": say("Decimal comma: 1.234,5")}
        answer = self.ask("decimal", self.about(row, field, rule), options)
        return values["." if answer == "point" else ","]

    def amount_s(self, row: int, field: str, cell: Cell) -> float | None:
        """The seconds in a cell that carries its own units."""
        parts = amounts(plain(cell)) if isinstance(cell, str) else []
        values = [(self.number(row, field, number), UNIT_S[unit]) for number, unit in parts]
        if not values or any(value is None for value, _ in values):
            return None
        return sum((value or 0) * unit_s for value, unit_s in values)

    def in_range(self, row: int, field: str, seconds: float) -> float | None:
        if 0 <= seconds <= MAX_TIME_S:
            return round(seconds, 3)
        self.refuse(row, field, say("is out of range. Keep it between 0 and 366 days."))
        return None

    def duration_s(self, row: int, field: str) -> float | None:
        if (cell := self.cell(row, field)) is None:
            return None
        unit = self.unit(field)
        if isinstance(cell, datetime) and cell.year == 1900:
            cell = cell - datetime(1899, 12, 31)
        if isinstance(cell, time):
            cell = datetime.combine(datetime.min, cell) - datetime.min
        if isinstance(cell, timedelta):
            return self.in_range(row, field, round(cell.total_seconds(), 2))
        if (value := self.number(row, field, cell)) is not None:
            if value and unit not in UNIT_S:
                text = self.about(row, field, say("has no unit."))
                unit = self.ask("duration-unit", text, UNIT_NAMES)
            return self.in_range(row, field, value * UNIT_S.get(unit, 1))
        if match := re.fullmatch(r"(\d{1,4}):([0-5]\d)(?::([0-5]\d))?", plain(written(cell))):
            seconds = int(match[1]) * 3600 + int(match[2]) * 60 + int(match[3] or 0)
            if seconds and not match[3] and unit not in ("h:mm", "m:ss"):
                text = self.about(
                    row, field, say("may be hours and minutes, or minutes and seconds.")
                )
                forms = {"h:mm": say("Hours and minutes"), "m:ss": say("Minutes and seconds")}
                unit = self.ask("duration-form", text, forms)
            return self.in_range(
                row, field, seconds / (60 if unit == "m:ss" and not match[3] else 1)
            )
        if (value := self.amount_s(row, field, cell)) is not None:
            return self.in_range(row, field, value)
        self.refuse(row, field, say("is not a duration. Write it like 30 min or 0:30:00."))
        return None


_NARROW: Final = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}


def _loose(name: str) -> str:
    return re.sub(r"[-_#]", "", folded(name))


def too_many() -> InputError:
    return InputError(say("the table has more than {most} jobs. Split it.", most=MAX_JOBS))
