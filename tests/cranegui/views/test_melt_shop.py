"""Heats, places and casters in the bay, on the charts and in tooltips."""

from functools import cache
from itertools import combinations

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QPoint
from PySide6.QtGui import QImage, QPainter

from core.live.history import history_of
from core.live.moment import moment_of
from core.live.session import Session
from core.live.visits import pours
from core.model.casting import Setback
from core.model.events import Delay, StationDown
from core.simulation.run import Run
from cranegui.kit.theme import theme
from cranegui.views.bay.caster_cards import next_line, state_line
from cranegui.views.bay.layout import BayLayout
from cranegui.views.bay.picture import BayPicture, draw_plant
from cranegui.views.bay.shapes import Look
from cranegui.views.charts.gantt import GanttChart
from cranegui.views.charts.lanes import lanes_of
from cranegui.views.charts.paths import PathChart
from cranegui.views.charts.trends import TrendChart
from cranegui.views.picking import Entity, is_chosen
from cranegui.views.tooltips import details
from tests.bays import cast_case, example, random_shop
from tests.cranegui.views.test_views import pixels_of

pytestmark = pytest.mark.usefixtures("qapp")


def run_of(scenario, policy="heuristic"):
    return history_of(Run(scenario, policy, "rolling").advance())


@cache
def day():
    return run_of(example("melt-shop"), "nearest")


def picture_of(history, time_s, width=954, height=250):
    image = QImage(width, height, QImage.Format.Format_RGB32)
    layout = BayLayout(history.scenario, width, height)
    with QPainter(image) as painter:
        draw_plant(painter, layout)
        picture = BayPicture(painter, layout, history, moment_of(history, time_s))
        picture.draw()
    return picture


def last_pour(history):
    (caster,) = history.scenario.casters
    return caster, pours(history, moment_of(history, history.end_s), caster, 0, 1e6)[-1]


def card(history, caster, time_s):
    moment = moment_of(history, time_s)
    return state_line(history, moment, caster), next_line(history, moment, caster)


def overlap(one, other):
    return (one & other).width() * (one & other).height() > 0.1


@pytest.mark.parametrize("pattern", ["H{}", "24B103{}", "甲班{}炉", "2026-03-14/B{}"])
def test_every_ladle_carries_its_whole_name_and_no_two_names_overlap(pattern):
    scenario = day().scenario
    jobs = tuple(replace(job, heat=pattern.format(job.heat[1:])) for job in scenario.jobs)
    history = replace(day(), scenario=replace(scenario, jobs=jobs))
    for time_s in range(2000, 26_000, 700):
        picture = picture_of(history, time_s)
        assert len(picture.plates) == len(picture.ladles)
        for ladle, rect, lettering in picture.plates:
            written = (lettering or picture.layout.plate).fit(ladle.name, rect.width())[0]
            assert written == history.scenario.job[ladle.job].heat
        assert not any(overlap(a.rect, b.rect) for a, b in combinations(picture.plates, 2))


def test_a_ladle_is_lowered_into_the_place_that_it_is_later_lifted_from():
    history, places = day(), set()
    for name, states in list(history.trace.jobs.items())[:40]:
        job = states[-1]
        if job.onward is not None:
            lift_s = history.trace.jobs[job.onward][-1].lift_s
            times = job.lowered_s - 1, job.lowered_s + 1, lift_s + 1
            (x,) = {
                round(ladle.rect.center().x())
                for time_s in times
                for ladle in picture_of(history, time_s).ladles
                if ladle.job in (name, job.onward)
            }
            places.add((job.destination, x))
    assert len(places) > len({station for station, _ in places})


def test_a_ladle_looks_empty_from_the_end_of_its_pour():
    ends_s = day().trace.jobs["H01-E1"][-1].ready_s
    looks = [
        ladle.look
        for time_s in (ends_s - 1, ends_s + 1)
        for ladle in picture_of(day(), time_s).ladles
        if ladle.name == "H01"
    ]
    assert looks == [Look.FULL, Look.EMPTY]


def test_capacities_show_only_where_they_differ():
    assert BayLayout(day().scenario, 954, 250).capacities["3"] == "150 t"
    alike = tuple(replace(crane, capacity_t=450) for crane in day().scenario.cranes)
    assert BayLayout(replace(day().scenario, cranes=alike), 954, 250).capacities == {}


def test_a_margin_turns_amber_and_then_red():
    scenario = cast_case("cast-on-time")
    caster, pour = last_pour(run_of(scenario))
    for by_s, alert in ((1, None), (pour.margin_s - 60, "amber"), (pour.margin_s + 60, "trouble")):
        history = run_of(scenario.with_events(Delay(0, pour.job, by_s)))
        state, coming = card(history, caster, last_pour(history)[1].lowered_s - 90)
        assert state.alert is None and "pours" in state.subject[0]
        assert coming.alert == (alert and getattr(theme(), alert))
    assert coming.figure[0] == "1 min late"


