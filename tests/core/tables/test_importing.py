"""Each way to write a table gives the same jobs, or a question, or every problem."""

from datetime import datetime

import pytest
from msgspec.structs import replace

from core import InputError
from core.model import events as ev
from core.model.document import checked
from core.model.job import Job
from core.model.scenario import Station
from core.tables.importing import interpret
from core.tables.pasted import has_header, jobs_from_text
from core.tables.source import open_table, read_source
from tests.bays import DATA, example

BAY = example()
CLEAN = (DATA / "tables" / "clean.csv").read_text("utf-8")
JOBS = (
    Job("101", "BOF1", "LF1", 0, dwell_s=1800),
    Job("102", "BOF3", "RH1", 600, dwell_s=1500),
    Job("103", "BOF4", "LF3", 1200, dwell_s=2130),
)
CHAINS = (
    Job("H1-1", "BOF1", "LF2", 2400, dwell_s=1800, heat="H1"),
    Job("H1-2", "LF2", "RH1", 4800, dwell_s=1500, after="H1-1", heat="H1"),
    Job("H2-1", "BOF3", "RH2", 4200, dwell_s=1200, heat="H2"),
)


def read(text, bay=BAY, encoding="utf-8", **answers):
    answers = {key.replace("_", "-"): value for key, value in answers.items()}
    return interpret(read_source(text.encode(encoding)), bay, answers)


def jobs(*words, **options):
    outcome = read(*words, **options)
    assert outcome.scenario, [str(x.text) for x in (*outcome.problems, *outcome.questions)]
    return outcome.scenario.jobs


def table(times="0|600|1200", dwells="30|25|35.5", header="job;from;to;planned;dwell_min"):
    rows = zip(JOBS, times.split("|"), dwells.split("|"), strict=True)
    return "\n".join([header, *(f"{j.id};{j.origin};{j.destination};{t};{d}" for j, t, d in rows)])


@pytest.mark.parametrize(
    "name", ["clean.csv", "chinese-gbk.csv", "past-midnight.csv", "old-excel.xls"]
)
def test_the_sample_tables(name):
    assert interpret(open_table(DATA / "tables" / name), BAY).scenario.jobs == JOBS


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "gb18030"])
@pytest.mark.parametrize("separator", [",", ";", "\t", "|", "，", " , ", "   "])
def test_encodings_and_separators(encoding, separator):
    text = table(header="任务号;起点;终点;计划时间（秒）;处理时间/min").replace(";", separator)
    assert jobs(text, encoding=encoding) == JOBS


@pytest.mark.parametrize(
    "text",
    [
        "Plan, night\n\n" + CLEAN.replace("\n", "\r\n,,,,\r\n"),
        "sep=;\n" + table(),
        CLEAN.upper(),
        CLEAN.replace("101", "-,,,,-\n1.01E+02"),
        CLEAN.replace("BOF1", " ｂｏｆ　１ ").replace("101", "１０１").replace("LF3", "lf-3"),
        CLEAN.replace("102", "102.0"),
        CLEAN + "Total,,,,90.5\n",
        CLEAN + CLEAN.splitlines()[0],
        CLEAN.replace("dwell_min", "dwell\n,,,,min"),
        table(header="Job ID;From station;To station;Planned time [s];Dwell time in minutes"),
        table(header="任务号 Job;起点 From;终点 To;plannedS;dwellMin"),
        table("0|10|20", header="job;from;to;planned (min);dwell_min"),
        table(dwells="30 min|25分钟|35 min 30 s", header="job;from;to;planned;dwell"),
        table(dwells="0,5 h|0:25:00|2130s", header="job;from;to;planned;dwell"),
        table(dwells="30:00|25:00|35:30", header="job;from;to;planned;dwell (mm:ss)"),
        table("0,0|600|1.200", "1 800|1.500|2.130,0", "job;from;to;planned_s;dwell_s"),
    ],
)
def test_untidy_tables(text):
    assert jobs(text) == JOBS


@pytest.mark.parametrize(
    "times",
    [
        "2026-03-14T23:50:00|2026/3/15|2026.03.15 0:10",
        "14/03/2026 23:50|15/03/2026 00:00|15/03/2026 00:10",
        "3/14/26 11:50 PM|3/15/26 12:00 AM|3/15/26 12:10 a.m.",
        "14.03.2026 23.50|15.03.2026 00.00|15.03.2026 00:10",
        "14 Mar 2026 23:50|March 15, 2026 0:00|Sun 15-Mar-26 00:10",
        "2026年3月14日 23时50分|2026年3月15日0点|2026年3月15日 星期日 凌晨0点10分",
        "3月14日 下午11:50|3月15日 00：00|3月15日 ００:１０",
        "202603142350|20260315000000|20260315 0010",
        "2026-03-14T23:50+08:00|2026-03-14T16:00Z|2026-03-14T11:10:00-0500",
        "46095.9930555556|46096|46096.0069444444",
        "2350|0000|0010",
        "23:50|24:00|24:10",
        "23:50|次日0:00|00:10+1",
        "2026-03-14 23:50|0:00|0:10",
        "0 s|10 min|20分钟",
    ],
)
def test_spellings_of_times(times):
    assert jobs(table(times)) == JOBS


