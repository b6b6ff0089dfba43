"""The jobs of a job table or a heat plan, each with the row it came from."""

import re
from collections import Counter
from datetime import datetime
from itertools import pairwise
from typing import Final

from core.errors import Problem, shown
from core.model.job import Job
from core.model.scenario import MAX_JOBS
from core.tables.headers import all_fields
from core.tables.reading import Reading, too_many
from core.tables.sheet import folded
from core.tables.times import Spot, read_times
from core.text import say

_TIMES: Final = ("planned", "release", "forecast", "call", "known")

Rows = list[tuple[int, Job]]


def read_jobs(table: Reading) -> tuple[Rows, datetime | None]:
    """The jobs that could be read, and the start of their shift."""
    stages = sorted({int(n) for field in table.places for n in re.findall(r"\d+", field)})
    if stages:
        needed = [f"station{n}" for n in stages] + [f"end{n}" for n in stages[:-1]]
        needed += [f"start{n}" for n in stages[1:]] + [f"station{stages[0] + 1}"] * (
            len(stages) < 2
        )
    else:
        needed = ["from", "to"] + ["planned"] * ("release" not in table.places)
    if not _mapped(table, needed):
        return [], None
    if not table.rows:
        table.problems.append(Problem(say("there are no rows under the header. Add the jobs.")))
    return _heat_plan(table, stages) if stages else _job_table(table)


def _mapped(table: Reading, needed: list[str]) -> bool:
    names, problems = all_fields(len(table.columns) + 1) | all_fields(), []
    for field in needed:
        if field not in table.places:
            text = say(
                'no column holds "{name}". Give one the header "{field}", or assign one to it.',
                name=names[field],
                field=field,
            )
            problems.append(Problem(text, ("columns", field)))
    for field, count in Counter(column.field for column in table.columns).items():
        if field and count > 1:
            text = say(
                'the columns {titles} all hold "{name}". Rename or leave out all but one.',
                titles=", ".join(shown(c.title) for c in table.columns if c.field == field),
                name=names[field],
            )
            problems.append(Problem(text, ("columns", field)))
    if problems:
        table.problems = problems
    return not problems


def _id_field(table: Reading) -> str:
    field = next((field for field in ("id", "heat") if field in table.places), "")
    if not field:
        table.notes.append(say("No column holds ids, so the rows are numbered from 1."))
    return field


def _job_table(table: Reading) -> tuple[Rows, datetime | None]:
    times, start = read_times(table, _TIMES)
    id_field = _id_field(table)
    plan = "planned" if "planned" in table.places else "release"
    names = {
        row: table.name(row, id_field) if id_field else str(count)
        for count, row in enumerate(table.rows, 1)
    }
    ids = {folded(name): name for name in names.values() if name}
    ids |= {name: name for name in names.values() if name}
    jobs = []
    for row, name in names.items():
        table.require(row, id_field, "from", "to", plan)
        origin, destination = table.station(row, "from"), table.station(row, "to")
        dwell_s, after = table.duration_s(row, "dwell"), table.name(row, "after")
        if after is not None and not (after := ids.get(after) or ids.get(folded(after))):
            rule = say("is no job of this table. Give the job that brings the ladle, or nothing.")
            table.refuse(row, "after", rule)
        if name and origin and destination:
            planned_s = times.get((row, plan), 0.0)
            release_s, forecast_s, call_s, known_s = (times.get((row, f)) for f in _TIMES[1:])
            actual = release_s, forecast_s, call_s, known_s
            job = Job(name, origin, destination, planned_s, *actual, dwell_s or 0.0, after)
            jobs.append((row, job))
    if "dwell" in table.places and (empty := [r for r in names if table.cell(r, "dwell") is None]):
        note = say(
            "Rows with no dwell, which is then 0: {count}, the first in row {row}.",
            count=len(empty),
            row=empty[0],
        )
        table.notes.append(note)
    return jobs, start


def _heat_plan(table: Reading, stages: list[int]) -> tuple[Rows, datetime | None]:
    times, start = read_times(table, [f"{role}{n}" for n in stages for role in ("start", "end")])
    id_field = _id_field(table)
    jobs: Rows = []
    for count, row in enumerate(table.rows, 1):
        table.require(row, id_field)
        heat = table.name(row, id_field) if id_field else str(count)
        route, after = _route(table, row, stages, times), None
        for move, (left, reached) in enumerate(pairwise(route) if heat else (), 1):
            name, dwell_s = f"{heat}-{move}", round(reached[1] - reached[0], 3)
            jobs.append(
                (row, Job(name, left[2], reached[2], left[1], dwell_s=dwell_s, after=after))
            )
            after = name
        if len(jobs) > MAX_JOBS:
            raise too_many()
    return jobs, start


def _route(
    table: Reading, row: int, stages: list[int], times: dict[Spot, float]
) -> list[tuple[float, float, str]]:
    """A heat's stays as start, end and station, in order of time. Empty stages are skipped."""
    roles = ("station", "start", "end")
    used = [n for n in stages if any(table.cell(row, f"{r}{n}") is not None for r in roles)]
    if len(used) < 2:
        rule = say("a heat needs two stages to be moved. Fill in another, or delete the row.")
        table.refuse_row(row, rule)
    stays = []
    for n in used:
        table.require(row, f"station{n}", f"end{n}", *[f"start{n}"] * (n != used[0]))
        station = table.station(row, f"station{n}")
        start_s = times.get((row, f"start{n}"), times.get((row, f"end{n}")))
        end_s = times.get((row, f"end{n}"), start_s)
        if station is None or start_s is None or end_s is None:
            continue
        if end_s < start_s:
            table.refuse(row, f"end{n}", say("is before the stage's start. Correct one of them."))
        else:
            stays.append((start_s, end_s, n, station))
    stays.sort()
    for (_, end_s, _, station), (start_s, _, n, _) in pairwise(stays):
        if start_s < end_s:
            rule = say("is before the heat leaves {station}. Correct the times.", station=station)
            table.refuse(row, f"start{n}" if f"start{n}" in table.places else f"end{n}", rule)
    return [(start, end, at) for start, end, _, at in stays] if len(stays) == len(used) else []
