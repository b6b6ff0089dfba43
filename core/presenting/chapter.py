"""A chapter of the guided tour: a stretch of a run, and what is said over it."""

from typing import NamedTuple

from core.live.branch import Branch
from core.live.history import History, run_of
from core.live.player import Player
from core.live.session import Session, Work
from core.presenting.summary import Summary
from core.text import Text, say


class Beat(NamedTuple):
    """One caption. Each has its own speed, so a lift is slow and a treatment is quickly over."""

    caption: Text
    until_s: float
    lasts_s: float  # on the wall clock
    follows: tuple[str, str] | None = None  # "job", "crane" or "station", and its id


class Chapter(NamedTuple):
    history: History
    from_s: float
    beats: tuple[Beat, ...]
    ghost: History | None = None
    shows_chart: bool = False
    summary: Summary = ()

    @property
    def until_s(self) -> float:
        return self.beats[-1].until_s

    def beat_at(self, time_s: float) -> int:
        return sum(beat.until_s <= time_s for beat in self.beats[:-1])

    def speed(self, beat: int) -> float:
        from_s = self.beats[beat - 1].until_s if beat else self.from_s
        return max(1.0, (self.beats[beat].until_s - from_s) / self.beats[beat].lasts_s)


def stage(player: Player, chapter: Chapter, pace: float = 1.0) -> None:
    """Set a player going on the very run that the captions were read from. `pace` shortens it."""
    branches = tuple(
        Branch(number, say("Original"), run_of(history))
        for number, history in enumerate((chapter.history, chapter.ghost), 1)
        if history is not None
    )
    player.open(Session(chapter.history.scenario, Work(branches, 1), chapter.from_s), play=True)
    player.overlay(None if chapter.ghost is None else 2)
    player.set_skips_idle(False)
    player.speed = pace * chapter.speed(0)
