"""The jobs of a table with one row a move."""

from collections import defaultdict
from datetime import datetime
from itertools import pairwise

from msgspec.structs import replace

from core.model.job import Job
from core.model.usual_sizes import MOVE_S
from core.tables.carrying import read_cranes, read_load_t
from core.tables.durations import read_durations
from core.tables.fields import MOVE_TIMES
from core.tables.reading import Reading, listed
from core.tables.sheet import folded
from core.tables.stations import LEFT_OUT
from core.tables.stays import Stay
from core.tables.times import read_times
from core.text import say

Rows = list[tuple[int, Job]]


def read_moves(table: Reading) -> tuple[Rows, datetime | None]:
    times, start = read_times(table, MOVE_TIMES)
    dwells_s = read_durations(table, "dwell")
    plan = "planned" if "planned" in table.places else "release"
    heats = _heats(table)
    names = _ids(table, heats, {row: times.get((row, plan), 0.0) for row in table.rows})
    ids = {folded(name): name for name in names.values() if name}
    ids |= {name: name for name in names.values() if name}
    jobs = {}
    for row, name in names.items():
        table.require(row, "from", "to", plan)
        origin, destination = table.station(row, "from"), table.station(row, "to")
        after = table.name(row, "after")
        if after is not None and not (after := ids.get(after) or ids.get(folded(after))):
            rule = say("is no job of this table. Give the job that brings the ladle, or nothing.")
            table.refuse(row, "after", rule)
        carrying = read_load_t(table, row), False, read_cranes(table, row, "crane")
        if name and origin and destination and LEFT_OUT not in (origin, destination):
            release_s, forecast_s, call_s, known_s = (times.get((row, f)) for f in MOVE_TIMES[1:])
            when = times.get((row, plan), 0.0), release_s, forecast_s, call_s, known_s
            dwell_s = dwells_s.get(row, 0.0)
            jobs[row] = Job(name, origin, destination, *when, dwell_s, after, heats[row], *carrying)
    if "dwell" in table.places and (empty := [r for r in names if table.cell(r, "dwell") is None]):
        note = say(
            "Rows with no dwell, which is then 0: {count}, the first in row {row}.",
            count=len(empty),
            row=empty[0],
        )
        table.notes.append(note)
    table.stations.guess_kinds((job.origin, job.destination) for job in jobs.values())
    _chain(table, jobs)
    return list(jobs.items()), start


def stay_after(table: Reading, row: int, job: Job) -> Stay:
    """Where the move puts its ladle, and when, if nothing is in its way."""
    start_s = job.planned_s + _move_s(table, job)
    cast = "" if job.empty else table.name(row, "cast") or ""
    stay = Stay(job.heat or job.id, job.destination, start_s, start_s + job.dwell_s, row, cast)
    stay.open_ended = bool(job.heat or cast) and "dwell" not in table.places
    return stay


def _move_s(table: Reading, job: Job) -> float:
    return round(table.bay.ideal_s(job.origin, job.destination)) if table.bay else MOVE_S


def _heats(table: Reading) -> dict[int, str | None]:
    """In one spelling each."""
    spelt: dict[str, str] = {}
    heats = {row: table.name(row, "heat") for row in table.rows}
    return {row: heat and spelt.setdefault(folded(heat), heat) for row, heat in heats.items()}


def _ids(
    table: Reading, heats: dict[int, str | None], planned_s: dict[int, float]
) -> dict[int, str | None]:
    if "id" in table.places:
        for row in table.rows:
            table.require(row, "id")
        return {row: table.name(row, "id") for row in table.rows}
    if "heat" not in table.places:
        table.notes.append(say("No column holds ids, so the rows are numbered from 1."))
        return {row: str(count) for count, row in enumerate(table.rows, 1)}
    for row in table.rows:
        table.require(row, "heat")
    if len(set(heats.values())) == len(heats):
        return heats
    names, counts = dict(heats), defaultdict[str, int](int)
    for row in sorted(table.rows, key=planned_s.__getitem__):
        if heat := heats[row]:
            counts[heat] += 1
            names[row] = f"{heat}-{counts[heat]}"
    return names


def _chain(table: Reading, jobs: dict[int, Job]) -> None:
    """The moves of one heat are one ladle, which is empty once it has been at a caster."""
    rows_of = defaultdict[str, list[int]](list)
    for row in sorted(jobs, key=lambda row: jobs[row].planned_s):
        if heat := jobs[row].heat:
            rows_of[heat].append(row)
    followed = {job.after for job in jobs.values()}
    apart, emptied, timed = [], [], False
    for before, row in (pair for rows in rows_of.values() for pair in pairwise(rows)):
        last, job = jobs[before], jobs[row]
        if last.empty or table.stations.kinds[last.destination] == "caster":
            jobs[row] = job = replace(job, empty=table.stations.kinds[job.destination] != "caster")
            emptied += [row] * job.empty
        if job.after or last.id in followed:
            continue
        if job.origin != last.destination:
            apart.append(row)
            continue
        jobs[row] = replace(job, after=last.id)
        if "dwell" not in table.places:
            dwell_s = max(0.0, job.planned_s - last.planned_s - _move_s(table, last))
            jobs[before], timed = replace(last, dwell_s=dwell_s), True
    if apart:
        note = say(
            "These rows begin elsewhere than their heat's move before ended, so the ladle is "
            "taken to get there by car: {rows}.",
            rows=listed(sorted(apart)),
        )
        table.notes.append(note)
    if emptied:
        note = say(
            "Moves after casting carry an empty ladle: rows {rows}.", rows=listed(sorted(emptied))
        )
        table.notes.append(note)
    if timed:
        table.notes.append(say("No column holds treatments, so each lasts until the next move."))
