"""What an engineer asks of a bay: each question is one change, to be set against the bay today."""

from collections import Counter
from contextlib import suppress
from math import inf
from typing import ClassVar, Final, get_args

from msgspec import Struct
from msgspec.structs import replace

from core.errors import InputError, choices, shown
from core.model.events import CraneDown
from core.model.scenario import MAX_CRANES, MAX_PLACES, Scenario
from core.model.schedulers import BEST_POLICY, SCHEDULER_NAMES
from core.study.fleet import parked_with, with_crane, without_cranes
from core.text import Text, say

MOST_CAPACITY_T: Final = 10_000
MOST_PERCENT: Final = 500
MOST_AWAY_H: Final = 1000


class _Question(Struct, frozen=True, tag_field="kind"):
    title: ClassVar[Text]

    def applied(self, scenario: Scenario) -> Scenario:
        """Raises an InputError if the change cannot be made."""
        return scenario

    def notes(self, scenario: Scenario) -> list[Text]:
        """What the answer takes for granted."""
        return []


class AnotherCrane(_Question, frozen=True, tag="crane"):
    capacity_t: float  # 0 for no limit
    position: int  # on the rail, from 1 on the left
    title: ClassVar[Text] = say("Would another crane pay?")

    @classmethod
    def usual(cls, scenario: Scenario) -> "AnotherCrane":
        """A twin of the strongest, on its right."""
        strength, place = max((c.capacity_t or inf, k) for k, c in enumerate(scenario.cranes))
        return cls(0.0 if strength == inf else strength, place + 2)

    def case(self, scenario: Scenario) -> Text:
        where = positions(scenario)[self.position - 1]
        if not self.capacity_t:
            return say("With another crane {where}", where=where)
        return say("With another {load} t crane {where}", load=self.capacity_t, where=where)

    def applied(self, scenario: Scenario) -> Scenario:
        count = len(scenario.cranes)
        if count >= MAX_CRANES:
            raise InputError(say("A bay has room for at most {most} cranes.", most=MAX_CRANES))
        if not 1 <= self.position <= count + 1:
            text = say("Give the new crane a position from 1 to {most}.", most=count + 1)
            raise InputError(text)
        return with_crane(scenario, self.position - 1, self.capacity_t or None)

    def notes(self, scenario: Scenario) -> list[Text]:
        notes = [say("Breakdowns strike the same cranes on both sides, and so never the new one.")]
        if (rail_m := self.applied(scenario).bay.rail_m) != scenario.bay.rail_m:
            text = say(
                "The rail must then run from {low} to {high} m to keep all in reach.",
                low=rail_m[0],
                high=rail_m[1],
            )
            notes.append(text)
        return notes


class Faster(_Question, frozen=True, tag="faster"):
    travel_percent: float = 20.0
    hoist_percent: float = 20.0
    title: ClassVar[Text] = say("Would faster cranes or hoists pay?")

    @classmethod
    def usual(cls, scenario: Scenario) -> "Faster":
        return cls()

    def case(self, scenario: Scenario) -> Text:
        travel, hoist = self.travel_percent, self.hoist_percent
        if not hoist:
            return say("With travel {travel} % faster", travel=travel)
        if not travel:
            return say("With hoists {hoist} % faster", hoist=hoist)
        return say("With travel {travel} % and hoists {hoist} % faster", travel=travel, hoist=hoist)

    def applied(self, scenario: Scenario) -> Scenario:
        bay, pace = scenario.bay, 1 + self.hoist_percent / 100
        bay = replace(
            bay,
            speed_mps=bay.speed_mps * (1 + self.travel_percent / 100),
            lift_s=bay.lift_s / pace,
            lower_s=bay.lower_s / pace,
        )
        stations = tuple(
            replace(s, lift_s=s.lift_s and s.lift_s / pace, lower_s=s.lower_s and s.lower_s / pace)
            for s in scenario.stations
        )
        return replace(scenario, bay=bay, stations=stations)


