"""The chapters of the guided tour, each a stretch of the reference shift on the live engine."""

from typing import Final, NamedTuple

from core.live.player import Player
from core.live.session import Session
from core.model.events import CraneDown, Event, SetWorkload, SwapPlanned
from core.model.scenario import Scenario
from core.text import Text, say


class Chapter(NamedTuple):
    title: Text
    caption: Text
    from_s: float
    until_s: float
    lasts_s: float  # on the wall clock
    event: Event | None = None  # shown against the ghost of the run without it


CHAPTERS: Final = (
    Chapter(
        say("The bay"),
        say(
            "Two cranes share one rail. They take ladles of steel from the converters to the "
            "refining stations, and can never pass each other."
        ),
        from_s=8600,
        until_s=9500,
        lasts_s=30,
    ),
    Chapter(
        say("Giving way"),
        say(
            "Crane 2 must go where crane 1 is working. It stops short and waits with its ladle, "
            "instead of going on and backing out."
        ),
        from_s=25_780,
        until_s=26_680,
        lasts_s=30,
    ),
    Chapter(
        say("Rolling rescheduling"),
        say(
            "At every call, all the jobs in view are planned again. The dashed lines ahead of "
            "the now-line are that plan."
        ),
        from_s=29_200,
        until_s=31_000,
        lasts_s=30,
    ),
    Chapter(
        say("Swapping jobs 2 and 3"),
        say(
            "Their planned times are exchanged, so job 3 is now the one behind plan and goes "
            "first. The ghosts show the shift without the swap."
        ),
        from_s=1500,
        until_s=3000,
        lasts_s=32,
        event=SwapPlanned(1500, ("2", "3")),
    ),
    Chapter(
        say("Initial workload"),
        say(
            "Crane 1 begins with 50 minutes of work behind it. To even that out, the scheduler "
            "gives crane 2 the jobs that it can take."
        ),
        from_s=4200,
        until_s=13_200,
        lasts_s=30,
        event=SetWorkload(0, "1", 3000),
    ),
    Chapter(
        say("A breakdown"),
        say(
            "Crane 1 fails on its way to job 5. The plan is made again at once, and crane 2 takes "
            "the job over in time."
        ),
        from_s=4950,
        until_s=6150,
        lasts_s=30,
        event=CraneDown(5113, "1", 900),
    ),
)


def stage(player: Player, reference: Scenario, chapter: Chapter, pace: float = 1.0) -> None:
    """Set a player going on a chapter. `pace` shortens it."""
    player.open(Session.begin(reference), play=True)
    if chapter.event is not None:
        player.session.branch.seen_s = chapter.until_s  # so that the event starts a branch
        player.session.add(chapter.event)
        player.overlay(player.session.work.branches[0].id)
    player.seek(chapter.from_s)
    player.set_skips_idle(False)
    player.speed = pace * (chapter.until_s - chapter.from_s) / chapter.lasts_s