def test_a_date_column_and_every_field():
    text = (
        "date,id,from,to,planned,release,forecast,call,known,dwell (h),after\n"
        "2026-03-14,'=a,BOF1,LF2,23:55,0:05,0:03,23:58,23:40,0.5,\n"
        "2026-03-16,b,LF2,RH1,1:00,,,,,,'=a\n"
    )
    assert jobs(text) == (
        Job("=a", "BOF1", "LF2", 900, 1500, 1380, 1080, 0, 1800),
        Job("b", "LF2", "RH1", 91_200, after="=a"),
    )


@pytest.mark.parametrize(
    ("text", "key", "answer", "planned", "dwell_s"),
    [
        (table("03/04/2026|04/04/2026|04/04/2026"), "date-order", "dmy", 86_400, 1500),
        (table("03/04/2026|04/04/2026|04/04/2026"), "date-order", "mdy", 31 * 86_400, 1500),
        (table(header="job;from;to;planned;dwell"), "duration-unit", "min", 600, 1500),
        (table(header="job;from;to;planned;dwell"), "duration-unit", "s", 600, 25),
        (table(dwells="1|1,250|1"), "decimal", "comma", 600, 75),
        (table(dwells="1|1,250|1"), "decimal", "point", 600, 75_000),
        (table(dwells="1|1:30|1"), "duration-form", "h:mm", 600, 5400),
        (table(dwells="1|1:30|1"), "duration-form", "m:ss", 600, 90),
        (table("2350|0|10"), "time-unit", "hhmm", 600, 1500),
        (table("46095|46096|46097"), "time-unit", "excel", 86_400, 1500),
        (table("46095|46096|46097"), "time-unit", "s", 46_096, 1500),
        (table("00:10|23:50|23:55"), "days", "same", 85_200, 1500),
        (table("00:10|23:50|23:55"), "days", "shift", 0, 1500),
    ],
)
def test_what_is_ambiguous_is_asked(text, key, answer, planned, dwell_s):
    outcome = read(text)
    assert (outcome.scenario, [question.key for question in outcome.unanswered]) == (None, [key])
    job = jobs(text, **{key: answer})[1]
    assert (job.planned_s, job.dwell_s) == (planned, dwell_s)


def test_a_code_page_is_asked_only_if_it_matters():
    source = read_source(CLEAN.replace("101", "směna").encode("cp1250"))
    assert [question.key for question in interpret(source, BAY).unanswered] == ["encoding"]
    assert interpret(source, BAY, {"encoding": "cp1250"}).scenario.jobs[0].id == "směna"
    assert jobs("směna\n" + CLEAN, encoding="cp1250") == JOBS
    bay = replace(BAY, stations=(*BAY.stations, Station("Pánvě", 40)))
    assert jobs(CLEAN.replace("LF1", "Pánvě"), bay, "cp1250")[0].destination == "Pánvě"


@pytest.mark.parametrize(
    ("start", "text", "new_start", "first_s"),
    [
        (None, CLEAN, "2026-03-14 23:50", 0),
        ("2026-03-14 20:00", CLEAN, "2026-03-14 20:00", 13_800),
        ("2026-01-01 20:00", CLEAN, "2026-03-14 23:50", 0),
        ("2026-03-15 00:00", CLEAN, "2026-03-14 23:50", 0),
        ("2026-01-01 20:00", table("23:50|0:00|0:10"), "2026-01-01 20:00", 13_800),
        ("2026-01-01 20:00", table("1:00|1:10|1:20"), "2026-01-01 20:00", 18_000),
        ("2026-01-01 20:00", table("19:50|20:00|20:10"), "2026-01-01 19:50", 0),
        ("2026-01-01 00:00", table("23:50|0:00|0:10"), "2026-01-01 00:00", 85_800),
        ("2026-01-01 20:00", table(), "2026-01-01 20:00", 0),
    ],
)
def test_the_start_of_the_shift(start, text, new_start, first_s):
    scenario = read(text, replace(BAY, start=start and datetime.fromisoformat(start))).scenario
    assert scenario.start == datetime.fromisoformat(new_start)
    assert [job.planned_s - first_s for job in scenario.jobs] == [0, 600, 1200]


@pytest.mark.parametrize(
    "header",
    [
        "Heat,BOF station,BOF start,BOF end,LF station,LF start,LF end,RH unit,RH start,RH end",
        "heat,station1,start1,end1,station2,start2,end2,station3,start3,end3",
        "heat,BOF,BOF start time,BOF end time,LF,LF start,LF end,RH,RH start,RH end",
        "heat,BOF,start,end,LF,start,end,RH,start,end",
        "heat,BOF,,,LF,,,RH,,\n,station,start,end,station,start,end,station,start,end",
        "炉次号,转炉工位,转炉开始时间,转炉结束时间,LF工位,LF开始,LF结束,RH号,RH进站时刻,RH出站时刻",
    ],
)
def test_a_heat_plan_becomes_chained_jobs(header):
    rows = "H1,BOF1,23:00,23:40,LF2,23:50,0:20,RH1,0:30,0:55\nH2,BOF3,23:30,0:10,,,,RH2,0:25,0:45"
    assert jobs(f"{header}\n{rows}") == CHAINS


