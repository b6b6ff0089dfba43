import csv
import io
from datetime import datetime, timedelta

import openpyxl
import pytest
from msgspec.structs import replace

from core.export.results import all_sheets, job_sheet, work_sheet
from core.export.sheets import as_csv, as_workbook
from core.live.history import history_of
from core.model.events import Cancel, CraneDown
from core.model.job import Job
from core.simulation.outcome import result_of
from core.simulation.run import Run
from tests.bays import cast_case, line_bay, random_bay, random_shop


def history(scenario):
    return history_of(Run(scenario, "heuristic", "rolling").advance())


def book(scenario, translate=str):
    data = as_workbook(all_sheets(history(scenario), cooling=2), translate)
    return openpyxl.load_workbook(io.BytesIO(data))


def records(page):
    titles, *rows = page.values
    return [dict(zip(titles, row, strict=True)) for row in rows]


def broken_lift(name="1"):
    """A lift at 1000 s stands for 120 s; 30 m take 45 s; the lowering ends at 1585 s."""
    jobs = Job(name, "A", "B", 1000), Job("gone", "D", "E", 9000)
    return line_bay(*jobs, events=[Cancel(10, "gone"), CraneDown(1060, "1", 120)])


def test_the_workbook_holds_dates_numbers_and_cancelled_jobs():
    made = book(replace(broken_lift(), start=datetime(2026, 3, 14, 23, 40)))
    done, gone = records(made["Jobs"])
    assert done["Lift starts"] == datetime(2026, 3, 14, 23, 56, 40)
    assert done["Delivered"] == datetime(2026, 3, 15, 0, 6, 25)
    assert (done["Crane"], done["Crane busy (s)"]) == ("1", 0)
    figures = done["Delay (s)"], done["Breakdown (s)"], done["Heat lost (°C)"]
    assert figures == pytest.approx((120, 120, 4))
    assert (gone["Job"], gone["Status"], gone["Delivered"]) == ("gone", "Cancelled", None)
    assert (made["Jobs"].freeze_panes, made["Jobs"].auto_filter.ref) == ("A2", "A1:Q3")
    assert dict(made["Summary"].values)["Jobs cancelled"] == 1


def test_without_a_start_times_count_from_the_beginning():
    (move,) = records(book(broken_lift())["Crane work lists"])
    assert (move["Delivered"], move["Distance (m)"]) == (timedelta(seconds=1585), 30)


@pytest.mark.parametrize(
    "name", ["=1+1", "<b>", "007", "1E5", "https://example.com", "{=A1}", "<r>&</r>", "炉次1"]
)
def test_an_id_stays_text_in_a_workbook(name):
    cell = book(broken_lift(name))["Jobs"]["A2"]
    assert (cell.value, cell.data_type, cell.hyperlink) == (name, "s", None)


@pytest.mark.parametrize(
    ("name", "cell"), [("=1+1", "'=1+1"), ("@A1", "'@A1"), ('炉,"1"', '炉,"1"')]
)
def test_csv_is_marked_as_utf8_and_holds_no_formula(name, cell):
    data = as_csv(job_sheet(history(broken_lift(name))), lambda t: {"Job": "任务"}.get(t, t))
    assert data.startswith(b"\xef\xbb\xbf")
    row = next(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))
    assert (row["任务"], row["Delivered"], row["Delay (s)"]) == (cell, "0:26:25", "120")


@pytest.mark.parametrize("seed", range(8))
def test_the_tables_agree_with_the_result(seed):
    run = Run(random_bay(seed), "heuristic", "rolling").advance()
    result, told = result_of(run), history_of(run)
    rows = {row[0]: row for row in job_sheet(told).rows}
    assert set(rows) == {job.id for job in result.jobs} | set(result.cancelled)
    for job in result.jobs:
        assert rows[job.id][10].total_seconds() == pytest.approx(job.lower_s[1], abs=1e-3)
        assert sum(rows[job.id][12:16]) == pytest.approx(job.delay_s, abs=1e-3)
    in_order = sorted(result.jobs, key=lambda job: (job.crane, job.lift_s))
    assert [(r[0], r[2]) for r in work_sheet(told).rows] == [(j.crane, j.id) for j in in_order]
    assert dict(book(run.scenario)["Summary"].values)["Total (s)"] == pytest.approx(
        result.score.total
    )


def test_a_shop_with_casts_names_its_heats_and_begins_its_summary_with_the_casts():
    shop = cast_case("empty-first")
    made = book(replace(shop, jobs=(replace(shop.jobs[0], heat="H1"), *shop.jobs[1:])))
    empty = next(row for row in records(made["Jobs"]) if row["Job"] == "AE")
    assert (empty["Heat"], empty["Ladle"], empty["Heat lost (°C)"]) == ("H1", "Empty", None)
    summary = dict(made["Summary"].values)
    assert list(summary).index("Breaks") < list(summary).index("Total (s)")
    assert (summary["Casting lost (min)"], summary["Heats cast"]) == (0, 3)


def test_the_workbook_lists_heats_casts_and_causes():
    made = book(cast_case("cast-breaks"))
    first, second = records(made["Heats"])
    assert (first["Outcome"], second["Outcome"]) == ("On time", "Break")
    assert (second["No."], second["Casting lost (min)"]) == (2, 60)
    (cast,) = records(made["Casts"])
    assert (cast["Heats cast"], cast["Breaks"], cast["Casting lost (min)"]) == (2, 1, 60)
    assert sum(row["Casting lost (min)"] for row in records(made["Causes of loss"])) == 60
    assert not {"Heats", "Casts"} & set(book(broken_lift()).sheetnames)


@pytest.mark.parametrize("seed", [seed for seed in range(25) if random_shop(seed).casts])
def test_heats_and_casts_agree_with_the_summary(seed):
    made = book(random_shop(seed))
    summary, casts = dict(made["Summary"].values), records(made["Casts"])
    for title in ("Breaks", "Slowdowns", "Heats cast", "Heats not cast", "Casting lost (min)"):
        assert sum(cast[title] for cast in casts) == pytest.approx(summary[title])
    lost = sum(heat["Casting lost (min)"] or 0 for heat in records(made["Heats"]))
    assert lost == pytest.approx(summary["Casting lost (min)"])
