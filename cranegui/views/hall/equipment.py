"""What each kind of unit is built of. Parts are listed from back to front."""

from collections.abc import Iterator
from typing import Final, NamedTuple

from cranegui.views.hall.floorplan import TURRET_RADIUS, TURRET_Z, UNIT_Y, WALL_Y, Site

Point = tuple[float, float, float]
Span = tuple[float, float]


class Block(NamedTuple):
    x: Span
    y: Span
    z: Span
    paint: str


class Round(NamedTuple):
    """An upright body, by its radius at each height."""

    x: float
    y: float
    profile: tuple[tuple[float, float], ...]
    paint: str
    top: str = ""


class Pipe(NamedTuple):
    points: tuple[Point, ...]
    width: float
    paint: str


Part = Block | Round | Pipe

#: The underside of a roof, bell or snorkel: just clear of a ladle on its car.
HEAD_Z: Final = 11.2
VESSEL_Z: Final = 20.0
TUNDISH_Y: Final = 2 * TURRET_RADIUS
_Y: Final = UNIT_Y


def _post(
    x: float, y: float, top: float, half: float = 0.6, paint: str = "frame", foot: float = 0
) -> Block:
    return Block((x - half, x + half), (y - half, y + half), (foot, top), paint)


def _rod(x: float, y: float, z: Span, radius: float, paint: str, top: str = "") -> Round:
    return Round(x, y, ((z[0], radius), (z[1], radius)), paint, top)


def _portal(site: Site, top: float) -> Iterator[Part]:
    left, right = site.lanes[0] - 5.4, site.lanes[-1] + 5.4
    yield from (_post(x, _Y + 5.5, top) for x in (left, right))
    yield Block((left - 0.6, right + 0.6), (_Y + 4.6, _Y + 6.4), (top, top + 1.4), "frame")


def _furnace_stand(site: Site, top: float) -> Iterator[Part]:
    half = max(8.6, site.lanes[-1] - site.x + 5.4)
    yield Block((site.x - half, site.x + half), (_Y + 6, _Y + 12), (0, top - 3), "concrete")
    for side in (-1, 1):
        x = site.x + side * half
        yield Block((x - 1.2, x + 1.2), (_Y - 2, _Y + 6), (0, top), "concrete")


def behind(site: Site) -> Iterator[Part]:
    """The parts that a ladle is always in front of."""
    x = site.x
    match site.shape:
        case "BOF":
            yield from _furnace_stand(site, VESSEL_Z + 1)
            yield Pipe(((x, WALL_Y, 41), (x, _Y + 5, 43), (x, _Y + 1, 39)), 4.6, "hood")
            yield Round(x, _Y + 1, ((33, 4.8), (34.4, 4.8), (38, 2.6), (40, 2.4)), "hood")
        case "EAF":
            yield Pipe(((x + 6, WALL_Y, 30), (x + 6, _Y + 6, 29), (x + 4, _Y + 3, 23)), 3, "duct")
            yield from _furnace_stand(site, 14)
            yield _post(x, _Y + 11, 34, 1.3, foot=11)
        case "LF":
            yield Block((x - 4.5, x + 4.5), (_Y + 9, _Y + 13), (0, 15), "housing")
            for lane in site.lanes:
                yield Pipe(
                    ((lane + 3, WALL_Y, 22), (lane + 3, _Y + 6, 20), (lane + 2.6, _Y + 2, 14)),
                    1.7,
                    "duct",
                )
                yield _post(lane, _Y + 7, 27, 0.9)
        case "RH":
            for lane in site.lanes:
                yield Pipe(
                    (
                        (lane + 2, WALL_Y, 27),
                        (lane + 2, _Y + 8, 33),
                        (lane, _Y, 32),
                        (lane, _Y, 29),
                    ),
                    2.4,
                    "duct",
                )
            yield from _portal(site, 22)
        case "VD":
            for lane in site.lanes:
                yield _rod(lane + 1, _Y + 10, (0, 24), 1.9, "duct")
                yield Block((lane - 4.7, lane + 4.7), (_Y + 4.4, _Y + 5.4), (0, HEAD_Z), "tank")
                yield from (
                    Block((at, at + 0.5), (_Y - 1, _Y + 4.4), (0, HEAD_Z), "tank")
                    for at in (lane - 4.7, lane + 4.2)
                )
        case "CAS":
            yield from _portal(site, 25)
        case "AR":
            yield from _portal(site, 19)
        case "car":
            yield Block(
                (site.lanes[0] - 5.4, site.lanes[-1] + 5.4), (_Y + 5, WALL_Y), (0, 13), "dark"
            )
            yield from (
                Block((at - 0.5, at + 0.5), (_Y - 1, _Y + 5), (0, 13), "housing")
                for at in (site.lanes[0] - 5.2, site.lanes[-1] + 5.2)
            )
        case "slag":
            for lane in site.lanes:
                yield _post(lane + 1, _Y + 5.6, 10.5, 1.1)  # the stand that tilts a ladle
                yield Block((lane - 3, lane + 4), (_Y + 4.2, _Y + 7), (0, 2.4), "frame")
                yield Round(
                    lane + 9.6, _Y, ((0, 2.2), (1.2, 3.2), (5, 4.6), (6.4, 4.9)), "pot", "slag"
                )
        case "CC":
            yield from _caster(site)