def test_a_heat_plans_faults():
    text = (DATA / "tables" / "heat-plan.csv").read_text("utf-8")
    assert jobs(text) == CHAINS
    wrong = text.replace("00:30", "00:15").replace("00:45", "00:05")
    found = [str(problem.text) for problem in read(wrong).problems]
    assert len(found) == 2
    assert "row 2, RH start" in found[0] and "before the heat leaves LF2" in found[0]
    assert "row 3, RH end" in found[1]


def test_every_problem_is_listed_by_its_row():
    rows = "1,BOF1,RHH1,0,1\n\n2,BOF1,LF1,soon,-3\n2,BOF1,LF1,0,1\n3,LF1,LF1,0,1\n4,,LF1,0,35,5\n"
    outcome = read("Plan\njob,from,to,planned,dwell_min\n" + rows)
    expected = [
        'row 3, to: "RHH1" is not a station of this bay. Did you mean "RH1"?',
        'row 5, planned: "soon" is not a time.',
        'row 5, dwell_min: "-3" is out of range.',
        'row 6: the id "2" is also in row 5.',
        "row 7: job 3: it starts and ends at LF1.",
        'row 8: "5" stands beyond the last header.',
        "row 8: from is empty.",
    ]
    assert outcome.scenario is None
    for problem, start in zip(outcome.problems, expected, strict=True):
        assert str(problem.text).startswith(start)


def test_events_about_jobs_that_are_gone_are_removed_and_reported():
    rush = ev.AddJob(0, Job("rush", "BOF1", "LF1", 50))
    kept = (ev.CraneDown(5, "1", 60), rush, ev.Delay(9, "rush", 60))
    gone = (
        ev.SwapPlanned(0, ("rush", "2")),
        ev.AddJob(0, Job("101", "BOF1", "LF1", 50)),
        ev.AddJob(0, Job("on", "RH1", "LF2", 50, after="1")),
        ev.Cancel(9, "on"),
    )
    outcome = read(CLEAN, checked(BAY.with_events(*kept, *gone)))
    assert checked(outcome.scenario).events == kept
    assert sum("is removed" in str(note) for note in outcome.notes) == 4


def test_the_limit_on_jobs_is_exact():
    text = "from,to,planned_s\n" + "BOF1,LF1,0\n" * 20_000
    assert len(jobs(text)) == 20_000
    assert "more than 20000 jobs" in str(read(text + "BOF1,LF1,0").problems[0].text)


def test_a_table_without_a_header_keeps_its_first_row():
    source = read_source(CLEAN.partition("\n")[2].encode())
    fields = dict(zip("ABCDE", ("id", "from", "to", "planned", "dwell"), strict=True))
    assert interpret(source, BAY, {"duration-unit": "min"}, fields).scenario.jobs == JOBS


def test_an_empty_dwell_is_zero_and_noted():
    outcome = read(table(dwells="30||35"))
    assert outcome.scenario.jobs[1].dwell_s == 0 and "first in row 3" in str(outcome.notes[-1])


def test_hours_may_count_on_past_two_days():
    assert [job.planned_s for job in jobs(table("0:00|5:00|50:00:00"))] == [0, 18_000, 180_000]


def test_an_id_that_excel_shortened_is_refused():
    (problem,) = read(CLEAN.replace("102", "2.60314E+11")).problems
    assert problem.where == (3, 0) and "lost digits" in str(problem.text)


def test_pasted_text():
    text = CLEAN.replace(",", "\t")
    assert (has_header(text), has_header(text.partition("\n")[2]), has_header("")) == (1, 0, 0)
    assert jobs_from_text(text, BAY).jobs == JOBS
    with pytest.raises(InputError, match="has no unit"):
        jobs_from_text(text.replace("_min", ""), BAY)


@pytest.mark.parametrize(
    ("times", "answers"),
    [
        ("14.03.2026 22:50 Uhr|14.03.2026 23:00 Uhr|14.03.2026 23.10 Uhr", {}),
        ("22.50 Uhr|23.00 Uhr|23.10 Uhr", {}),
        ("22.50|23.00|23.10", {"time_unit": "hhmm"}),
        ("22.5|23|23.1", {"time_unit": "hhmm"}),
    ],
)
def test_german_clock_times(times, answers):
    assert jobs(table(times), **answers) == JOBS


def test_real_jobs_do_not_keep_a_name_that_calls_them_synthetic():
    assert read(CLEAN).scenario.name == ""
    assert read(CLEAN, replace(BAY, name="Bay 2")).scenario.name == "Bay 2"
