"""One synthetic heat plan, kept in the ways that plants keep theirs."""

import random
from datetime import date, datetime, time, timedelta

import pytest
from msgspec.structs import replace

from core import InputError, load_scenario, simulate
from core.model.scenario import Station
from core.tables.importing import interpret
from core.tables.sheet import Sheet
from core.tables.source import Source, open_table, read_source
from tests.bays import DATA

PLANT = DATA / "tables" / "plant"
BAY = load_scenario(PLANT / "bay.toml")
#: Heat, origin, destination, planned minutes after the first, and minutes of dwell.
MOVES = [
    ("H1", "BOF1", "LF1", 0, 35),
    ("H1", "LF1", "CC1", 45, 45),
    ("H2", "BOF2", "LF2", 40, 30),
    ("H2", "LF2", "CC1", 80, 45),
    ("H3", "BOF1", "LF1", 60, 30),
    ("H3", "LF1", "RH1", 100, 25),
    ("H3", "RH1", "CC1", 135, 45),
]
HEADER, *ROWS = (PLANT / "clean.csv").read_text("utf-8").splitlines()
BODY = "\n".join(ROWS)
CLEAN = f"{HEADER}\n{BODY}"
OPERATIONS = (PLANT / "row-per-operation.csv").read_text("utf-8").partition("\n")[2]
LOG = (PLANT / "heat-column.csv").read_text("utf-8").partition("\n")[2]
NUMBERED = BODY.replace("BOF", "").replace("LF", "").replace("RH", "").replace("CC", "")


def read(table, bay=BAY, stations=None, **answers):
    source = read_source(table.encode()) if isinstance(table, str) else table
    source = Source([source]) if isinstance(source, Sheet) else source
    answers = {key.replace("_", "-"): value for key, value in answers.items()}
    return interpret(source, bay, answers, None, stations)


def moves(outcome):
    assert outcome.scenario, [str(it.text) for it in (*outcome.problems, *outcome.questions)]
    jobs = outcome.scenario.jobs
    zero_s = min(job.planned_s for job in jobs)
    assert sum(job.after is not None for job in jobs) == len(jobs) - len({j.heat for j in jobs})
    found = [
        (j.heat, j.origin, j.destination, (j.planned_s - zero_s) / 60, j.dwell_s / 60) for j in jobs
    ]
    return sorted(found, key=lambda move: (move[0], move[3]))


def said(outcome):
    return " ".join(str(it) for it in (*outcome.notes, *(p.text for p in outcome.problems)))


def with_column(title, cells, table=CLEAN, place=1):
    lines = [line.split(",") for line in table.splitlines()]
    pairs = zip(lines, [title, *cells.split("|")], strict=True)
    return "\n".join(",".join([*line[:place], cell, *line[place:]]) for line, cell in pairs)


def without_columns(*titles):
    kept = [place for place, title in enumerate(HEADER.split(",")) if title not in titles]
    return "\n".join(",".join(line.split(",")[p] for p in kept) for line in CLEAN.splitlines())


def cells(table=CLEAN):
    return [line.split(",") for line in table.splitlines()]


def casts(outcome):
    return [
        (cast.id, [outcome.scenario.label(job) for job in cast.jobs])
        for cast in outcome.scenario.casts
    ]


UNUSUAL = ("bay.toml", "dwell-mmss.xlsx", "filtered-rows.xlsx", "password.xlsx")


@pytest.mark.parametrize("bay", [BAY, None], ids=["bay", "no bay"])
@pytest.mark.parametrize("name", sorted(p.name for p in PLANT.iterdir() if p.name not in UNUSUAL))
def test_the_sample_files(name, bay):
    assert moves(read(open_table(PLANT / name), bay)) == MOVES


