"""A table's times, as seconds from the start of the shift. docs/import.md gives the rules."""

import re
from collections.abc import Sequence
from datetime import date, datetime, timedelta
from itertools import pairwise
from typing import Final

from core.tables.reading import UNIT_NAMES, Reading
from core.tables.sheet import plain, written
from core.tables.title_date import ORDERS, given_date, title_date, title_dates
from core.tables.values import DAY_S, EXCEL_DAYS, UNIT_S, Moment, elapsed_s, halves, moments
from core.text import say

Spot = tuple[int, str]  # a row's number and a field

_NO_DATE: Final = date(2000, 1, 1)
_EXCEL_ZERO: Final = date(1899, 12, 30)
_NEGATIVE: Final = re.compile(r"[-−] ?\d+:")
_HHMM: Final = re.compile(r"([01]\d|2[0-3])([0-5]\d)([0-5]\d)?")


def read_times(table: Reading, fields: Sequence[str]) -> tuple[dict[Spot, float], datetime | None]:
    """The times in `fields` and the shift's start. A row's first time places its others."""
    elapsed: dict[Spot, float] = {}
    bare: dict[Spot, float] = {}
    possible: dict[Spot, dict[str, Moment]] = {}
    start = table.bay.start if table.bay else None
    year = (start or _NO_DATE).year
    year = (
        given_date(table) or next(iter(title_dates(table, year).values()), _NO_DATE.replace(year))
    ).year
    for row in table.rows:
        for field in (*fields, "date"):
            if (cell := table.cell(row, field)) is None:
                continue
            value = table.number(row, field, cell)
            if field == "date" and value and EXCEL_DAYS[0] <= value < EXCEL_DAYS[1]:
                possible[row, field] = {"": _excel(value)}
            elif value is not None and value < 1e11 and field != "date":
                bare[row, field] = value
            elif table.unit(field) in UNIT_S and (span := table.amount_s(row, field, cell)):
                elapsed[row, field] = span
            elif (elapsed_s(cell) or 0) < 0 or _NEGATIVE.match(plain(written(cell))):
                table.refuse(row, field, say("is a negative time. Correct it."))
            elif halves(written(cell)):
                rule = say('holds two times. Choose "Start and end" as its meaning.')
                table.refuse(row, field, rule)
            elif found := moments(cell, year):
                possible[row, field] = found
            elif (span := table.amount_s(row, field, cell)) is not None and field != "date":
                elapsed[row, field] = span
            else:
                rule = say("is not a time. Write it like 2026-03-14 23:50 or 23:50, or in seconds.")
                table.refuse(row, field, rule)
    clocked = {field for _, field in possible}
    unitless = {spot: value for spot, value in bare.items() if table.unit(spot[1]) not in UNIT_S}
    form = _number_form(table, unitless) if unitless else ""
    dotted = any(value % 1 for value in bare.values())
    for spot, value in bare.items():
        unit = form if spot in unitless else table.unit(spot[1])
        if unit == "excel" and 0 <= value < EXCEL_DAYS[1]:
            possible[spot] = {"": _excel(value)}
        elif unit == "hhmm" and (clock := _HHMM.fullmatch(_digits(table, spot, dotted))):
            hour, minute, second = map(int, clock.groups("0"))
            possible[spot] = {"": Moment(None, hour * 3600 + minute * 60 + second)}
        elif unit in UNIT_S and not (spot in unitless and spot[1] in clocked):
            elapsed[spot] = value * UNIT_S[unit]
        else:
            table.refuse(*spot, say("is not written like the other times. Write it like 23:50."))
    placed, start = _on_the_shift(table, fields, _settle_order(table, possible), start)
    checked = {spot: table.in_range(*spot, value) for spot, value in (elapsed | placed).items()}
    return {spot: value for spot, value in checked.items() if value is not None}, start


