"""What the user can point at in a painted view."""

from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF


class Thing(NamedTuple):
    """Something that can be pointed at. `kind` is "job", "crane" or "station"."""

    kind: str
    id: str


Spots = list[tuple[QRectF, Thing]]


def thing_at(spots: Spots, point: QPointF) -> Thing | None:
    """The thing drawn last at a point."""
    return next((thing for rect, thing in reversed(spots) if rect.contains(point)), None)