@pytest.mark.parametrize(
    "header",
    [
        "Schmelze,Konverter,Blasbeginn,Abstich,Pfannenofen,An,Ab,Vakuum,An,Ab,Anlage,Auf,Zu",
        "Плавка,Конв,Начало,Конец,УПК,Начало,Конец,ВКМ,Начало,Конец,МНЛЗ,Начало,Конец",
        "A1,A2,A3,A4,A5,A6,A7,A8,A9,A10,A11,A12,A13",
        "炉号,炉座,开吹,出钢,精炼,到站,离站,真空,到站,离站,铸机,开浇,浇完",
        "Charge,Vessel,From,To,Furnace,From,To,Degasser,From,To,Machine,From,To",
        "Heat,BOF,Tap start,Tap end,LF,Arrive,Depart,RH,In,Out,CCM,Cast start,Cast end",
        "Plan of the day\nShift,A,Written by,Office\n" + HEADER,
        "炉次号,转炉,,,LF,,,RH,,,连铸,,\nHeat,Unit,Start,End,Unit,Start,End,Unit,Start,End,Unit,Start,End",
        "Heat No.,Furnace,Charge,Tapped,Refining,In,Out,Degasser,In,Out,Strand,Open,Closed",
        HEADER.replace("Heat", "Cast No"),
        "Night plan",
    ],
)
@pytest.mark.parametrize("bay", [BAY, None], ids=["bay", "no bay"])
def test_columns_are_known_by_what_they_hold(header, bay):
    assert moves(read(f"{header}\n{BODY}", bay)) == MOVES


@pytest.mark.parametrize("mark", ["{}", "{}#", "#{}", "{}号", "No.{}", "0{}", "{}.0", "{}＃"])
@pytest.mark.parametrize(
    "header",
    [
        HEADER,
        "Schmelze,Konverter,An,Ab,Pfannenofen,An,Ab,Vakuum,An,Ab,Anlage,An,Ab",
        "炉次,炉座,开吹,出钢,LF,进站,出站,RH,进站,出站,铸机号,开浇,停浇",
        "Heat,Converter,Blow,Tap,Ladle furnace,On,Off,RH,On,Off,Caster,Open,Close",
        "炉次,转炉,,,LF精炼,,,RH精炼,,,连铸,,\n,座次,开始,结束,座次,开始,结束,座次,开始,结束,机号,开始,结束",
    ],
)
def test_a_stages_unit_numbers(header, mark):
    rows = [[mark.format(c) if c.isdigit() else c for c in row] for row in cells(NUMBERED)]
    table = "\n".join([header, *map(",".join, rows)])
    assert moves(read(table)) == MOVES
    assert [move[3:] for move in moves(read(table, None))] == [move[3:] for move in MOVES]


def test_other_names_for_a_station_are_understood_and_named():
    outcome = read(CLEAN.replace("BOF1", "1号转炉").replace("LF2", "2#LF").replace("CC1", "CCM-01"))
    assert moves(outcome) == MOVES and "1号转炉 = BOF1" in said(outcome)


@pytest.mark.parametrize("seed", range(12))
def test_headers_that_name_their_stage_may_stand_in_any_order(seed):
    order = random.Random(seed).sample(range(13), 13)
    assert moves(read("\n".join(",".join(row[p] for p in order) for row in cells()))) == MOVES


@pytest.mark.parametrize("place", range(14))
@pytest.mark.parametrize(
    ("title", "values"),
    [
        ("Grade", "Q235B|Q345|SPHC"),
        ("包号", "12|7|15"),
        ("Temp", "1620|1615|1630"),
        ("Updated", "9:00|9:05|9:10"),
    ],
)
def test_other_columns_are_named_and_change_nothing(title, values, place):
    outcome = read(with_column(title, values, place=place))
    assert moves(outcome) == MOVES and f'not imported: "{title}"' in said(outcome)


def test_planned_times_win_over_actual_ones_and_the_pour_over_the_wait():
    table = with_column("CC arrival", "23:30|00:10|01:00", place=11)
    table = with_column("LF actual end", "23:29|00:04|00:22", table, 7)
    assert moves(read(table)) == MOVES