def _excel(days: float) -> Moment:
    day = _EXCEL_ZERO + timedelta(int(days)) if days >= 2 else None
    return Moment(day, round((days % 1 if day else days) * DAY_S))


def _digits(table: Reading, spot: Spot, dotted: bool = False) -> str:
    """Among `dotted` times, 22.3 is how Excel keeps 22.30, and 23 how it keeps 23.00."""
    text = plain(written(table.raw(*spot)))
    if dotted and (parts := re.fullmatch(r"(\d\d?)(?:[.,](\d\d?))?", text)):
        text = parts[1] + (parts[2] or "").ljust(2, "0")
    return text.zfill(4 if len(text) <= 4 else 6)


def _number_form(table: Reading, values: dict[Spot, float]) -> str:
    """What bare numbers stand for: seconds, unless they look like something else."""
    options = {**UNIT_NAMES, "excel": say("Excel dates"), "hhmm": say("Clock times: 2350 is 23:50")}
    series = list(values.values())
    low, high = min(series), max(series)
    texts = [plain(written(table.raw(*spot))) for spot in values]
    clocks = all(_HHMM.fullmatch(_digits(table, spot)) for spot in values)
    serial = EXCEL_DAYS[0] <= low <= high < min(EXCEL_DAYS[1], low + 367)
    if "time-unit" not in table.answers:
        if any(table.unit(field) == "hhmm" for _, field in values):
            return "hhmm"
        if clocks and any(re.fullmatch(r"0\d{3}(\d\d)?", text) for text in texts):
            return "hhmm"
        if serial and any(round(value, 2) != value for value in series):
            return "excel"
        wraps = any(before >= 2000 and after < 400 for before, after in pairwise(series))
        dotted = high < 24 and any(value % 1 for value in series)
        if not (serial or dotted or (clocks and (wraps or set(map(len, texts)) in ({4}, {6})))):
            table.notes.append(say("Times with no unit are seconds from the start of the shift."))
            return "s"
        if dotted or clocks:  # the likeliest goes first, and so spares the rows false problems
            options = {"hhmm": options["hhmm"], **options}
    row, field = next(iter(values))
    rule = say("has no unit, and may be a time since the start, a clock time or an Excel date.")
    return table.ask("time-unit", table.about(row, field, rule), options)


def _settle_order(table: Reading, possible: dict[Spot, dict[str, Moment]]) -> dict[Spot, Moment]:
    """One order of day and month holds for the whole table."""
    open_ = {spot: found for spot, found in possible.items() if "" not in found}
    fits = {order: sum(order in found for found in open_.values()) for order in ORDERS}
    orders = [order for order in ORDERS if fits[order] == max(fits.values())]
    order = table.answers.get("date-order", orders[0])
    for spot, found in open_.items():
        if len({found[order] for order in orders if order in found}) > 1:
            options = {
                order: say("{order}: {day}", order=ORDERS[order], day=str(moment.day))
                for order, moment in found.items()
            }
            text = table.about(*spot, say("can be read as more than one date."))
            order = table.ask("date-order", text, options)
            break
    settled = {}
    for spot, found in possible.items():
        if moment := found.get("") or found.get(order):
            settled[spot] = moment
        else:
            rule = say(
                "has day and month in another order than the rest. Write it like 2026-03-14."
            )
            table.refuse(*spot, rule)
    return settled


def _nearest(clock_s: float, to_s: float) -> float:
    return clock_s + round((to_s - clock_s) / DAY_S) * DAY_S


