"""Whole synthetic days, written out as tables and read again; and tables spoilt at random."""

import random
from datetime import datetime, timedelta

import pytest

from core.model.units import unit_of
from core.study.melt_shop import generate_day
from core.tables.fields import all_fields
from core.tables.importing import interpret
from core.tables.sheet import Sheet, column_name
from core.tables.source import Source

START = datetime(2026, 3, 14, 16)
UNITS = ("BOF", "LF", "RH", "CC")


def stays_of(day):
    """For each heat, its stations with whole minutes of start and end."""
    heats = {}
    for job in (job for job in day.jobs if not job.empty):
        left = job.planned_s // 60
        stays = heats.setdefault(job.heat, [(job.origin, left - 36, left)])
        start = stays[-1][2] + 5
        stays.append((job.destination, start, start + job.dwell_s // 60))
    return heats


def table_of(day, rng):
    clock = rng.choice([lambda t: t, datetime.time, "{:%H:%M}".format, "{:%Y/%m/%d %H:%M}".format])
    mark = rng.choice(["{unit}{n}", "{n}#", "{n}", "{n}号{unit}"])
    cast = {day.label(job): cast.id for cast in day.casts for job in cast.jobs}
    by_operation = rng.random() < 0.4
    rows = []
    for count, (heat, stays) in enumerate(
        sorted(stays_of(day).items(), key=lambda h: h[1][0][1]), 1
    ):
        cells = {}
        for station, *minutes in stays:
            unit = unit_of(day.station[station])
            times = [clock(START + timedelta(minutes=minute)) for minute in minutes]
            cells[unit] = [mark.format(unit=unit, n=station[-1]), *times]
        lead = [float(count), heat, cast[heat], rng.choice(["Q235B", "SPHC", "45"])]
        if by_operation:
            rows += [[*lead, unit, *cells[unit]] for unit in cells]
        else:
            rows.append(lead + [cell for unit in UNITS for cell in cells.get(unit, ["/"] * 3)])
    stages = ["Pos", "Aggregat", "t1", "t2"]
    if not by_operation:
        stages = [title for unit in UNITS for title in (unit, "t1", "t2")]
    return [["Tagesplan"], [], ["Lfd", "Schmelze", "Sequence", "Sorte", *stages], *rows]


@pytest.mark.parametrize("seed", range(40))
def test_a_day_comes_back_whole(seed):
    rng, day = random.Random(seed), generate_day(seed)
    outcome = interpret(Source([Sheet("", table_of(day, rng))]), day)
    assert outcome.scenario, [str(it.text) for it in (*outcome.problems, *outcome.questions)][:3]
    read = [(job.heat, job.destination, job.dwell_s / 60) for job in outcome.scenario.jobs]
    meant = [(heat, at, b - a) for heat, stays in stays_of(day).items() for at, a, b in stays[1:]]
    assert sorted(read) == sorted(meant)
    assert {cast.id for cast in outcome.scenario.casts} == {cast.id for cast in day.casts}


@pytest.mark.parametrize("seed", range(150))
def test_a_spoilt_table_gives_jobs_or_says_why_not(seed):
    rng, day = random.Random(seed), generate_day(seed % 3)
    rows = [list(row) for row in table_of(day, rng)[: rng.randint(3, 14)]]
    odd = [
        "",
        "0",
        -1.0,
        1e30,
        True,
        "#N/A",
        "1:00-2:00",
        "LF9",
        "CC1",
        timedelta(days=9),
        START,
        "²",
    ]
    for row in rng.choices(rows[2:], k=rng.randint(0, 8)):
        row[rng.randrange(len(row))] = rng.choice([*odd, *row])
    names = list(all_fields(4))
    fields = {column_name(rng.randrange(8)): rng.choice(names) for _ in range(rng.randint(0, 2))}
    outcome = interpret(Source([Sheet("", rows)]), rng.choice([day, None]), None, fields)
    assert bool(outcome.scenario) != bool(outcome.problems or outcome.unanswered)