class AnotherPlace(_Question, frozen=True, tag="place"):
    station: str
    title: ClassVar[Text] = say("Would another place at a station help?")

    @classmethod
    def usual(cls, scenario: Scenario) -> "AnotherPlace":
        """At the station whose places are taken the longest."""
        taken_s = Counter[str]()
        for job in scenario.jobs:
            taken_s[job.destination] += round(job.dwell_s)
        return cls(max(scenario.stations, key=lambda s: taken_s[s.id] / s.places).id)

    def case(self, scenario: Scenario) -> Text:
        return say("With another place at {station}", station=self.station)

    def applied(self, scenario: Scenario) -> Scenario:
        _require(self.station, list(scenario.station))
        if scenario.station[self.station].places >= MAX_PLACES:
            raise InputError(say("A station has at most {most} places.", most=MAX_PLACES))
        stations = (replace(s, places=s.places + (s.id == self.station)) for s in scenario.stations)
        return replace(scenario, stations=tuple(stations))

    def notes(self, scenario: Scenario) -> list[Text]:
        return [say("The station holds one more ladle, and still treats one at a time.")]


class Maintenance(_Question, frozen=True, tag="maintenance"):
    crane: str
    for_h: float = 0.0  # 0 for throughout
    from_h: float = 0.0
    title: ClassVar[Text] = say("What if a crane is away for maintenance?")

    @classmethod
    def usual(cls, scenario: Scenario) -> "Maintenance":
        """The first from the right that can be spared."""
        for crane in reversed(scenario.cranes):
            with suppress(InputError):
                parked_with(scenario, crane.id)
                return cls(crane.id)
        return cls(scenario.cranes[-1].id)

    def case(self, scenario: Scenario) -> Text:
        if self.for_h:
            return say(
                "With crane {crane} stopped for {hours} h from hour {start}",
                crane=self.crane,
                hours=self.for_h,
                start=self.from_h,
            )
        return say("With crane {crane} away", crane=self.crane)

    def applied(self, scenario: Scenario) -> Scenario:
        _require(self.crane, [crane.id for crane in scenario.cranes])
        if self.for_h:
            last_s = max((job.planned_s for job in scenario.jobs), default=0.0)
            if self.from_h * 3600 > last_s:
                text = say(
                    "The stop begins after the last planned move. Begin it by hour {hour}.",
                    hour=last_s // 360 / 10,
                )
                raise InputError(text)
            stop = CraneDown(self.from_h * 3600, self.crane, self.for_h * 3600)
            return scenario.with_events(stop)
        if self.from_h:
            raise InputError(say("Say for how many hours the crane is away, or begin at hour 0."))
        return without_cranes(scenario, {self.crane, *parked_with(scenario, self.crane)})

    def notes(self, scenario: Scenario) -> list[Text]:
        if self.for_h:
            text = say(
                "The crane stops where it stands, even with a ladle, and no other can pass it. "
                "Parking it first may lose much less."
            )
            return [text]
        notes = [say("The crane is parked throughout at the end of its rail, out of the way.")]
        if others := parked_with(scenario, self.crane):
            text = say(
                "Cranes cannot pass, so these stand idle behind it: {names}.",
                names=", ".join(others),
            )
            notes.append(text)
        return notes


class BetterScheduler(_Question, frozen=True, tag="scheduler"):
    policy: str = BEST_POLICY
    title: ClassVar[Text] = say("Would a better scheduler pay?")

    @classmethod
    def usual(cls, scenario: Scenario) -> "BetterScheduler":
        return cls()

    def case(self, scenario: Scenario) -> Text:
        return say("With {name}", name=SCHEDULER_NAMES[self.policy])


Question = AnotherCrane | Faster | AnotherPlace | Maintenance | BetterScheduler
QUESTIONS: Final[dict[str, type[Question]]] = {
    kind.__struct_config__.tag: kind for kind in get_args(Question)
}


def positions(scenario: Scenario) -> list[Text]:
    """Where a new crane can stand, from the left."""
    names = [crane.id for crane in scenario.cranes]
    return [
        say("left of crane {crane}", crane=names[0]),
        *(say("right of crane {crane}", crane=name) for name in names),
    ]


def _require(name: str, valid: list[str]) -> None:
    if name not in valid:
        remedy = choices(name, valid)
        raise InputError(say("{word} is unknown. {remedy}", word=shown(name), remedy=remedy))
