"""Who is at work. Each running copy renews a file of its own; no two clocks are compared."""

import time
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime, timedelta
from typing import Annotated, Final, NamedTuple

from msgspec import Meta

from core.classroom.local import recall
from core.classroom.share import LEFT_OVER_S, WORKING, Share
from core.errors import InputError
from core.files.stamped import Stamped
from core.training.entries import new_uid
from core.training.people import Person

#: Report at least this often while a lesson is under way.
BEAT_S: Final = 30.0
#: After this long without a report, a computer is taken to be off.
SILENT_S: Final = 120.0


class Working(NamedTuple):
    person: Person
    title: str
    since: datetime  # by the reader's clock


class _Beat(Stamped, frozen=True, tag="cranegui working"):
    person: Person
    title: str
    for_s: Annotated[float, Meta(ge=0, le=1e9)]


class _Heard(NamedTuple):
    beat: _Beat
    written_s: float  # both by the reader's own stopwatch
    seen_s: float


class Presence:
    def __init__(self, share: Share, clock: Callable[[], float] = time.monotonic) -> None:
        self._share, self._clock, self._name = share, clock, f"{new_uid()}.json"
        self._doing: tuple[Person, str] | None = None
        self._began_s = 0.0
        self._heard: dict[str, _Heard] = {}

    def report(self, person: Person, title: str | None) -> None:
        if title is None:
            self._doing = None
            self._share.remove(WORKING, self._name)
            return
        if self._doing != (person, title):
            self._doing, self._began_s = (person, title), self._clock()
        self._share.put(WORKING, self._name, _Beat(person, title, self._clock() - self._began_s))

    def working(self) -> list[Working]:
        beats, now_s = self._beats(), self._clock()
        ages = self._ages([name for name in beats if name not in self._heard])
        self._heard = {name: self._heard[name] for name in beats if name in self._heard}
        for name, beat in beats.items():
            if name in ages or beat != self._heard[name].beat:
                self._heard[name] = _Heard(beat, now_s - ages.get(name, 0.0), now_s)
        now, latest = datetime.now().replace(microsecond=0), {}
        for name, heard in sorted(self._heard.items(), key=lambda item: item[1].written_s):
            beat, age_s = heard.beat, now_s - heard.written_s
            if age_s < SILENT_S:
                since = now - timedelta(seconds=round(beat.for_s + age_s))
                latest[beat.person.key] = Working(beat.person, beat.title, since)
            elif age_s > LEFT_OVER_S and now_s - heard.seen_s > SILENT_S:
                with suppress(InputError):
                    self._share.remove(WORKING, name)
        return sorted(latest.values(), key=lambda row: row.person.label)

    def forget(self, person: Person) -> None:
        for name, beat in self._beats().items():
            if beat.person.key == person.key:
                self._share.remove(WORKING, name)

    def _beats(self) -> dict[str, _Beat]:
        folder = self._share.path / WORKING
        found = {name: recall(folder / name, _Beat) for name in self._share.names(WORKING)}
        return {name: beat for name, beat in found.items() if beat is not None}

    def _ages(self, names: list[str]) -> dict[str, float]:
        """Of files seen for the first time, by the drive's clock, which a new file shows.

        A drive that keeps each writer's own time misleads only until that file is next renewed.
        """
        folder, now_s = self._share.path / WORKING, time.time()
        ages = dict.fromkeys(names, SILENT_S)
        if names:
            with suppress(OSError):
                (probe := folder / f".{self._name}").write_bytes(b"")
                now_s = probe.stat().st_mtime
                probe.unlink()
        for name in names:
            with suppress(OSError):
                ages[name] = abs(now_s - (folder / name).stat().st_mtime)
        return ages
