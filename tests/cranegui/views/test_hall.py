"""The hall, over generated bays: what it writes, and where its ladles go."""

import random
from itertools import combinations, pairwise
from math import dist, hypot

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import QImage, QPainter, QWheelEvent

from core.live.history import history_of
from core.live.moment import moment_of
from core.model.events import StationDown
from core.model.shapes import SHAPES
from core.simulation.run import Run
from core.study.generate import generate
from core.study.melt_shop import generate_day
from cranegui.kit.theme import theme
from cranegui.views.bay_view import BayView, switch_view
from cranegui.views.hall import equipment
from cranegui.views.hall.floorplan import LADLE_HEIGHT, LADLE_RADIUS, Floorplan
from cranegui.views.hall.poses import poses
from cranegui.views.picking import Entity, entity_at
from cranegui.views.sight import Marks
from cranegui.views.sights import chosen_view, new_sight
from tests.bays import example, random_shop


def history(scenario, until_s=9000):
    return history_of(Run(scenario, "nearest").advance(until_s))


def reshaped(scenario, seed):
    rng = random.Random(seed)
    stations = tuple(replace(it, shape=rng.choice(list(SHAPES))) for it in scenario.stations)
    return replace(scenario, stations=stations)


BAYS = {
    "melt shop": lambda: example("melt-shop"),
    "paper": example,
    "twelve cranes": lambda: generate_day(1, 36, 12),
    "two cranes": lambda: generate(2, 8, 2, 2),
    **{f"shop {seed}": lambda seed=seed: random_shop(seed) for seed in range(12)},
    **{
        f"any shape {seed}": lambda seed=seed: reshaped(generate_day(seed, 9), seed)
        for seed in range(4)
    },
}


