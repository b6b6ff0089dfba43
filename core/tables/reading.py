"""One pass over a sheet's rows: the cells' values, and the problems and questions they raise."""

import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import date, time, timedelta
from functools import cached_property
from typing import Final

from msgspec import Struct

from core.errors import InputError, Problem, choices, shown
from core.model.scenario import MAX_JOBS, MAX_TIME_S, Scenario
from core.tables.contents import BLANKS, Holds, holds
from core.tables.fields import Layout, all_fields, holds_stations, holds_times
from core.tables.sheet import Cell, Sheet, column_name, folded, plain, written
from core.tables.stations import Stations
from core.tables.values import UNIT_S, amounts, as_typed, halves, numbers
from core.text import Text, say

_TOTAL: Final = re.compile(r"(grand|sub)?(totals?|sum|合计|总计|小计):?")
_ERROR: Final = re.compile(r"#(N/A|NAME\?|(DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC|FORMULA)!|#+)")
_MOST_SUGGESTIONS: Final = 200
_MOST_LISTED: Final = 12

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
        self,
        sheet: Sheet,
        layout: Layout,
        bay: Scenario | None,
        answers: Mapping[str, str],
        stations: Mapping[str, str],
    ) -> None:
        self.sheet, self.layout, self.columns = sheet, layout, layout.columns
        self.bay, self.answers, self.stations = bay, answers, Stations(bay, stations)
        self.places = {c.field: place for place, c in enumerate(layout.columns) if c.field}
        self._halves: dict[str, int] = {}
        for field in [field for field in self.places if field.startswith("span")]:
            for half, role in enumerate(("start", "end")):
                self.places[role + field[4:]] = self.places[field]
                self._halves[role + field[4:]] = half
        self.problems: list[Problem] = []
        self.notes: list[Text] = []
        self.questions: dict[str, Question] = {}
        self._remedies: dict[str, Text] = {}
        self._lacking: set[str] = set()
        self._stops = [p for field, p in self.places.items() if holds_stations(field)]
        self._times = [p for field, p in self.places.items() if holds_times(field)]
        self.rows = dict(self._data_rows(sheet, layout))
        self._mind_hidden_rows()

    def _data_rows(self, sheet: Sheet, layout: Layout) -> Iterable[tuple[int, list[Cell]]]:
        has_header = sheet.rows and any(c.title for c in self.columns)
        header = sheet.rows[layout.first_row - 1] if has_header else []
        titled = max(
            (place for place, c in enumerate(self.columns) if c.title or c.field), default=0
        )
        # A row that is an operation gives no job if it is its heat's first.
        most, count, remarks = MAX_JOBS * (2 if "station" in self.places else 1), 0, []
        for number, row in enumerate(sheet.rows[layout.first_row :], layout.first_row + 1):
            texts = [written(cell) for cell in row]
            if BLANKS.issuperset(texts) or row == header:
                continue
            if not self._names_a_station(row) or _TOTAL.fullmatch(folded(texts[0])):
                if any(_TOTAL.fullmatch(folded(text)) for text in texts):
                    self.notes.append(say("Row {row} holds totals, so it is no job.", row=number))
                    continue
                if self._is_remark(row):
                    remarks.append(number)
                    continue
            if (count := count + 1) > most:
                raise too_many()
            if header and sheet.split and (extra := next(filter(None, texts[titled + 1 :]), "")):
                rule = say(
                    "{value} stands beyond the last header. Give its column a header, or put "
                    "quotes around a cell that contains the separator.",
                    value=shown(extra),
                )
                self.refuse_row(number, rule)
            yield number, row
        if remarks:
            note = say("Rows with no station or time are left out: {rows}.", rows=listed(remarks))
            self.notes.append(note)
        top = enumerate(sheet.rows[: max(0, layout.first_row - 1)], 1)
        if above := [n for n, row in top if self._names_a_station(row) and self._has_time(row)]:
            self.notes.append(
                say("Rows above the header are left out: {rows}.", rows=listed(above))
            )

    def _names_a_station(self, row: Sequence[Cell]) -> bool:
        return any(
            self.stations.is_known(written(row[place]))
            or holds(row[place]) in (Holds.STATION, Holds.UNIT_NUMBER)
            for place in self._stops
            if place < len(row)
        )

    def _has_time(self, row: Sequence[Cell]) -> bool:
        kinds = {holds(row[place]) for place in self._times if place < len(row)}
        return not kinds.isdisjoint((Holds.TIME, Holds.SPAN, Holds.NUMBER, Holds.DURATION))

    def _is_remark(self, row: Sequence[Cell]) -> bool:
        """A heading between the rows, a signature under them, or a heat with no plan yet."""
        cells = [written(row[p]) if p < len(row) else "" for p in (*self._stops, *self._times)]
        return bool(self._stops) and not self._has_time(row) and not all(cells)

    def _mind_hidden_rows(self) -> None:
        if not (hidden := [row for row in self.rows if row in self.sheet.hidden_rows]):
            return
        text = say("some rows are hidden or filtered out: {rows}.", rows=listed(hidden))
        options = {"keep": say("Import them too"), "skip": say("Leave them out")}
        if self.offer("hidden-rows", text, options) == "skip":
            note = say("Hidden or filtered rows are left out: {rows}.", rows=listed(hidden))
            self.rows = {n: row for n, row in self.rows.items() if n not in self.sheet.hidden_rows}
        else:
            note = say("Hidden or filtered rows are imported too: {rows}.", rows=listed(hidden))
        self.notes.append(note)

    def offer(self, key: str, text: Text, options: dict[str, Text]) -> str:
        """A choice that holds nothing up: the first option stands until another is chosen."""
        answer = self.answers[key] if self.answers.get(key) in options else next(iter(options))
        self.questions[key] = Question(key, text, options, answer)
        return answer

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
        value = shown(as_typed(self.raw(row, field)))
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

    def lacks(self, field: str) -> None:
        """Say, once, that a column is needed."""
        if field not in self._lacking:
            self._lacking.add(field)
            text = say(
                'no column holds "{name}". Give one the header "{field}", or assign one to it.',
                name=all_fields()[field],
                field=field,
            )
            self.problems.append(Problem(text, ("columns", field)))

    def require(self, row: int, *fields: str) -> None:
        for field in fields:
            if field in self.places and self.cell(row, field) is None:
                rule = say(
                    "{column} is empty. Fill it in, or delete the row.", column=self.title(field)
                )
                self.refuse_row(row, rule, field)

    def raw(self, row: int, field: str) -> Cell:
        cells, place = self.rows[row], self.places.get(field)
        cell = cells[place] if place is not None and place < len(cells) else ""
        both = halves(written(cell)) if field in self._halves else None
        return both[self._halves[field]] if both else cell

    def cell(self, row: int, field: str) -> Cell | None:
        cell = self.raw(row, field)
        return None if isinstance(cell, str) and cell.strip() in BLANKS else cell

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

    def station(self, row: int, field: str, titles: tuple[str, ...] = ()) -> str | None:
        """`titles` are the headers that may say of which stage a bare number is a unit."""
        if (cell := self.cell(row, field)) is None:
            return None
        if _ERROR.fullmatch(text := written(cell)):
            name, found = text, None
        else:
            name, found = self.stations.find(text, titles)
        if found is None:
            rule = say("is not a station of this bay. {remedy}", remedy=self.remedy(name))
            self.refuse(
                row, field, rule if name == text else say("({name}) {rule}", name=name, rule=rule)
            )
        return found

    def remedy(self, name: str) -> Text:
        if name not in self._remedies and len(self._remedies) < _MOST_SUGGESTIONS:
            self._remedies[name] = choices(folded(name), self.stations.kinds)
        return self._remedies.get(name) or say("Use a station of the bay.")

    @cached_property
    def _marks(self) -> set[str]:
        """The decimal marks that some cell of the table can only be read with."""
        fields = [f for f in self.places if holds_times(f) or re.match("dwell|load", f)]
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


_NARROW: Final = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}


def listed(items: Iterable[object]) -> str:
    names = [str(item) for item in items]
    more = [f"… ({len(names)})"] * (len(names) > _MOST_LISTED)
    return ", ".join(names[:_MOST_LISTED] + more)


def too_many() -> InputError:
    return InputError(say("the table has more than {most} jobs. Split it.", most=MAX_JOBS))
