"""Over generated bays: no ladle passes through anything, and every label is whole and clear."""

import random
from functools import cache
from itertools import combinations

import pytest
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QImage, QPainter

from core.live.history import history_of
from core.live.moment import moment_of
from core.model.document import checked
from core.model.events import CraneDown
from core.model.job import Job
from core.model.scenario import Bay, Crane, Scenario, Station
from core.model.shapes import SHAPES
from core.simulation.run import Run
from cranegui.kit.drawing import LEFT, RIGHT, Lettering
from cranegui.kit.language import use_language
from cranegui.kit.theme import theme
from cranegui.views.bay.equipment import equipment
from cranegui.views.bay.footprints import LADLE_HEIGHT
from cranegui.views.bay.heads import heads_of
from cranegui.views.bay.layout import BayLayout
from cranegui.views.bay.parts import Tone, turned
from cranegui.views.bay.picture import BayPicture, draw_plant
from tests.bays import cast_case, example, random_shop
from tests.cranegui.views.test_melt_shop import last_pour, overlap, run_of

pytestmark = pytest.mark.usefixtures("qapp")

SIZES = [(954, 250), (1900, 520), (1500, 260), (954, 300, (20, 140))]  # the last is zoomed in
SHELL = turned(Tone.VESSEL, (16, 0.2), (12.5, LADLE_HEIGHT - 0.2)).path


