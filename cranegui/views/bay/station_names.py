"""Where the stations' names go under the floor. None is shortened, and none covers another."""

from collections.abc import Mapping
from typing import NamedTuple

from PySide6.QtCore import QRectF

from cranegui.kit.drawing import Lettering, spread


class StationNames(NamedTuple):
    boxes: dict[str, QRectF]  # measured down from the top of their band
    lettering: Lettering
    roomy: bool = False  # one row, with a line for the status under each
    upright: bool = False


def arrange_names(
    seats: Mapping[str, float], fonts: tuple[Lettering, ...], width: float, most_height: float
) -> StationNames:
    """One row, two rows, or upright. Only if none of those holds all do some wait for a zoom."""
    for font in fonts[:-1]:
        if (boxes := _rows(seats, font, width, 1)) is not None:
            return StationNames(_widened(boxes, width, 3 * font.height), font, roomy=True)
    for font in fonts[1:]:
        if (boxes := _rows(seats, font, width, 2)) is not None:
            return StationNames(boxes, font)
    font = fonts[-1]
    return max(
        StationNames(_upright(seats, font, width, most_height), font, upright=True),
        StationNames(_stacked(seats, font, width, most_height), font),
        key=lambda names: len(names.boxes),
    )


def _rows(
    seats: Mapping[str, float], font: Lettering, width: float, count: int
) -> dict[str, QRectF] | None:
    """None unless every name is still plainly under its own station."""
    boxes = {}
    for row in range(count):
        names = list(seats)[row::count]
        widths = [font.fit(name)[1] + 8 for name in names]
        centres = spread([seats[name] for name in names], widths, 0, width)
        for name, x, room in zip(names, centres, widths, strict=True):
            if x + room / 2 > width + 0.01 or abs(x - seats[name]) > room / 3:
                return None
            boxes[name] = QRectF(x - room / 2, row * font.height, room, font.height)
    return boxes


def _widened(boxes: dict[str, QRectF], width: float, most: float) -> dict[str, QRectF]:
    """Each takes half of the room left on its tighter side, for its status line."""
    row, wider = list(boxes.values()), {}
    for place, (name, box) in enumerate(boxes.items()):
        left = (box.left() - row[place - 1].right()) / 2 if place else box.left()
        last = place == len(row) - 1
        right = width - box.right() if last else (row[place + 1].left() - box.right()) / 2
        spare = min(left, right, most)
        wider[name] = box.adjusted(-spare, 0, spare, 0)
    return wider


def _upright(
    seats: Mapping[str, float], font: Lettering, width: float, most_height: float
) -> dict[str, QRectF]:
    pitch = max(font.font.pixelSize(), min(font.height - 1, width / max(1, len(seats))))
    boxes, end = {}, 0.0
    centres = list(seats.values())
    if pitch * len(seats) <= width + 0.01:
        centres = spread(centres, [pitch] * len(seats), 0, width)
    for name, x in zip(seats, centres, strict=True):
        box = QRectF(x - pitch / 2, 0, pitch, font.fit(name)[1] + 2)
        if end - 0.01 <= box.left() <= width - pitch + 0.01 and box.height() <= most_height:
            boxes[name], end = box, box.right()
    return boxes


def _stacked(
    seats: Mapping[str, float], font: Lettering, width: float, most_height: float
) -> dict[str, QRectF]:
    ends, boxes = [0.0] * int(most_height / font.height), {}
    for name, x in seats.items():
        room = font.fit(name)[1] + 8
        left = min(max(0.0, x - room / 2), width - room)
        row = next((row for row, end in enumerate(ends) if end <= left), None)
        if row is not None:
            boxes[name], ends[row] = QRectF(left, row * font.height, room, font.height), left + room
    return boxes
