"""Names on a printed time–position chart, which stand clear of the paths or are left out."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QPainter

from core.live.history import History
from core.simulation.states import Stage
from cranegui.kit.drawing import Lettering
from cranegui.kit.theme import theme, tint
from cranegui.views.charts.time_chart import TimeChart


def crosses(line: QLineF, rect: QRectF) -> bool:
    corners = rect.topLeft(), rect.topRight(), rect.bottomRight(), rect.bottomLeft(), rect.topLeft()
    return rect.contains(line.p1()) or any(
        line.intersects(QLineF(*side))[0] is QLineF.IntersectionType.BoundedIntersection
        for side in pairwise(corners)
    )


def draw_clear_labels(
    chart: TimeChart,
    painter: QPainter,
    history: History,
    thick: Sequence[QLineF],
    thin: Sequence[QLineF],
) -> list[QRectF]:
    """Name each full ladle beside its lift or lowering. Returns where the names stand."""
    scenario, lettering = history.scenario, Lettering(9.5, bold=True)
    room = chart.area.adjusted(0, 0, -chart.names_px, 0)
    taken: list[QRectF] = []
    spans = [
        [(min(line.x1(), line.x2()), max(line.x1(), line.x2()), line) for line in lines]
        for lines in (thick, thin)
    ]

    def hits(rect: QRectF, kind: int, clearance: float) -> int:
        rect = rect.adjusted(-clearance, -clearance, clearance, clearance)
        left, right = rect.left(), rect.right()
        return sum(a <= right and left <= b and crosses(line, rect) for a, b, line in spans[kind])

    for name, states in history.trace.jobs.items():
        if not states or (job := states[-1]).stage is not Stage.DELIVERED:
            continue
        lift_s, lowered_s = job.lift_s or 0.0, job.lowered_s or 0.0
        if scenario.job[name].empty or lowered_s < chart.from_s or lift_s > chart.until_s:
            continue
        text, width = lettering.fit(scenario.label(name), 110)
        ends = [
            (chart.px(time_s), chart.py(scenario.station[station].x_m))
            for time_s, station in ((lift_s, job.origin), (lowered_s, job.destination))
        ]
        free = [
            rect
            for rect in _places(ends, width + 2, 10)
            if room.contains(rect)
            and not any(rect.adjusted(-2, 0, 2, 0).intersects(other) for other in taken)
            and not hits(rect, 0, 2)
        ]
        if free:
            taken.append(rect := min(free, key=lambda rect: hits(rect, 1, 0)))
            painter.fillRect(rect, tint(theme().surface, 0.7))
            colour = theme().crane(job.crane or 0)
            lettering.write(painter, rect.adjusted(-1, -2, 1, 2), text, colour)
    return taken


def _places(ends: list[tuple[float, float]], width: float, height: float) -> Iterator[QRectF]:
    """Around the start of a lift, then around the end of a lowering."""
    for (x, y), beside in zip(ends, (-width - 5, 5), strict=True):
        for left in (x - width / 2, x + beside):
            for top in (y - height - 3.5, y + 3.5):
                yield QRectF(left, top, width, height)
        yield QRectF(x + beside, y - height / 2, width, height)
