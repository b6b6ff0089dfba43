"""The hall or the side view, as the user has chosen."""

from typing import Final

from cranegui.kit import settings
from cranegui.views.bay.sight import SideSight
from cranegui.views.hall.sight import HallSight
from cranegui.views.sight import Sight

VIEWS: Final = ("hall", "side")


def chosen_view() -> str:
    return view if (view := settings.recall("view", "")) in VIEWS else VIEWS[0]


def new_sight(view: str) -> Sight:
    return HallSight() if view == "hall" else SideSight()