def generated(seed, stations, cranes):
    """Every shape, unevenly spaced, with cranes that work close together."""
    rng, length = random.Random(f"side {seed}"), 15 * stations + 30 * cranes
    shapes, pattern = rng.sample(list(SHAPES), len(SHAPES)), ["{}{}", "{1}号{0}炉"][seed % 2]
    row = [
        Station(pattern.format(shape, n + 1), x_m, places=rng.choice([1, 1, 2, 3]), shape=shape)
        for n, x_m in enumerate(sorted(rng.sample(range(0, length, 5), stations)))
        for shape in [shapes[n % len(shapes)]]
    ]
    named = ["{}", "天车{}"][seed % 3 == 2]
    bay = Scenario(
        Bay((-12 * cranes, length + 12 * cranes), 12, 1.0, 60, 80),
        tuple(row),
        tuple(Crane(named.format(k + 1), length * k // cranes) for k in range(cranes)),
        tuple(
            Job(f"H{n}", row[first].id, row[first + 1].id, rng.randint(0, 900), dwell_s=400)
            for n, first in enumerate(rng.choices(range(stations - 1), k=14))
        ),
        (CraneDown(300, named.format(1), 200),),
    )
    return checked(bay)


@cache
def history_for(bay):
    kind, *details = bay
    make = {"example": example, "shop": random_shop, "generated": generated}[kind]
    return history_of(Run(make(*details), "nearest", "rolling").advance())


COUNTS = [(5, 2), (60, 12), (5, 12), (60, 2), (25, 4), (12, 3)]
GENERATED = [("generated", seed, *counts) for seed, counts in enumerate(COUNTS)]
BAYS = [("example", "melt-shop"), *GENERATED, *(("shop", seed) for seed in range(5))]


def busy_moments(history, count, seed=0):
    """Mostly while a ladle is hoisted, carried or has just been set down."""
    rng, jobs = (
        random.Random(seed),
        (states[-1] for states in history.trace.jobs.values() if states),
    )
    spans = [(job.lift_s - 20, job.lowered_s + 70) for job in jobs if job.lowered_s is not None]
    return [moment_of(history, max(0, rng.uniform(*rng.choice(spans)))) for _ in range(count)]


def draw(history, moment, layout, plant=True):
    image = QImage(round(layout.width), round(layout.height), QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        if plant:
            draw_plant(painter, layout)
        picture = BayPicture(painter, layout, history, moment)
        picture.draw()
    return picture, image


def solids(layout, moment, name):
    """A station's parts, each with the x of the place that it has come to treat, if any."""
    footprint = layout.footprints[name]
    yield from ((part, None) for part in equipment(footprint) if part.tone is not Tone.INSIDE)
    for head in heads_of(footprint, moment.stations[name].places, moment.time_s):
        treats = head.x + head.reach if head.swing > 0.7 else None
        yield from ((part.moved(head.x), treats) for part in head.parts())


@pytest.mark.parametrize("bay", BAYS, ids=str)
def test_no_ladle_passes_through_a_structure_or_another_ladle(bay):
    history = history_for(bay)
    layouts = [BayLayout(history.scenario, *size) for size in SIZES]
    for turn, moment in enumerate(busy_moments(history, 90)):
        layout = layouts[turn % len(layouts)]
        ladles = [ladle.rect for ladle in draw(history, moment, layout, plant=False)[0].ladles]
        assert not any(overlap(*pair) for pair in combinations(ladles, 2)), moment.time_s
        for name, seat_x in layout.seat_x.items():
            for rect in filter(layout.equipment_box(name).intersects, ladles):
                x = (rect.center().x() - seat_x) / layout.size
                shell = SHELL.translated(x, (rect.top() - layout.floor_y) / layout.size)
                for part, treats in solids(layout, moment, name):
                    dips = treats == pytest.approx(x) and rect.top() == layout.seat_y(name)
                    assert dips or not part.path.intersects(shell), (name, moment.time_s)


def test_a_roof_is_down_only_during_its_treatment():
    history = run_of(cast_case("twin-station"))
    footprint = BayLayout(history.scenario, 954, 250).footprints["LF1"]

    def roof(time_s):
        (head,) = heads_of(footprint, moment_of(history, time_s).stations["LF1"].places, time_s)
        return head

    for place, (job, onward) in enumerate((("A1", "A2"), ("B1", "B2"))):
        opens_s = history.trace.jobs[job][-1].opens_s
        down = roof(opens_s + 900)
        assert (down.swing, down.x + down.reach) == (1, pytest.approx(footprint.places[place]))
        assert roof(opens_s).swing == roof(opens_s + 1800).swing == 0
        assert history.trace.jobs[onward][-1].lift_s >= opens_s + 1800


def test_a_strand_glows_while_it_pours_and_is_dark_when_stopped():
    history = run_of(cast_case("cast-breaks"))
    (caster, pour), layout = last_pour(history), BayLayout(history.scenario, 1900, 520)
    x, y = (
        layout.equipment_box(caster).right() - 6 * layout.size,
        layout.floor_y - 5.5 * layout.size,
    )
    idle, pouring, stopped = (
        draw(history, moment_of(history, time_s), layout)[1].pixelColor(round(x), round(y))
        for time_s in (0, pour.needed_s - 60, pour.needed_s + 1200)
    )
    assert idle.name() == theme().plant
    assert pouring.red() > 180 and pouring.blue() < 60
    assert stopped.value() < 60


@pytest.fixture
def labels(monkeypatch):
    """Each text that is written, what was left of it, and the room that its letters take."""
    written, write = [], Lettering.write

    def noting(self, painter, rect, text, colour, *align):
        write(self, painter, rect, text, colour, *align)
        shown = self.fit(text, rect.width())[0]
        width = QFontMetricsF(self.font).size(Qt.TextFlag.TextSingleLine, shown).width()
        ink = QRectF(0, 0, width - 0.5, self.font.pixelSize() - 0.5)
        ink.moveCenter(rect.center())
        if align in ((LEFT,), (RIGHT,)):
            ink.moveLeft(rect.left() if align == (LEFT,) else rect.right() - ink.width())
        if text:
            written.append((text, shown, painter.transform().mapRect(ink)))

    monkeypatch.setattr(Lettering, "write", noting)
    return written


@pytest.fixture(params=["en", "zh"])
def language(request):
    use_language(request.param)
    yield
    use_language("en")


@pytest.mark.usefixtures("language")
@pytest.mark.parametrize("bay", BAYS, ids=str)
def test_labels_are_whole_and_never_overlap(bay, labels):
    history = history_for(bay)
    for turn, moment in enumerate(busy_moments(history, 12)):
        labels.clear()
        layout = BayLayout(history.scenario, *SIZES[turn % len(SIZES)])
        draw(history, moment, layout)
        assert {text for text, _, _ in labels} >= layout.seat_x.keys()
        for text, shown, ink in labels:
            assert shown == text
            assert QRectF(-1, -1, layout.width + 2, layout.height + 2).contains(ink), text
        for (one, _, here), (other, _, there) in combinations(labels, 2):
            assert not here.intersects(there), (one, other, moment.time_s)