@pytest.mark.parametrize(
    "table",
    [
        "Heat,BOF,Tap,LF,Start,Minutes,RH,Start,Minutes,CC,Start,Minutes\n"
        "H1,1,22:40,1,22:50,35,,,,1,23:35,45\nH2,2,23:20,2,23:30,30,,,,1,0:20,45\n"
        "H3,1,23:40,1,23:50,30,1,0:30,25,1,1:05,45",
        "Heat,BOF,Time,LF,Time,RH,Time,CC,Time\n"
        "H1,1#,22:00-22:40,1#,22:50~23:25,/,/,1#,23:35-00:20\n"
        "H2,2#,22:40-23:20,2#,23:30~24:00,/,/,1#,00:20-01:05\n"
        "H3,1#,23:00-23:40,1#,23:50~00:20,1#,00:30 – 00:55,1#,01:05-01:50",
        "Heat,BOF,BOF end,LF1 start,LF1 end,LF2 start,LF2 end,RH start,RH end,CC1 start,CC1 end\n"
        "H1,BOF1,22:40,22:50,23:25,,,,,23:35,00:20\nH2,BOF2,23:20,,,23:30,0:00,,,0:20,1:05\n"
        "H3,BOF1,23:40,23:50,0:20,,,0:30,0:55,1:05,1:50",
        "Heat,BOF,end (min),LF,start (min),end (min),RH,start (min),end (min),"
        "CC,start (min),end (min)\n"
        "H1,1,40,1,50,85,0,0,0,1,95,140\nH2,2,80,2,90,120,0,0,0,1,140,185\n"
        "H3,1,100,1,110,140,1,150,175,1,185,230",
        "炉次,转炉,出钢,精炼方式,号,进站,出站,二次精炼,号,进站,出站,铸机,开浇,停浇\n"
        "H1,1,22:40,LF,1,22:50,23:25,,,,,1,23:35,0:20\nH2,2,23:20,LF,2,23:30,0:00,,,,,1,0:20,1:05\n"
        "H3,1,23:40,LF,1,23:50,0:20,RH,1,0:30,0:55,1,1:05,1:50",
        without_columns("RH station"),
        CLEAN + "\n合计,3炉",
        CLEAN + "\nH4\n\nWritten by:,Office,Checked:,Foreman",
    ],
)
def test_other_shapes_of_a_heats_row(table):
    assert moves(read(table)) == MOVES


@pytest.mark.parametrize(
    "table",
    [
        "x,y,z,w\n" + OPERATIONS,
        "Charge,Resource,From,To\n" + OPERATIONS,
        "炉次号,设备,开始时间,结束时间\n"
        + "\n".join(sorted(OPERATIONS.splitlines(), key=lambda r: r[3:])),
        "炉次号,工序,机号,开始,结束\n"
        + OPERATIONS.replace("BOF", "转炉,")
        .replace("LF", "LF,")
        .replace("RH", "RH,")
        .replace("CC", "连铸,"),
        "Heat,Process,Unit,Start,End\n"
        + OPERATIONS.replace("BOF", "BOF,BOF")
        .replace("LF", "LF,LF")
        .replace("RH", "RH,RH")
        .replace("CC", "CC,CC"),
        "Heat,Station,Start,End\n"
        + "\n".join(r if "BOF" in r else r[2:] for r in OPERATIONS.splitlines()),
        "Heat,Station,Start,End\n"
        + OPERATIONS.replace("2026-03-14 ", "").replace("2026-03-15 ", ""),
        "Heat,Unit,Start date,Start time,End date,End time\n" + OPERATIONS.replace(" ", ","),
        "x,y,z,t,Dwell (min)\n"
        + "\n".join(",".join([c[0], c[2], c[1], *c[3:]]) for c in cells(LOG)),
        with_column("Stand", "|".join(["21:00"] * 7), "Heat,From,To,Lift,Dwell (min)\n" + LOG),
        "Ladle,Von,Nach,Zeit,Dauer (min)\n" + LOG,
        "Heat,From,To,Planned,Dwell (min)\n" + "\n".join(reversed(LOG.splitlines())),
    ],
)
@pytest.mark.parametrize("bay", [BAY, None], ids=["bay", "no bay"])
def test_one_row_an_operation_or_a_move(table, bay):
    assert moves(read(table, bay)) == MOVES


def test_a_log_without_treatments_keeps_its_times():
    log = "\n".join(line.rpartition(",")[0] for line in LOG.splitlines())
    outcome = read(f"Heat,From,To,Planned\n{log}\nH1,CC1,BOF2,2026-03-15 00:25")
    first, second, *_, back = outcome.scenario.jobs
    assert first.dwell_s + BAY.ideal_s("BOF1", "LF1") == second.planned_s - first.planned_s
    assert (back.empty, back.after) == (True, second.id)
    assert "lasts until the next move" in said(outcome) and "empty ladle" in said(outcome)


