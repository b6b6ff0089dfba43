"""The card under each caster: what it pours, which heat is next, and by what margin."""

from itertools import product
from typing import NamedTuple, Protocol

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from core.live.casters import TIGHT_MARGIN_S, Strand
from core.live.history import History
from core.live.moment import Moment, has_come
from core.model.casting import Setback
from core.simulation.forecast import Pour
from cranegui.kit.drawing import LEFT, RIGHT, Lettering, box, outline, pen, polygon
from cranegui.kit.language import tr
from cranegui.kit.theme import LIGHT, theme
from cranegui.views.wording import short_wait


class CardLayout(Protocol):
    unit: float
    small: Lettering
    heavy: Lettering
    cards: dict[str, QRectF]
    seat_x: dict[str, float]


class Line(NamedTuple):
    """Each half has its wordings from long to short, since a heat's name is never cut."""

    subject: tuple[str, ...]
    figure: tuple[str, ...] = ("",)
    alert: str | None = None  # amber or red


def state_line(history: History, moment: Moment, name: str) -> Line:
    caster, now_s, t = moment.casters[name], moment.time_s, theme()
    closed = moment.stations[name].down_until_s is not None
    if (pour := caster.pouring) is not None:
        heat, left = history.scenario.label(pour.job), short_wait(pour.ends_s - now_s)
        if closed:
            goes_on = tr("Closed; {heat} pours on", heat=heat), tr("Closed; pour goes on"), heat
            return Line(goes_on, (left, ""))
        pours = tr("{caster} pours {heat}", caster=name, heat=heat), heat
        return Line(pours, (tr("{span} left", span=left), left, ""))
    idle = tr("{caster} idle", caster=name), tr("Idle")
    if (pour := caster.next) is None:
        return Line(idle)
    if caster.strand is Strand.SLOWED:
        left_s = pour.needed_s + history.scenario.station[name].buffer_s - now_s
        left = tr("{span_s}", span_s=max(0.0, left_s))
        slowed = tr("{caster} SLOWED", caster=name), tr("SLOWED")
        return Line(slowed, (tr("tundish {span}", span=left), left, ""), t.amber)
    if caster.strand is Strand.STOPPED:
        left = short_wait(pour.opens_s - now_s)
        broken = tr("{caster} BROKEN", caster=name), tr("BROKEN")
        return Line(broken, (tr("restart in {span}", span=left), left, ""), t.trouble)
    if has_come(pour.needed_s, now_s):
        return Line(idle, (tr("{cast} is overdue", cast=pour.cast), tr("overdue"), ""))
    left = short_wait(pour.needed_s - now_s)
    return Line(idle, (tr("{cast} in {span}", cast=pour.cast, span=left), left, ""))


def next_line(history: History, moment: Moment, name: str) -> Line:
    if (pour := moment.casters[name].next) is None:
        return Line((tr("No more heats"), ""))
    heat = history.scenario.label(pour.job)
    subject = tr("Next: {heat}", heat=heat), heat, ""
    if has_come(pour.lowered_s, moment.time_s):
        return Line(subject, (tr("on the turret"), "✓"))
    return Line(subject, *_margin(pour))


def _margin(pour: Pour) -> tuple[tuple[str, ...], str | None]:
    span = tr("{span_s}", span_s=abs(pour.margin_s))
    if pour.setback is None:
        tight = pour.margin_s < TIGHT_MARGIN_S
        return (tr("margin {span}", span=span), f"+{span}"), theme().amber if tight else None
    late = tr("{span} late", span=span), f"\N{MINUS SIGN}{span}"
    if pour.setback is Setback.BREAK:
        late = tr("break: {span} late", span=span), tr("break")
    return late, theme().trouble


def draw_card(
    painter: QPainter, layout: CardLayout, history: History, moment: Moment, name: str
) -> None:
    t, u, card = theme(), layout.unit, layout.cards[name]
    state, coming = state_line(history, moment, name), next_line(history, moment, name)
    edge = state.alert or coming.alert or t.plant_edge
    x = min(max(layout.seat_x[name], card.left() + 8 * u), card.right() - 8 * u)
    polygon(
        painter, edge, (x - 6 * u, card.top()), (x + 6 * u, card.top()), (x, card.top() - 5 * u)
    )
    box(painter, card, state.alert or t.surface, 4 * u)
    outline(painter, card, pen(edge, 1 if edge == t.plant_edge else 2), 4 * u)
    row = QRectF(card.left() + 6 * u, card.top() + 1, card.width() - 12 * u, card.height() / 2 - 1)
    ink = _ink_on(state.alert)
    _draw_line(painter, row, layout.heavy, layout.small, state._replace(alert=None), ink)
    row.translate(0, row.height())
    if state.alert:
        coming = coming._replace(alert=None)
    _draw_line(
        painter, row, layout.small, layout.heavy if coming.alert else layout.small, coming, ink
    )


def _ink_on(alert: str | None) -> str:
    t = theme()
    return t.text if alert is None else LIGHT.text if alert == t.amber else t.on_colour


def _draw_line(
    painter: QPainter, row: QRectF, left: Lettering, right: Lettering, line: Line, ink: str
) -> None:
    # The figure gives way before the subject does, but is dropped only as a last resort.
    pairs = sorted(product(line.subject, line.figure), key=lambda pair: not all(pair))
    for subject, figure in pairs:
        width = right.fit(figure)[1]
        if left.fit(subject)[1] + width + 8 * bool(subject and figure) <= row.width():
            break
    else:
        return
    left.write(painter, row, subject, ink, LEFT)
    if line.alert:
        pill = QRectF(row.right() - width - 4, row.top(), width + 7, row.height() - 1)
        box(painter, pill, line.alert, 3)
    right.write(painter, row, figure, _ink_on(line.alert) if line.alert else ink, RIGHT)
