"""What the user can point at in a painted view."""

from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF

from core.model.scenario import Scenario


class Entity(NamedTuple):
    """A part of the shift that can be pointed at. `kind` is "job", "crane" or "station"."""

    kind: str
    id: str


Spots = list[tuple[QRectF, Entity]]


def is_chosen(scenario: Scenario, job: str | None, selected: str | None) -> bool:
    """Whether a job is the selected one, or another move of its heat."""
    if job is None or selected is None:
        return False
    heat = scenario.heat_of.get(selected)
    return job == selected or (heat is not None and heat == scenario.heat_of.get(job))


def entity_at(spots: Spots, point: QPointF) -> Entity | None:
    """The entity drawn last at a point."""
    return next((entity for rect, entity in reversed(spots) if rect.contains(point)), None)