@pytest.mark.parametrize(
    ("title", "values", "expected"),
    [
        ("Sequence", "7|7|8", [("7", ["H1", "H2"]), ("8", ["H3"])]),
        ("浇次号", "J07||", [("J07", ["H1", "H2", "H3"])]),
        ("Sequence", "1|2|1", [("CC1-1", ["H1", "H2"]), ("CC1-2", ["H3"])]),
        ("Cast", "J7-1|J7-2|J7-3", [("J7", ["H1", "H2", "H3"])]),
        ("Cast", "A|B|A", [("A", ["H1"]), ("B", ["H2"]), ("A (2)", ["H3"])]),
    ],
)
def test_casts(title, values, expected):
    outcome = read(with_column(title, values))
    assert (moves(outcome), casts(outcome)) == (MOVES, expected)
    assert outcome.scenario.casts[0].start_s == 95 * 60


def test_two_casters_may_number_their_casts_alike():
    table = with_column("Cast", "1|1|1").replace("CC1,00:20", "CC2,00:20")
    outcome = read(table)
    assert casts(outcome) == [("CC1-1", ["H1", "H3"]), ("CC2-1", ["H2"])]
    assert "another time than the table says: H3" in said(outcome)


def test_casts_are_made_unasked_only_for_a_new_bay():
    whole = [("CC1-1", ["H1", "H2", "H3"])]
    assert casts(read(CLEAN)) == casts(read(CLEAN, None, casts="none")) == []
    assert casts(read(CLEAN, None)) == casts(read(CLEAN, casts="infer")) == whole
    assert simulate(read(CLEAN, None).scenario).plant.breaks == 0


def test_a_missing_end_of_casting():
    outcome = read(without_columns("CC end").replace("CC1,01:05", "CC1,01:10"))
    assert [move[4] for move in moves(outcome) if move[2] == "CC1"] == [45, 50, 50]
    assert "until the next one opens: H1, H2" in said(outcome) and "before: H3" in said(outcome)
    assert moves(read(CLEAN.removesuffix("01:50"))) == MOVES


def test_cranes_and_loads():
    table = with_column("天车", "2号天车|2#|1/2", with_column("LF crane", "1|1|1", place=4), 11)
    jobs = read(with_column("Weight (kg)", "400000|380000|", table)).scenario.jobs
    assert [job.cranes for job in jobs] == [
        ("1",),
        ("2",),
        ("1",),
        ("2",),
        ("1",),
        None,
        ("1", "2"),
    ]
    assert [job.load_t for job in jobs] == [400, 400, 380, 380, 0, 0, 0]
    assert 'row 3, Crane: "7" is not a crane' in said(read(with_column("Crane", "1|7|1")))


@pytest.mark.parametrize(
    ("title", "day"),
    [
        ("2026年3月14日炼钢生产计划", "2026-03-14"),
        ("Printed 2026-03-13 16:00,,Plan for 14 March 2026", "2026-03-14"),
        ("制表日期,2026/3/13\n计划日期：,2026/3/14", "2026-03-14"),
        ("Plan 14.03.2026 (night)", "2026-03-14"),
        ("Plan_20260314", "2026-03-14"),
        ("Version 1.2.3", "2000-01-01"),
    ],
)
def test_a_date_above_the_header(title, day):
    outcome = read(f"{title}\n{CLEAN}")
    assert (moves(outcome), str(outcome.scenario.start)) == (MOVES, f"{day} 22:00:00")


def test_a_doubtful_date_is_asked_and_a_given_one_wins():
    table = f"Plan 03/04/2026\n{CLEAN}"
    assert [question.key for question in read(table).unanswered] == ["date-order"]
    assert read(table, date_order="dmy").scenario.start == datetime(2026, 4, 3, 22)
    assert read(table, date="2027-01-02").scenario.start == datetime(2027, 1, 2, 22)


@pytest.mark.parametrize(
    "midnight", [date(1900, 1, 1), timedelta(days=1), time(0), "24:00", "1900/1/1 0:00"]
)
def test_midnight_in_a_clock_cell(midnight):
    rows = cells()
    rows[2][6] = midnight
    assert moves(read(Sheet("", rows))) == MOVES


