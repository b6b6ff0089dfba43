"""The charts' time axis, their previews, and their names on paper."""

from datetime import datetime
from itertools import combinations

import pytest
from msgspec.structs import replace

from core.live.history import history_of
from core.live.moment import moment_of
from core.model.casting import Setback
from core.model.events import CraneDown, Delay
from core.model.job import Job
from core.simulation.run import Run
from cranegui.views.charts.gantt import GanttChart
from cranegui.views.charts.path_labels import crosses
from cranegui.views.charts.paths import PathChart
from cranegui.views.charts.trends import TrendChart
from tests.bays import cast_case, example, line_bay

CHARTS = [PathChart, GanttChart, TrendChart]


def run_of(scenario):
    return history_of(Run(scenario, "nearest").advance())


@pytest.fixture
def shown(qtbot):
    def show(kind, history, time_s=0.0):
        qtbot.addWidget(chart := kind())
        chart.show_unseen(1000, 330)
        chart.show_scene(history, moment_of(history, time_s))
        chart.grab()
        return chart

    return show


@pytest.mark.parametrize("kind", CHARTS)
@pytest.mark.parametrize("planned_s", [700, 200_000])
@pytest.mark.parametrize("start", [None, datetime(2026, 3, 14, 6, 10)])
def test_a_new_scenario_looks_as_it_would_in_a_new_chart(shown, kind, planned_s, start):
    chart = shown(kind, run_of(line_bay(Job("1", "A", "B", 600))))
    chart.show_span(0, 400)
    new = run_of(replace(line_bay(Job("1", "A", "B", planned_s)), start=start))
    chart.show_scene(new, moment_of(new, 0))
    fresh = shown(kind, new)
    assert chart.box.viewRange()[0] == fresh.box.viewRange()[0]
    assert chart.grab().toImage() == fresh.grab().toImage()


@pytest.mark.parametrize("kind", CHARTS)
def test_a_disturbance_keeps_the_view(shown, kind):
    scenario = line_bay(Job("1", "A", "B", 600))
    chart = shown(kind, run_of(scenario))
    chart.show_span(0, 400)
    disturbed = run_of(scenario.with_events(CraneDown(10, "1", 60)))
    chart.show_scene(disturbed, moment_of(disturbed, 0))
    assert chart.box.viewRange()[0] == [0, 400]


def test_the_gantt_chart_shows_the_break_that_a_preview_would_cause(shown):
    scenario = cast_case("cast-on-time")
    history, caster = run_of(scenario), next(iter(scenario.casters))
    chart, moment = shown(GanttChart, history, 2000), moment_of(history, 2000)
    plain = chart.grab().toImage()
    preview = run_of(scenario.with_events(Delay(2000, "B", 1500)))
    chart.show_scene(history, moment, preview)
    assert [pour.setback for pour in chart.other_setbacks(caster)] == [Setback.BREAK]
    assert chart.grab().toImage() != plain
    chart.show_scene(history, moment)
    assert chart.grab().toImage() == plain


def test_printed_names_cover_neither_loaded_paths_nor_each_other(shown):
    history = run_of(example("melt-shop"))
    chart = shown(PathChart, history, 2 * history.end_s)
    chart.printed = True
    chart.show_span(0, history.end_s)
    chart.grab()
    names = chart.printed_names
    assert len(names) > 20
    assert not any(first.intersects(second) for first, second in combinations(names, 2))
    assert not any(crosses(line, name) for name in names for line in chart.lines["loaded"])