def _caster(site: Site) -> Iterator[Part]:
    x = site.x
    if not site.is_turret:  # with more than two places, its ladles stand on cars
        half, y = tundish(site)
        yield Block((x - half - 1, x + half + 1), (y - 1, y + 6), (0, 8.6), "concrete")
        yield Block((x - half, x + half), (y - 2.5, y + 2), (8.6, 11.6), "tundish")
        return
    yield Block((x - 10.5, x + 10.5), (TUNDISH_Y + 1, TUNDISH_Y + 13), (0, 7), "concrete")
    yield Block((x - 8, x + 3), (TUNDISH_Y + 9, TUNDISH_Y + 13), (7, 13), "housing")
    yield Block((x - 9, x + 9), (TUNDISH_Y - 2.5, TUNDISH_Y + 2), (8.6, 11.6), "tundish")


def tundish(site: Site) -> Span:
    """Half its length, and its y."""
    return (9, TUNDISH_Y) if site.is_turret else (site.width / 2 - 1, _Y + 7.5)


def strands(site: Site) -> list[tuple[Point, ...]]:
    """From the moulds, down the bow and out towards the viewer: under a turret, or beside cars."""
    if site.shape != "CC":
        return []
    half, back = tundish(site)
    bow = ((13, 8.6), (12.6, 6), (11, 3.6), (8.2, 2), (4, 1.4))
    path = (*((y + back - TUNDISH_Y, z) for y, z in bow), (-15.5, 1.4))
    return [tuple((site.x + side * (half - 3.2), y, z) for y, z in path) for side in (-1, 1)]


def pedestal(site: Site) -> Round:
    return Round(
        site.x,
        TURRET_RADIUS,
        ((0, 3), (2, 2.2), (TURRET_Z - 1.5, 2.2), (TURRET_Z + 2, 1.8)),
        "turret",
    )


def heads(site: Site) -> Iterator[Part]:
    """The parts that a ladle runs in under."""
    if site.shape == "car":
        yield Block(
            (site.lanes[0] - 6, site.lanes[-1] + 6), (_Y - 4.5, WALL_Y), (13, 14.6), "housing"
        )
    elif site.shape == "EAF":
        x, y = site.x, _Y + 2
        yield Round(x, y, ((12.5, 4), (14.5, 7), (16, 7)), "vessel")
        yield Round(x, y, tuple((z, 6.8) for z in (16, 17.2, 18.4, 19.6, 21)), "roof")
        yield Round(x, y, ((21, 7.3), (21.8, 7.3), (23.2, 3)), "duct", "refractory")
        yield Block((x + 2.2, x + 6), (y - 7, y - 6.4), (16, 19.6), "dark")  # the slag door
        yield Block((x + 2.7, x + 5.5), (y - 7.1, y - 7), (16.3, 18.8), "fire")
        yield from _electrodes(site.x, _Y + 2, 23, 1.25)
    for x in site.lanes:
        match site.shape:
            case "LF":
                yield Round(x, _Y, ((HEAD_Z, 4.5), (12.2, 4.5), (13.2, 4.5), (14, 3.4)), "roof")
                yield from _electrodes(x, _Y, 14, 1.1)
            case "RH":
                yield from (
                    _rod(x + side, _Y, (HEAD_Z, 16), 1.15, "refractory") for side in (-1.8, 1.8)
                )
                yield Round(
                    x, _Y, ((15.5, 3), (16.5, 3.9), (26, 3.9), (28.4, 2.8), (29.6, 1.3)), "tank"
                )
                yield from (
                    Pipe(((x - 3.9, _Y - 2, z), (x, _Y - 4, z), (x + 3.9, _Y - 2, z)), 0.5, "frame")
                    for z in (19, 24.5)
                )
            case "VD":
                yield Round(x, _Y, ((HEAD_Z, 4.8), (12.6, 4.8), (14.4, 3.7), (15.6, 1.6)), "tank")
                yield Pipe(((x, _Y, 15.4), (x, _Y, 20), (x + 1, _Y + 9, 21)), 2.2, "duct")
            case "CAS":
                yield Round(x, _Y, ((HEAD_Z, 2.9), (14.2, 2.9), (16.2, 1.0)), "refractory")
                yield _rod(x, _Y, (16, 29), 0.45, "graphite")
                yield Pipe(((x + 0.8, _Y, 16), (x + 2.6, _Y + 2, 20.5)), 0.9, "duct")
                yield Round(x + 2.6, _Y + 2, ((20, 0.5), (23, 2), (25.5, 2)), "roof", "dark")
            case "AR":
                yield _rod(x, _Y, (HEAD_Z, 22), 0.5, "graphite")
                yield Block((x - 1, x + 1), (_Y - 0.8, _Y + 5), (19, 20.4), "copper")


def _electrodes(x: float, y: float, foot: float, size: float) -> Iterator[Part]:
    for aside, back in ((0, 1.2), (-1.6, -0.7), (1.6, -0.7)):
        at, top = x + aside * size, foot + 8 * size
        yield Block(
            (at - 0.45, at + 0.45), (y + back, y + 7 * size), (top - 0.5, top + 0.7), "copper"
        )
        yield _rod(at, y + back, (foot, top + 3), 0.55 * size, "graphite")


#: A converter's vessel, about its trunnions.
VESSEL: Final = ((-8.6, 2.2), (-7.4, 4.6), (-4.6, 6.2), (3, 6.2), (8.6, 3.1))
