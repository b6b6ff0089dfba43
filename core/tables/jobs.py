"""The jobs and casts of any kind of table, each job with the row it came from."""

from collections import Counter
from datetime import datetime
from itertools import pairwise

from msgspec import Struct, structs

from core.errors import Problem, shown
from core.model.casting import Cast
from core.model.job import Job
from core.model.scenario import MAX_JOBS
from core.tables.casts import end_pours, pours_of, read_casts
from core.tables.fields import all_fields
from core.tables.moves import Rows, read_moves, stay_after
from core.tables.reading import Reading, listed, too_many
from core.tables.stays import Stay, read_routes, stages_of
from core.text import say


class Plan(Struct, frozen=True):
    """What could be read."""

    rows: Rows = []
    casts: tuple[Cast, ...] = ()
    stays: list[Stay] = []
    start: datetime | None = None


def read_plan(table: Reading) -> Plan:
    stages = stages_of(table)
    if stages == [""]:
        needed = ["heat"] * ("id" not in table.places) + ["start"] * ("end" not in table.places)
    elif stages:
        needed = [f"station{int(stages[0]) % 2 + 1}"] * (len(stages) < 2)
    else:
        needed = ["from", "to"] + ["planned"] * ("release" not in table.places)
    if not _mapped(table, needed):
        return Plan()
    if not table.rows:
        table.problems.append(Problem(say("there are no rows under the header. Add the jobs.")))
    return _from_stays(table, stages) if stages else _from_moves(table)


def _mapped(table: Reading, needed: list[str]) -> bool:
    """If the columns are wrong, what is wrong in the rows would only be noise."""
    in_rows, table.problems = table.problems, []
    for field in needed:
        if field not in table.places:
            table.lacks(field)
    for field, count in Counter(column.field for column in table.columns).items():
        if field and count > 1:
            text = say(
                'the columns {titles} all hold "{name}". Rename or leave out all but one.',
                titles=", ".join(shown(c.title) for c in table.columns if c.field == field),
                name=all_fields()[field],
            )
            table.problems.append(Problem(text, ("columns", field)))
    is_mapped = not table.problems
    table.problems = table.problems or in_rows
    return is_mapped


def _from_moves(table: Reading) -> Plan:
    rows, start = read_moves(table)
    stays = [stay_after(table, row, job) for row, job in rows]
    if "heat" not in table.places and "cast" not in table.places:
        return Plan(rows, (), stays, start)
    onward = {job.after for _, job in rows if not job.empty}
    followed, last = {job.after for _, job in rows}, []
    for stay, (_, job) in zip(stays, rows, strict=True):
        stay.open_ended &= job.id not in followed
        if not job.empty and (
            job.id not in onward or table.stations.kinds[stay.station] == "caster"
        ):
            last.append((stay, job.id))
    end_pours(table, pours := pours_of(table, last))
    rows = [
        (row, structs.replace(job, dwell_s=round(stay.end_s - stay.start_s, 3)))
        for stay, (row, job) in zip(stays, rows, strict=True)
    ]
    return Plan(rows, read_casts(table, pours), stays, start)


def _from_stays(table: Reading, stages: list[str]) -> Plan:
    routes, start = read_routes(table, stages)
    if sum(len(route) - 1 for route in routes) > MAX_JOBS:
        raise too_many()
    kinds = table.stations.kinds
    table.stations.guess_kinds((a.station, b.station) for it in routes for a, b in pairwise(it))
    # What follows a heat's last caster, such as a slag pot, is its empty ladle's way.
    poured = [
        max((n for n, it in enumerate(route) if n and kinds[it.station] == "caster"), default=0)
        or len(route) - 1
        for route in routes
    ]
    last = [(route[n], f"{route[0].heat}-{n}") for route, n in zip(routes, poured, strict=True)]
    end_pours(table, pours := pours_of(table, last))
    if endless := [f"{it[-1].heat} ({it[-1].station})" for it in routes if it[-1].open_ended]:
        note = say(
            "With no end given, these last stays take no time: {heats}.", heats=listed(endless)
        )
        table.notes.append(note)
    casts, rows = read_casts(table, pours), Rows()
    for route, full in zip(routes, poured, strict=True):
        heat = route[0].heat
        for n, (left, stay) in enumerate(pairwise(route), 1):
            left.cast = stay.cast = route[full].cast
            job = Job(
                f"{heat}-{n}",
                left.station,
                stay.station,
                left.end_s,
                dwell_s=round(stay.end_s - stay.start_s, 3),
                after=f"{heat}-{n - 1}" if n > 1 else None,
                heat=heat,
                load_t=stay.load_t * (n <= full or stay.row != left.row),
                empty=n > full,
                cranes=stay.cranes,
            )
            rows.append((stay.row, job))
    return Plan(rows, casts, [stay for route in routes for stay in route], start)
