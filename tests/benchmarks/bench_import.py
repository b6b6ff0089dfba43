"""How the time to import a table grows with its rows, and what refusing a bomb costs."""

import io
import statistics
import tracemalloc
from contextlib import suppress
from datetime import datetime, timedelta
from functools import partial

from xlsxwriter import Workbook

from core import InputError
from core.study.generate import generate
from core.tables.importing import interpret
from core.tables.source import read_source
from tests.benchmarks.figures import Figure, median_s
from tests.core.tables.samples import BOMBS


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


def _import(data, scenario):
    assert len(interpret(read_source(data), scenario).scenario.jobs) == len(scenario.jobs)


def _refuse(data):
    with suppress(InputError):
        read_source(data)
        raise AssertionError("the bomb was not refused")


def refusals():
    for name, (make, _) in BOMBS.items():
        refuse = partial(_refuse, make())
        yield Figure(f"refuse {name}", median_s(refuse, 1), "s", at_most=2)
        tracemalloc.start()
        refuse()
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        yield Figure(f"refuse {name}: peak memory", peak / 2**20, "MB", at_most=200)


def measure():
    yield from refusals()
    shifts = [generate(1, count) for count in (2000, 20_000)]
    files = [_files(scenario) for scenario in shifts]
    for kind in ("csv", "xlsx"):
        few, many = (partial(_import, f[kind], s) for f, s in zip(files, shifts, strict=True))
        # The two sizes take turns, so that other load on the computer weighs on both alike.
        rounds = [(median_s(few, 5), median_s(many, 1)) for _ in range(5)]
        few_s, many_s = map(statistics.median, zip(*rounds, strict=True))
        yield Figure(f"import 2000 rows of {kind}", few_s, "s")
        yield Figure(f"import 20000 rows of {kind}", many_s, "s")
        yield Figure(f"import 2000 to 20000 rows of {kind}", many_s / few_s, "×", at_most=12)
