"""How the time to import a table grows with its rows."""

import io
from datetime import datetime, timedelta

from xlsxwriter import Workbook

from core.study.generate import generate
from core.tables.importing import interpret
from core.tables.source import read_source
from tests.benchmarks.figures import Figure, median_s


def _files(scenario):
    rows = [["job", "from", "to", "planned", "dwell (min)", "after"]]
    for job in scenario.jobs:
        planned = datetime(2026, 3, 14) + timedelta(seconds=round(job.planned_s))
        rows.append(
            [job.id, job.origin, job.destination, planned, job.dwell_s // 60, job.after or ""]
        )
    with Workbook(data := io.BytesIO(), {"default_date_format": "yyyy-mm-dd hh:mm"}) as book:
        sheet = book.add_worksheet()
        for place, row in enumerate(rows):
            sheet.write_row(place, 0, row)
    text = "\n".join(",".join(map(str, row)) for row in rows)
    return {"csv": text.encode(), "xlsx": data.getvalue()}


def measure():
    seconds = {}
    for count in (2000, 20_000):
        scenario = generate(1, count)
        for kind, data in _files(scenario).items():

            def work(data=data, scenario=scenario):
                assert len(interpret(read_source(data), scenario).scenario.jobs) == len(
                    scenario.jobs
                )

            seconds[kind, count] = median_s(work, 5)
            yield Figure(f"import {count} rows of {kind}", seconds[kind, count], "s")
    for kind in ("csv", "xlsx"):
        ratio = seconds[kind, 20_000] / seconds[kind, 2000]
        yield Figure(f"import 2000 to 20000 rows of {kind}", ratio, "×", at_most=12)
