"""What each crane is doing, above it. Short of room it says less, but never half a word."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from core.live.history import History
from core.live.moment import Moment
from cranegui.kit.drawing import spread
from cranegui.kit.language import tr
from cranegui.kit.theme import theme
from cranegui.views.bay.layout import BayLayout
from cranegui.views.wording import crane_activity


def _wordings(layout: BayLayout, history: History, moment: Moment, index: int) -> list[str]:
    """From long to short. They begin with what its bridge has no room for."""
    crane, name = moment.cranes[index], layout.scenario.cranes[index].id
    unnamed = "" if layout.bridge_lettering(name) else name
    capacity = "" if layout.capacities_fit else layout.capacities.get(name, "")
    doing = crane_activity(history, crane, moment.time_s)
    job = history.scenario.label(crane.state.job) if crane.state.job else ""
    brief = tr("Down") if crane.down else job
    choices = (unnamed, capacity, doing), (unnamed, doing), (unnamed, brief), (unnamed,), ()
    return [" · ".join(filter(None, parts)) for parts in choices]


def draw_tags(
    painter: QPainter, layout: BayLayout, history: History, moment: Moment, bridges: list[QRectF]
) -> None:
    t, font, pad = theme(), layout.normal, 14 * layout.unit
    places = enumerate(bridge.center().x() for bridge in bridges)
    wishes = {index: x for index, x in places if 0 <= x <= layout.width}
    wordings = {index: _wordings(layout, history, moment, index) for index in wishes}
    while True:
        widths = {index: font.fit(texts[0])[1] for index, texts in wordings.items()}
        rooms = [width and width + pad for width in widths.values()]
        centres = spread(list(wishes.values()), rooms, 0, layout.width)
        moved = {index: abs(x - wishes[index]) for index, x in zip(wishes, centres, strict=True)}
        # A tag that has been pushed off its crane would be read as another's.
        if all(
            not room or (moved[index] <= room / 2 + pad / 2 and x + room / 2 <= layout.width + 0.01)
            for index, x, room in zip(wishes, centres, rooms, strict=True)
        ):
            break
        pushed = [index for index in wishes if moved[index] > 0.01 and widths[index]]
        del wordings[max(pushed or wishes, key=widths.__getitem__)][0]
    for (index, width), x in zip(widths.items(), centres, strict=True):
        crane = moment.cranes[index]
        colour = t.trouble if crane.down else t.crane(index) if crane.state.phase else t.muted
        rect = QRectF(x - width / 2 - 1, layout.tag_y, width + 2, font.height)
        font.write(painter, rect, wordings[index][0], colour)
