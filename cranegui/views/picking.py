"""What the user can point at in a painted view."""

from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF


class Entity(NamedTuple):
    """A part of the shift that can be pointed at. `kind` is "job", "crane" or "station"."""

    kind: str
    id: str


Spots = list[tuple[QRectF, Entity]]


def entity_at(spots: Spots, point: QPointF) -> Entity | None:
    """The entity drawn last at a point."""
    return next((entity for rect, entity in reversed(spots) if rect.contains(point)), None)