@pytest.mark.parametrize("negative", [timedelta(minutes=-10), "-0:10"])
def test_a_negative_time_does_not_wrap_round(negative):
    rows = cells()
    rows[3][5] = negative
    (problem,) = read(Sheet("", rows)).problems
    assert problem.where == (4, 5) and "negative" in str(problem.text)


def test_an_implausible_duration_is_a_question():
    source = open_table(PLANT / "dwell-mmss.xlsx")
    (question,) = read(source).unanswered
    assert 'Dwell: "35:00:00" would be 35 h' in str(question.text)
    jobs = read(source, duration_form="m:ss").scenario.jobs
    assert [job.dwell_s / 60 for job in jobs] == [move[4] for move in MOVES]
    log = "Heat,From,To,Planned,Dwell (min)\n" + LOG.replace(",35", ",2100")
    assert [question.key for question in read(log).unanswered] == ["duration-unit"]
    assert moves(read(log, duration_unit="s")) == MOVES
    slip = CLEAN.replace("01:05,01:50", "01:05,09:50")
    assert [question.key for question in read(slip).unanswered] == ["long"]
    assert moves(read(slip, long="keep"))[-1][4] == 525


def test_hidden_rows_and_columns_are_named():
    sheet = Sheet("", cells(), hidden_rows=frozenset([4]), hidden_columns=frozenset([3]))
    assert moves(read(sheet)) == MOVES and "filtered rows are imported too: 4" in said(read(sheet))
    assert 'Hidden columns are imported too: "BOF end"' in said(read(sheet))
    skipped = read(sheet, hidden_rows="skip")
    assert moves(skipped) == MOVES[:4] and "left out: 4" in said(skipped)


def test_a_hidden_sheet_never_wins():
    old, notes = Sheet("Old", cells(), hidden=True), Sheet("Notes", [["See the office"]])
    outcome = read(Source([old, Sheet("New", cells()[:3])]))
    assert moves(outcome) == MOVES[:4] and 'Hidden sheets that are not imported: "Old"' in said(
        outcome
    )
    assert [question.key for question in read(Source([old, notes])).unanswered] == ["sheet"]


def test_what_is_left_out_is_named():
    assert 'A stage is left out: the stations in "RH station"' in said(
        read(without_columns("RH start", "RH end"))
    )
    assert "left out: H4 (CC2)" in said(read(CLEAN + "\nH4,,,,,,,,,,CC2,22:00,22:45"))
    assert "no station or time are left out: 5" in said(read(CLEAN + "\nSigned"))
    assert 'no column holds "Stage 2 end"' in said(read(without_columns("LF end")))
    assert "no column says at which station" in said(read(without_columns("CC station")))


def test_an_unknown_station_is_mapped_once():
    table = CLEAN.replace("LF1", "Ofen Ost").replace("RH1", "KR")
    outcome = read(table)
    assert (outcome.scenario, outcome.unknown_stations) == (None, ["Ofen Ost", "KR"])
    assert {stay.heat for stay in outcome.stays} == {"H2"}
    assert moves(read(table, stations={"Ofen Ost": "LF1", "KR": "RH1"})) == MOVES
    outside = read(table, stations={"Ofen Ost": "LF1", "KR": "-"})
    assert moves(outside)[-1] == ("H3", "LF1", "CC1", 100, 45) and "left out: KR" in said(outside)


def test_a_number_is_never_taken_for_another_unit():
    table = f"{HEADER}\n{NUMBERED}"
    assert read(table.replace("RH ", "VD ")).unknown_stations == ["VD1"]
    vague = table.replace("LF ", "Refining ")
    assert moves(read(vague)) == moves(read(vague.replace("RH ", "真空"))) == MOVES
    assert read(vague.replace("RH ", "Third ")).unknown_stations == ["Third1"]
    bay = replace(BAY, stations=(*BAY.stations, Station("1", 100)))
    assert moves(read(table, bay)) == MOVES


def test_a_workbook_with_a_password_says_so():
    with pytest.raises(InputError, match="password"):
        open_table(PLANT / "password.xlsx")


def test_a_sequence_within_a_heat_is_no_cast():
    outcome = read(with_column("Seq", "1|2|3|1|2|3|1|2|3|4", "Heat,Unit,Start,End\n" + OPERATIONS))
    assert (moves(outcome), casts(outcome)) == (MOVES, [])