def painted(sight, scene, size, raster=True, marks=None):
    image = QImage(*size, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        spots = sight.paint(painter, *size, scene, raster, marks or Marks())
    return image, spots


@pytest.mark.parametrize("size", [(360, 190), (900, 300), (1920, 800)])
@pytest.mark.parametrize("name", BAYS)
def test_no_label_overlaps_or_is_cut(qapp, name, size):
    run, sight = history(BAYS[name]()), new_sight("hall")
    for step, time_s in enumerate(range(600, 9000, 1100)):
        if step == 5:
            sight.zoom(size[0] / 3, 3)
        painted(sight, (run, moment_of(run, time_s)), size, marks=Marks(flags=[(50, "Here", True)]))
        for rect, text, lettering in sight.labels:
            assert (
                QRectF(0, 0, *size).contains(rect) and lettering.fit(text, rect.width())[0] == text
            )
        assert not [
            (a.text, b.text) for a, b in combinations(sight.labels, 2) if a.rect.intersects(b.rect)
        ]
        if size[0] == 1920 and step < 5:
            assert {label.text for label in sight.labels} >= set(run.scenario.station)


def boxes(part):
    """Each as the spans of x, y and z, and a radius by which x and y are widened."""
    if isinstance(part, equipment.Block):
        yield part.x, part.y, part.z, 0
    elif isinstance(part, equipment.Round):
        for (low, a), (high, b) in pairwise(part.profile):
            yield (part.x, part.x), (part.y, part.y), (low, high), max(a, b)
    else:
        for a, b in pairwise(part.points):
            yield *(sorted(pair) for pair in zip(a, b, strict=True)), part.width / 2


def structure(site):
    yield from equipment.behind(site)
    yield from equipment.heads(site)
    yield from (equipment.Pipe(points, 2.8, "") for points in equipment.strands(site))
    if site.is_turret:
        yield equipment.pedestal(site)
    if site.shape == "BOF":
        profile = tuple((equipment.VESSEL_Z + z, radius) for z, radius in equipment.VESSEL)
        yield equipment.Round(site.x, equipment.UNIT_Y + 1, profile, "")


@pytest.mark.parametrize("name", BAYS)
def test_no_ladle_passes_through_a_structure_or_another_ladle_or_jumps(name):
    run = history(BAYS[name]())
    plan, before, seen = Floorplan(run.scenario), {}, 0
    solids = {
        site: [box for part in structure(site) for box in boxes(part)]
        for site in plan.sites.values()
    }
    hoist_s = min(*run.scenario.lift_s.values(), *run.scenario.lower_s.values())
    for time_s in range(0, 3000 if name == "twelve cranes" else 8000, 3):
        sites, cranes = poses(plan, run, moment_of(run, time_s))
        ladles = [it for pose in sites for it in pose.ladles] + [
            it.ladle for it in cranes if it.ladle
        ]
        now = {run.scenario.first_move[it.job]: it.at for it in ladles if not it.expected}
        for ladle, (x, y, z) in now.items():
            if (last := before.get(ladle)) == (x, y, z):
                continue
            seen += 1
            if last:  # along the rail it is as quick as the floorplan is stretched
                assert dist(last[1:], (y, z)) < 3 * 260 / hoist_s, (time_s, ladle)
            for site in (site for site in solids if abs(site.x - x) < site.width):
                for xs, ys, zs, radius in solids[site]:
                    gap = hypot(max(xs[0] - x, 0, x - xs[1]), max(ys[0] - y, 0, y - ys[1]))
                    is_level = zs[0] < z + LADLE_HEIGHT and z < zs[1]
                    assert not is_level or gap >= radius + LADLE_RADIUS - 1e-6, (
                        time_s,
                        ladle,
                        site.shape,
                        zs,
                    )
        # With no safety distance the model lets two cranes hoist in one spot.
        for a, b in combinations(ladles if run.scenario.bay.safety_m else (), 2):
            is_level = abs(a.at[2] - b.at[2]) < LADLE_HEIGHT
            assert not is_level or dist(a.at[:2], b.at[:2]) >= 2 * LADLE_RADIUS, (time_s, a, b)
        before = now
    assert seen > 50


def test_a_stopped_strand_is_dark_and_loud(qapp):
    run = history(example("melt-shop").with_events(StationDown(4497, "LF1", 3000)), 12_000)
    moments = (moment_of(run, time_s) for time_s in range(5000, 12_000, 60))
    states = {it.casters["CC1"].strand.value: it for it in moments}

    def redness(moment):
        image, spots = painted(new_sight("hall"), (run, moment), (1400, 500))
        rect = next(rect for rect, entity in spots if entity == Entity("station", "CC1"))
        colours = [
            image.pixelColor(x, round(rect.bottom()) - 8)
            for x in range(round(rect.left()) - 20, round(rect.right()))
        ]
        hot = sum(it.red() > 230 and it.blue() < 90 for it in colours)
        return hot, sum(
            it.red() > it.green() + 50 and abs(it.green() - it.blue()) < 15 for it in colours
        )

    (hot, _), (cold, loud) = redness(states["pouring"]), redness(states["stopped"])
    assert hot > 10 and cold == 0 and loud > 30


def test_the_cached_picture_is_the_drawn_one(qapp):
    run = history(example("melt-shop"))
    scene = run, moment_of(run, 8000)
    kept, drawn = (
        painted(new_sight("hall"), scene, (1200, 420), raster)[0] for raster in (True, False)
    )
    points = [(x, y) for x in range(0, 1200, 7) for y in range(0, 420, 7)]
    differing = sum(
        abs(kept.pixelColor(*p).lightness() - drawn.pixelColor(*p).lightness()) > 50 for p in points
    )
    assert differing < len(points) / 100


@pytest.fixture
def bay(qtbot):
    qtbot.addWidget(view := BayView())
    view.resize(1000, 380)
    view.run = history(example("melt-shop"))
    view.show_scene((view.run, moment_of(view.run, 8000)))
    view.show()
    view.repaint()
    return view


def spot(bay, kind, name):
    bay.grab()
    return (
        next(rect for rect, entity in reversed(bay.spots) if entity == Entity(kind, name))
        .center()
        .toPoint()
    )


def test_a_double_click_follows_a_crane_and_one_on_the_wall_shows_all(qtbot, bay):
    whole = spot(bay, "station", "LF1")
    qtbot.mouseDClick(bay, Qt.MouseButton.LeftButton, pos=spot(bay, "crane", "2"))
    for time_s in (8000, 8600):
        bay.show_scene((bay.run, moment_of(bay.run, time_s)))
        qtbot.waitUntil(lambda: abs(spot(bay, "crane", "2").x() - 500) < 60)
    assert entity_at(bay.spots, QPointF(2, 2)) is None
    qtbot.mouseDClick(bay, Qt.MouseButton.LeftButton, pos=QPoint(2, 2))
    bay.show_scene((bay.run, moment_of(bay.run, 8000)))
    assert spot(bay, "station", "LF1") == whole


def test_one_command_switches_every_bay_and_is_remembered(bay):
    hall = bay.grab().toImage().pixelColor(2, 2).name()
    switch_view()
    assert (bay.view, chosen_view()) == ("side", "side")
    assert bay.grab().toImage().pixelColor(2, 2).name() == theme().surface != hall


def pixels(image, matches):
    points = ((x, y) for x in range(0, image.width(), 2) for y in range(image.height()))
    return [point for point in points if matches(image.pixelColor(*point))]


def test_a_cranes_reach_is_marked_as_far_as_it_goes(qapp):
    shop = example("melt-shop")
    first = replace(shop.cranes[0], reach_m=(shop.bay.rail_m[0], shop.station["BOF3"].x_m))
    run = history(replace(shop, cranes=(first, *shop.cranes[1:])), 1)
    image, spots = painted(new_sight("hall"), (run, moment_of(run, 0)), (1200, 420))
    last = max(x for x, _ in pixels(image, lambda it: it.name() == theme().crane(0)))
    under = next(rect for rect, entity in spots if entity == Entity("station", "BOF3"))
    assert under.left() < last < under.right()


def test_a_caster_with_three_places_has_strands_that_no_ladle_touches():
    shop = example("melt-shop")
    stations = tuple(replace(it, places=3) for it in shop.stations)
    site = Floorplan(replace(shop, stations=stations)).sites["CC1"]
    gaps = [min(abs(path[0][0] - x) for x in site.lanes) for path in equipment.strands(site)]
    assert len(gaps) == 2 and min(gaps) > LADLE_RADIUS + 1.4


def test_a_crane_at_the_rails_end_pushes_no_station_out_of_the_picture(qapp):
    run = history(example("melt-shop"), 1)
    now = moment_of(run, 0)
    last = now.cranes[-1]
    far = replace(last, state=replace(last.state, x_m=run.scenario.bay.rail_m[1]))
    scene = run, replace(now, cranes=(*now.cranes[:-1], far))
    _, spots = painted(new_sight("hall"), scene, (1200, 420))
    assert {it.id for _, it in spots if it.kind == "station"} == set(run.scenario.station)
    assert all(rect.left() >= 0 and rect.right() <= 1200 for rect, _ in spots)


def test_a_cranes_hook_can_be_pointed_at(bay):
    bay.show_scene((bay.run, moment_of(bay.run, 0)))
    bay.grab()
    hook, bridge, *_ = (rect for rect, it in bay.spots if it == Entity("crane", "1"))
    assert hook.top() > bridge.center().y()
    assert entity_at(bay.spots, hook.center()) == Entity("crane", "1")


def test_the_button_follows_the_latest_choice(qtbot, bay):
    qtbot.mouseClick(bay, Qt.MouseButton.LeftButton, pos=spot(bay, "crane", "2"))
    job = bay.run.scenario.jobs[0].id
    bay.show_scene((bay.run, moment_of(bay.run, 8000)), selected=job)
    bay.follows.click()
    assert bay.sight.followed == Entity("job", job)


def test_the_camera_lets_go_of_what_the_next_bay_lacks(bay):
    bay.follow(Entity("station", "CC1"))
    paper = history(example(), 1)
    bay.show_scene((paper, moment_of(paper, 0)))
    bay.grab()
    assert bay.sight.followed is None


def test_a_sideways_swipe_pans(bay):
    at, keys = QPointF(500, 100), (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier)
    xs = []
    for turn in (QPoint(0, 360), QPoint(120, 0)):
        bay.wheelEvent(
            QWheelEvent(at, at, QPoint(), turn, *keys, Qt.ScrollPhase.NoScrollPhase, False)
        )
        xs.append(spot(bay, "station", "RH1").x())
    assert xs[1] - xs[0] == pytest.approx(60, abs=1)
