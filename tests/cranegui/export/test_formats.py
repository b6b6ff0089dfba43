from xml.etree import ElementTree

import numpy as np
import pytest
from msgspec.structs import replace
from pypdf import PdfReader
from PySide6.QtGui import QColor, QImage

from core.live.history import history_of
from core.model.job import Job
from core.simulation.run import Run
from cranegui.export.formats import FORMATS, Order
from cranegui.kit import theme
from tests.bays import cast_case, example, line_bay


def exported(scenario, ending, **options):
    history = history_of(Run(scenario, "heuristic", "rolling").advance())
    return FORMATS[ending].make(Order(history, ending, **options))


def pixels(data):
    image = QImage.fromData(data).convertToFormat(QImage.Format.Format_RGB32)
    return np.frombuffer(image.constBits(), np.uint32).reshape(image.height(), -1).copy()


def pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


@pytest.mark.parametrize("chart", ["paths", "gantt", "trends"])
def test_a_chart_is_light_under_the_dark_theme_and_shows_both_cranes(qapp, monkeypatch, chart):
    monkeypatch.setattr(theme, "_current", theme.DARK)
    picture = pixels(exported(example(), ".png", chart=chart))[130:]  # below the key
    assert ((picture & 0xFF) > 230).mean() > 0.6
    for colour in theme.LIGHT.cranes[:2]:
        assert (picture == QColor(colour).rgb()).sum() > 1000
    assert theme.theme() is theme.DARK


@pytest.mark.parametrize("chart", ["paths", "gantt"])
def test_a_long_shift_names_every_job_as_text(qapp, chart):
    names = ["<b>", "=1", *map(str, range(100, 120))]
    jobs = [Job(name, "A", "E", 4000 * place + 600) for place, name in enumerate(names)]
    drawing = ElementTree.fromstring(exported(line_bay(*jobs), ".svg", chart=chart))
    assert set(names) <= {text.strip() for text in drawing.itertext()}


@pytest.mark.parametrize("chart", ["paths", "gantt"])
def test_a_chart_of_a_melt_shop_names_heats_and_not_jobs(qapp, chart):
    scenario = example("melt-shop")
    drawing = ElementTree.fromstring(exported(scenario, ".svg", chart=chart))
    texts = {text.strip() for text in drawing.itertext()}
    assert set(scenario.heat_of.values()) <= texts and not texts & set(scenario.job)
    assert chart == "paths" or {"C1", "C2", "C3", "LF1 · 2", "Crane 3"} <= texts


def test_the_report_numbers_its_pages_and_repeats_its_headings(qapp, tmp_path):
    jobs = [Job(f"J{place}x", "A", "B", 900 * place + 600) for place in range(80)]
    path = tmp_path / "a.pdf"
    path.write_bytes(exported(replace(line_bay(*jobs), name="<b>Night</b> &amp;"), ".pdf"))
    texts = pages(path)
    assert "<b>Night</b> &amp;" in texts[0] and "80 of 80" in texts[0]
    assert all(f"Page {n} of {len(texts)}" in text for n, text in enumerate(texts, 1))
    tables = [text for text in texts if "Main cause" in text]
    assert len(tables) >= 3
    assert all(f"{job.id} A B" in " ".join(tables) for job in jobs)


@pytest.mark.parametrize("planned_s", [None, 300 * 86_400])
def test_an_empty_shift_and_one_of_months_give_short_reports(qapp, tmp_path, planned_s):
    jobs = [Job("long" * 15, "A", "B", planned_s)] if planned_s else []
    path = tmp_path / "a.pdf"
    path.write_bytes(exported(line_bay(*jobs), ".pdf"))
    texts = pages(path)
    assert f"{len(jobs)} of {len(jobs)}" in texts[0] and len(texts) < 30
    assert "Nothing disturbed this shift." in " ".join(texts)


def test_the_report_opens_with_its_conclusion_and_causes(qapp, tmp_path):
    path = tmp_path / "a.pdf"
    path.write_bytes(exported(cast_case("cast-breaks"), ".pdf"))
    first, *others = pages(path)
    order = "One cast broke and 60.0 min", "largest causes of loss", "All causes 60.0", "Casts"
    assert sorted(order, key=first.index) == list(order)
    assert any("Pour opens" in text for text in others)