def _past_midnight(table: Reading, clocks: dict[Spot, float]) -> list[float]:
    """Give days to the rows of a table that has clock times alone."""
    series = list(clocks.values())
    if max(series) >= DAY_S and series == sorted(series):
        return series  # the hours count on past 24
    running, doubtful = series[:1], False
    for clock_s in series[1:]:
        near_s = _nearest(clock_s, running[-1])
        if clock_s >= DAY_S:
            near_s = clock_s
        elif near_s < 0:
            doubtful = doubtful or running[-1] - near_s < DAY_S / 4
            near_s = clock_s
        running.append(near_s)
    if not doubtful and max(running) - min(running) < DAY_S and "days" not in table.answers:
        return running
    ring = sorted({clock_s % DAY_S for clock_s in series})
    first_s = max(pairwise([ring[-1] - DAY_S, *ring]), key=lambda gap: gap[1] - gap[0])[1]
    ways = {
        "running": running,
        "same": series,
        "shift": [first_s + (clock_s - first_s) % DAY_S for clock_s in series],
    }
    if running == series == ways["shift"]:
        return running
    jumps = zip(list(clocks)[1:], pairwise(series), strict=True)
    spot = max(jumps, key=lambda jump: abs(jump[1][1] - jump[1][0]), default=(next(iter(clocks)),))[
        0
    ]
    options = {
        "running": say("The rows run on from day to day"),
        "same": say("All on one calendar day"),
        "shift": say("One shift over midnight, in any order"),
    }
    text = table.about(*spot, say("has no date, and the rows' order does not settle its day."))
    return ways[table.ask("days", text, options)]


def _on_the_shift(
    table: Reading, fields: Sequence[str], found: dict[Spot, Moment], start: datetime | None
) -> tuple[dict[Spot, float], datetime | None]:
    spots = {row: [(row, f) for f in fields if (row, f) in found] for row in table.rows}
    spots = {row: some for row, some in spots.items() if some}
    if not spots:
        return {}, start
    zone_s = next((moment.zone_s for moment in found.values() if moment.zone_s is not None), 0)

    def seconds(moment: Moment, day: date | None) -> float:
        shift_s = 0 if moment.zone_s is None else zone_s - moment.zone_s
        return (day.toordinal() * DAY_S if day else 0) + moment.clock_s + shift_s

    times = {spot: seconds(m, m.day) for spot, m in found.items() if m.day and spot[1] != "date"}
    for row, (first, *_) in spots.items():
        if first not in times and (dated := found.get((row, "date"))) and dated.day:
            times[first] = seconds(found[first], dated.day)
    has_dates = bool(times)
    if not has_dates:
        clocks = {first: seconds(found[first], None) for first, *_ in spots.values()}
        day = given_date(table) or title_date(table, (start or _NO_DATE).year)
        has_dates, day_s = day is not None, (day or start or _NO_DATE).toordinal() * DAY_S
        times = {s: day_s + t for s, t in zip(clocks, _past_midnight(table, clocks), strict=True)}
    lead_s = times[min(times)]
    for some in spots.values():
        lead_s = next((times[spot] for spot in some if spot in times), lead_s)
        for spot in some:
            times.setdefault(spot, _nearest(seconds(found[spot], None), lead_s))
        lead_s = times[some[0]]
    # A mistyped year is then refused in its own row, not in all the others.
    middle_s = sorted(times.values())[len(times) // 2]
    first_s = min(time_s for time_s in times.values() if time_s >= middle_s - 366 * DAY_S)
    zero_s = float(int(first_s))
    if start is not None:
        start_s = (start - datetime.min).total_seconds() + DAY_S
        if not has_dates and max(times.values()) < start_s:
            start_s -= DAY_S
        if 0 <= first_s - start_s < DAY_S:
            return {spot: time_s - start_s for spot, time_s in times.items()}, start
    moved = datetime.min + timedelta(seconds=zero_s - DAY_S)
    name = str(moved if has_dates else moved.time())
    if start is None:
        table.notes.append(say("The shift starts at {time}, the table's first time.", time=name))
    else:
        note = say(
            "The shift's start moves from {old} to {time}, the table's first time.",
            old=str(start),
            time=name,
        )
        table.notes.append(note)
    return {spot: time_s - zero_s for spot, time_s in times.items()}, moved