def test_a_caster_slows_and_then_breaks():
    history = run_of(cast_case("cast-breaks"))
    caster, pour = last_pour(history)
    slowed, coming = card(history, caster, pour.needed_s + 60)
    assert (slowed.subject[0], slowed.figure[0]) == (f"{caster} SLOWED", "tundish 9 min")
    assert coming.figure[0].startswith("break")
    broken, _ = card(history, caster, pour.needed_s + 1200)
    assert (broken.subject[0], broken.figure[0]) == (f"{caster} BROKEN", "restart in 40 min")
    assert (slowed.alert, broken.alert) == (theme().amber, theme().trouble)
    text = details(history, moment_of(history, pour.needed_s + 1200), Entity("station", caster))
    assert "has broken" in text and "breaks the cast and loses 60 min" in text


def test_a_closed_caster_says_that_its_pour_goes_on():
    scenario = cast_case("cast-on-time")
    caster, pour = last_pour(run_of(scenario))
    history = run_of(scenario.with_events(StationDown(pour.opens_s + 10, caster, 600)))
    assert "pours on" in card(history, caster, pour.opens_s + 60)[0].subject[0]
    moment = moment_of(history, pour.opens_s + 60)
    assert "The pour goes on" in details(history, moment, Entity("station", caster))


def test_a_tooltip_tells_the_ladle_in_treatment_from_the_one_that_waits():
    history = run_of(cast_case("twin-station"))
    (twin,) = (s.id for s in history.scenario.stations if s.places == 2 and s.kind == "refining")
    text = details(history, moment_of(history, 2500), Entity("station", twin))
    first, second = text.splitlines()[-2:]
    assert first.startswith("Place 1") and first.endswith("in treatment until 0:50:50")
    assert second.startswith("Place 2") and second.endswith("waiting for its turn at 0:50:50")


def test_selecting_a_move_chooses_its_heat_and_without_heats_only_itself():
    scenario = day().scenario
    chosen = {job for job in scenario.job if is_chosen(scenario, job, "H01-2")}
    assert chosen == {"H01-1", "H01-2", "H01-E1", "H01-E2"}
    assert [job for job in example().job if is_chosen(example(), job, "3")] == ["3"]


def test_the_gantt_chart_has_a_lane_for_each_place_in_the_order_that_steel_takes():
    titles = [lane.title for lane in lanes_of(day().scenario)]
    assert titles[:4] == ["CC1 casts", "CC2 casts", "CC3 casts", "BOF1"]
    assert titles.index("LF1 · 2") < titles.index("CC1 · 1") < titles.index("Slag")
    assert lanes_of(example())[0].kind == "crane"


def test_the_gantt_chart_foresees_pours_and_scrolls_to_its_last_rows(start):
    user = start(Session.begin(example("melt-shop"), "nearest"))
    chart = user.page.gantt
    user.page.run_view.tabs.setCurrentWidget(chart)
    user.go_to(9000)
    later = user.link.snapshot.moment.casters["CC1"].next
    assert later.opens_s > 9000
    user.click(chart.viewport(), chart.point_of(later.job))
    assert user.link.selected == later.job
    assert chart.scroll_bar.isVisible()
    chart.scroll_bar.setValue(chart.scroll_bar.maximum())
    user.settle()
    assert chart.box.viewRange()[1][1] == len(chart.lanes)
    assert len(pixels_of(chart, theme().crane(0))) > 100


def test_a_break_is_marked_on_the_charts_and_its_mark_on_the_timeline_goes_there(start):
    user = start(cast_case("cast-breaks"))
    _, pour = last_pour(user.history)
    timeline = user.page.run_view.timeline
    (mark,) = (mark for mark in timeline.marks if mark.setback is Setback.BREAK)
    assert "has broken" in mark.text
    user.click(timeline, QPoint(round(timeline.x_of(mark.at_s)) + 2, 8))
    assert user.link.snapshot.time_s == pytest.approx(pour.needed_s)
    user.go_to(pour.lowered_s)
    for chart in (user.page.chart, user.page.gantt, user.page.trends):
        user.page.run_view.tabs.setCurrentWidget(chart)
        user.settle()
        assert len(pixels_of(chart, theme().trouble)) > 40


@pytest.mark.parametrize("seed", range(12))
def test_any_shop_can_be_drawn_and_explained_at_any_moment(qtbot, seed):
    history = run_of(random_shop(seed))
    charts = [GanttChart(), PathChart(), TrendChart()]
    for chart in charts:
        qtbot.addWidget(chart)
        chart.show_unseen(800, 400)
    for share in (0, 0.15, 0.3, 0.5, 0.7, 1):
        picture = picture_of(history, share * history.end_s, 500 + 100 * seed, 190 + 15 * seed)
        boxes = [*picture.layout.cards.values(), *(plate.rect for plate in picture.plates)]
        assert not any(overlap(*pair) for pair in combinations(boxes, 2))
        spots = picture.spots
        for chart in charts:
            chart.show_scene(history, picture.moment, selected=history.scenario.jobs[0].id)
            chart.grab()
            spots += chart.spots
        assert all(details(history, picture.moment, entity) for _, entity in spots)
