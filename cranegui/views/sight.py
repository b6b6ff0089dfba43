"""One way of looking at the bay, with its camera."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtGui import QPainter

from core.live.history import History
from core.live.moment import Moment
from cranegui.views.picking import Entity, Spots

Scene = tuple[History, Moment]
#: A place on the rail, a word for it, and whether it stands on a pole.
Flag = tuple[float, str, bool]


class Marks(NamedTuple):
    """What a window adds to the scene."""

    ghost: Scene | None = None
    selected: str | None = None
    flags: Sequence[Flag] = ()
    hurried: bool = False  # figures that nobody could read at this pace may lag by a few frames


class Sight(ABC):
    #: What the camera keeps in the middle, if this sight has such a camera.
    followed: Entity | None = None
    #: The camera is on its way, and wants another frame.
    is_moving = False

    @abstractmethod
    def paint(
        self,
        painter: QPainter,
        width: int,
        height: int,
        scene: Scene,
        raster: bool = False,
        marks: Marks = Marks(),  # noqa: B008
    ) -> Spots:
        """Fill a rectangle at the painter's origin. With `raster`, still parts are cached."""

    @abstractmethod
    def zoom(self, x: float, steps: float) -> None:
        """About a point of the last picture."""

    @abstractmethod
    def pan(self, pixels: float) -> None: ...

    @abstractmethod
    def follow(self, entity: Entity | None) -> None:
        """With None, show the whole bay."""
