"""A caster's casts on the Gantt chart: each as one band, cut by its slowdowns and breaks."""

from collections.abc import Sequence
from itertools import groupby

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainter

from core.live.moment import has_come
from core.live.setbacks import begins_s
from core.model.casting import Setback
from core.simulation.forecast import Pour
from cranegui.kit.drawing import box, outline, pen
from cranegui.kit.language import tr
from cranegui.kit.theme import LIGHT, theme, tint
from cranegui.views.charts.lanes import LaneWriter
from cranegui.views.charts.setbacks import draw_setback_sign, setback_colour
from cranegui.views.charts.time_chart import TimeChart
from cranegui.views.picking import Entity
from cranegui.views.wording import short_wait


def draw_casts(
    chart: TimeChart, painter: QPainter, row: int, pours: Sequence[Pour], now_s: float
) -> None:
    t, names = theme(), LaneWriter(painter, chart.lettering, chart.area)
    wordless: list[Pour] = []
    for cast, group in groupby(pours, key=lambda pour: pour.cast):
        heats = list(group)
        band = chart.bar(row, heats[0].needed_s, heats[-1].ends_s)
        painter.fillRect(band, tint(t.accent, 0.2))
        for pour in heats:
            if has_come(pour.opens_s, now_s):
                painter.fillRect(chart.bar(row, pour.opens_s, pour.ends_s), tint(t.accent))
        # The cast's name stands ahead of its band, or stays at the edge once that has passed.
        tag = QRectF(band)
        tag.setWidth(chart.strong.fit(cast)[1] + 8)
        tag.moveLeft(max(band.left() - tag.width(), min(band.left(), names.free_x), 0.0))
        if tagged := names.free_x <= tag.left() and tag.right() < band.right():
            names.free_x = tag.right()
        for pour in heats:
            lost = pour.setback is not None and pour.opens_s > chart.from_s
            if lost and not _draw_gap(chart, painter, row, pour, now_s, names):
                wordless.append(pour)
            _draw_pour(chart, painter, row, pour, now_s, names)
        if tagged:
            box(painter, tag, t.surface, 2)
            outline(painter, tag, pen(t.accent), 2)
            chart.strong.write(painter, tag, cast, t.text)
        names.free_x = max(names.free_x, band.right())
    for pour in wordless:  # a sign keeps a short gap from being missed over a whole day
        if pour.setback is not None:
            gap = chart.bar(row, pour.needed_s, pour.opens_s)
            draw_setback_sign(painter, pour.setback, gap.center(), gap.height() / 2 + 1)


def draw_other_setbacks(
    chart: TimeChart, painter: QPainter, row: int, pours: Sequence[Pour]
) -> None:
    """What a preview or another branch would lose, dashed over this run's casts."""
    t, names = theme(), LaneWriter(painter, chart.lettering, chart.area)
    for pour in pours:
        if pour.setback is None or pour.opens_s < chart.from_s or pour.needed_s > chart.until_s:
            continue
        gap, colour = chart.bar(row, pour.needed_s, pour.opens_s), setback_colour(pour.setback)
        painter.fillRect(gap, tint(t.surface))
        painter.fillRect(gap, tint(colour, 0.4))
        outline(painter, gap, pen(colour, 1.5, dashed=True), 0)
        half, span = gap.height() / 2 + 1, short_wait(pour.lost_s)
        draw_setback_sign(painter, pour.setback, QPointF(gap.left(), gap.center().y()), half)
        words = tr("Would lose {span}", span=span)
        if pour.setback is Setback.BREAK:
            words = tr("Would break: {span} lost", span=span)
        room = gap.adjusted(half, 0, 0, 0)
        if not names.inside(room, words, t.text):
            names.inside(room, span, t.text)


def _draw_pour(
    chart: TimeChart, painter: QPainter, row: int, pour: Pour, now_s: float, names: LaneWriter
) -> None:
    assert chart.history is not None
    t, begun = theme(), has_come(pour.opens_s, now_s)
    if pour.opens_s > chart.until_s:
        return
    rect = chart.bar(row, pour.opens_s, pour.ends_s)
    painter.setPen(pen(t.surface if begun else t.accent))
    painter.drawLine(QLineF(rect.topLeft(), rect.bottomLeft()))
    names.inside(rect, chart.history.scenario.label(pour.job), t.on_colour if begun else t.text)
    if chart.is_chosen(pour.job):
        outline(painter, rect.adjusted(1, -1, -1, 1), pen(t.steel, 2), 0)
    chart.spots.append((rect, Entity("job", pour.job)))


def _draw_gap(
    chart: TimeChart, painter: QPainter, row: int, pour: Pour, now_s: float, names: LaneWriter
) -> bool:
    """Whether it had room for words."""
    assert pour.setback is not None and chart.history is not None
    t, colour = theme(), setback_colour(pour.setback)
    gap = chart.bar(row, pour.needed_s, pour.opens_s)
    begun = has_come(begins_s(chart.history.scenario, pour), now_s)
    painter.fillRect(gap, tint(colour, 1.0 if begun else 0.4))
    if not begun:
        outline(painter, gap, pen(colour, dashed=True), 0)
    ink = t.text if not begun else LIGHT.text if colour == t.amber else t.on_colour
    span = short_wait(pour.lost_s)
    wordings = {
        Setback.BREAK: (tr("Break: {span} lost", span=span), tr("Break")),
        Setback.SLOWDOWN: (tr("Slowed {span}", span=span), span),
        Setback.LATE_START: (tr("Late start: {span}", span=span), span),
    }[pour.setback]
    chart.spots.append((gap.adjusted(-5, 0, 0, 0), Entity("job", pour.job)))
    return any(names.inside(gap, text, ink) for text in wordings)
