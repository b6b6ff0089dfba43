"""The bundled scenarios, and which of them a start with no file plays."""

from pathlib import Path
from typing import Final

from core.live.session import Session
from core.opening import open_session
from cranegui.kit import settings
from cranegui.kit.bundled import DEFAULT_SCENARIO
from cranegui.kit.language import tr

MELT_SHOP: Final = DEFAULT_SCENARIO.with_stem("melt-shop")
#: How long its last caster has been pouring when a shop opens.
_UNDER_WAY_S: Final = 600.0


def examples() -> dict[str, Path]:
    names = {
        "melt-shop": tr("A melt shop: three casters, 21 heats"),
        "reference": tr("Reference shift: two cranes, 30 moves"),
        "swapped": tr("The paper's experiment: jobs 2 and 3 swapped"),
        "workload": tr("The paper's experiment: 50 min on crane 1"),
        "three-cranes": tr("A bay with three cranes"),
        "disturbed": tr("A shift full of trouble"),
    }
    return {title: MELT_SHOP.with_stem(name) for name, title in names.items()}


def note_example(path: Path) -> None:
    if path in examples().values():
        settings.remember("example", path.stem)


def last_example() -> Path:
    """The melt shop, until the user chooses another."""
    name = settings.recall("example", "")
    return next((path for path in examples().values() if path.stem == name), MELT_SHOP)


def opening_session() -> Session:
    """A shop's first hour or two are quiet, so it opens with all its casters at work."""
    session = open_session(last_example())
    scenario, first_s = session.scenario, dict[str, float]()
    for cast in sorted(scenario.casts, key=lambda cast: cast.start_s):
        first_s.setdefault(scenario.job[cast.jobs[0]].destination, cast.start_s)
    if first_s:
        session.time_s = max(first_s.values()) + _UNDER_WAY_S
    return session
