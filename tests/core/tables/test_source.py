"""Workbooks, the template, the limits, and damaged files."""

import io
import random
import zipfile
from contextlib import suppress
from datetime import datetime, time, timedelta

import openpyxl
import pytest
import xlsxwriter

from core import InputError
from core.model.document import checked
from core.tables.importing import interpret
from core.tables.source import read_source
from tests.bays import DATA, example

BAY = example()
HEADER = ["job", "from", "to", "planned", "dwell (min)"]
ROW = [101.0, "BOF1", "LF1", datetime(2026, 3, 14, 23, 50), 30]


def book(change=lambda _: None, **sheets):
    made = openpyxl.Workbook()
    made.remove(made.active)
    for name, rows in sheets.items():
        sheet = made.create_sheet(name)
        for row in rows:
            sheet.append(row)
        change(sheet)
    made.save(data := io.BytesIO())
    return data.getvalue()


def repacked(data, change):
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(output, "w", 8) as new:
        for name in old.namelist():
            new.writestr(name, change(name, old.read(name)))
    return output.getvalue()


def read(data, **answers):
    return interpret(read_source(data), BAY, answers)


def values(outcome):
    return [(job.id, job.planned_s, job.dwell_s) for job in outcome.scenario.jobs]


def test_excels_own_values():
    rows = [[], ["Plan"], HEADER, ROW, [102, "BOF3", "RH1", time(0, 0), timedelta(minutes=25)]]
    data = book(Notes=[["Read me"]], Plan=[[None, *row] for row in rows])
    assert values(read(data)) == [("101", 0, 1800), ("102", 600, 1500)]


def test_a_formula_gives_its_result():
    with xlsxwriter.Workbook(data := io.BytesIO()) as made:
        sheet = made.add_worksheet()
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, ["a", "BOF1", "LF1", 60])
        sheet.write_formula(1, 4, "=5*7", None, 35)
    assert values(read(data.getvalue())) == [("a", 60, 2100)]


@pytest.mark.parametrize("cell", ["=5*7", "#N/A"])
def test_a_formula_without_a_result_is_not_taken_for_an_empty_cell(cell):
    (problem,) = read(book(Plan=[[], HEADER, [*ROW[:4], cell]])).problems
    assert problem.where == (3, 4) and "formula with no result" in str(problem.text)


def test_a_merged_cell_holds_for_each_of_its_rows():
    rows = [HEADER, ROW, [102, "BOF3", "RH1", None, 25]]
    data = book(lambda sheet: sheet.merge_cells("D2:D3"), Plan=rows)
    assert values(read(data)) == [("101", 0, 1800), ("102", 0, 1500)]


def test_several_sheets_with_jobs_are_a_question():
    data = book(Day=[HEADER, ROW], Night=[HEADER, ["n", *ROW[1:]]])
    assert [list(question.options) for question in read(data).unanswered] == [["Day", "Night"]]
    assert values(read(data, sheet="night")) == values(read(data, sheet="2")) == [("n", 0, 1800)]
    with pytest.raises(InputError, match='Did you mean "Night"'):
        read(data, sheet="Nigt")


def test_limits():
    far = book(lambda sheet: sheet.cell(1_048_576, 16_384, "x"), Plan=[HEADER, ROW])
    padded = repacked(book(Plan=[HEADER]), lambda n, d: d + b" " * (101 << 20) * ("sheet1" in n))
    for data, rule in (
        (far, "row 1048576 and column XFD"),
        (padded, "unpacks to more than 100 MB"),
        (b"a,b,c\n" * 100_001, "row 100001"),
        (b"a," * 1_000_000, "500 columns"),
        (b'job,from,to\n1,"BOF1,LF1\n2,BOF1,LF1\n', "row 2: a quotation mark"),
        (b"<html><table>", "web page"),
        (b"\n\n", "is empty"),
    ):
        with pytest.raises(InputError, match=rule):
            read_source(data)


def damaged(rng, data):
    pieces = [
        b"",
        b'"',
        b",",
        b"\n",
        b"-",
        b":",
        b"99999999999",
        b"1e99",
        b"\xff",
        b"0",
        b"/",
        b".",
    ]
    pieces += [b"nan", b" ", b"PM", b"9999", b"\0", "年".encode(), "٣²".encode(), b"+1"]
    data = bytearray(data)
    for _ in range(rng.randint(1, 4)):
        at = rng.randrange(len(data) + 1)
        data[at : at + rng.choice([0, 1, 1, 4])] = rng.choice([*pieces, rng.randbytes(1)])
    return bytes(data)


def survives(data, rng):
    answers = {"time-unit": rng.choice(["", "excel", "hhmm", "h"]), "days": "shift"}
    with suppress(InputError):
        outcome = read(data, **answers if rng.random() < 0.3 else {})
        if outcome.scenario:
            assert checked(outcome.scenario) == outcome.scenario
            return True
        assert outcome.problems or outcome.unanswered
    return False


@pytest.mark.parametrize("name", ["clean", "chinese-gbk", "past-midnight", "heat-plan"])
def test_damaged_text_gives_jobs_or_a_refusal(name):
    rng, data = random.Random(name), (DATA / "tables" / f"{name}.csv").read_bytes()
    assert {survives(damaged(rng, data), rng) for _ in range(400)} == {True, False}


def test_damaged_workbooks_give_jobs_or_a_refusal():
    rng, data = random.Random(1), book(Plan=[HEADER, ROW])
    results = {survives(damaged(rng, data), rng) for _ in range(50)}
    for _ in range(200):
        part = rng.choice(["sheet1", "sheet1", "sharedStrings", "workbook", "styles"])
        changed = repacked(data, lambda n, d, part=part: damaged(rng, d) if part in n else d)
        results.add(survives(changed, rng))
    assert results == {True, False}


def test_damaged_old_workbooks_give_jobs_or_a_refusal():
    rng, data = random.Random(1), (DATA / "tables" / "old-excel.xls").read_bytes()
    size = data.index(b"\x00\x02\x0e\x00") + 8  # the sheet's stated last row and column
    huge = data[:size] + b"\xff\xff\xff\x7f\x00\x00\xff\xff" + data[size + 8 :]
    results = {survives(d, rng) for d in (huge, data[:600], damaged(rng, data), data)}
    assert results == {True, False}
