"""What a study comes to in a plant's own terms: breaks, minutes, tonnes and money."""

from statistics import fmean
from typing import Final, NamedTuple

from msgspec import Struct

from core.model.scenario import Scenario
from core.model.schedulers import DEFAULT_POLICY, SCHEDULER_NAMES, scheduler_name
from core.planning.planners import PLANNERS
from core.study.compare import Measures
from core.study.questions import BetterScheduler
from core.study.statistics import Estimate, mean_of
from core.study.study import Arm, Study
from core.study.sweep import PARAMETERS
from core.study.tables import (
    CASTING_HEADINGS,
    Sheet,
    arm_name,
    rail_notes,
    study_notes,
    study_sheet,
)
from core.text import Text, say

MOST_TONNES: Final = 1000
MOST_PRICE: Final = 1e9
_LEAST_MIN: Final = 0.05  # a smaller difference would be written as 0


class Prices(Struct, frozen=True):
    """The user's own figures. 0 is not given."""

    tonnes_per_min: float = 0.0  # of one caster
    per_tonne: float = 0.0
    currency: str = ""


class Difference(NamedTuple):
    """An arm less the one it is set against, day by day."""

    minutes: Estimate
    breaks: Estimate


def minutes_lost(run: Measures) -> float:
    """Of casting; or without casts, by the ladles."""
    return (run.plant.lost_s if run.plant else run.delay_s) / 60


def breaks(run: Measures) -> int:
    return run.plant.breaks if run.plant else 0


def crane_load(arm: Arm) -> float:
    """The share of its time that the busiest crane works."""
    return fmean(max(run.utilisation) for run in arm.runs)


def amount(value: float) -> str:
    """With no more digits than a study can bear."""
    digits = 0 if abs(value) >= 10 else 1 if abs(value) >= 0.95 else 2
    return f"{value:z,.{digits}f}".rstrip("0").rstrip(".") if digits else f"{value:,.0f}"


class Findings(Struct, frozen=True):
    """A finished study, with what is needed to put it into words."""

    scenario: Scenario
    study: Study
    prices: Prices = Prices()

    @property
    def title(self) -> Text:
        question = self.study.design.question
        return question.title if question else say("Study")

    @property
    def measure(self) -> Text:
        return say("Casting lost (min)") if self.scenario.casts else say("Ladle delay (min)")

    @property
    def period(self) -> Text:
        """One play of the scenario. Nothing is scaled up to 24 hours."""
        job, casts = self.scenario.job, self.scenario.casts
        spans = [(cast.start_s, sum(job[name].dwell_s for name in cast.jobs)) for cast in casts]
        spans = spans or [(it.planned_s, it.dwell_s) for it in job.values()] or [(0.0, 0.0)]
        hours = max(1, round((max(map(sum, spans)) - min(spans)[0]) / 3600))
        if casts:
            return say("per {hours}-hour day", hours=hours)
        return say("per {hours}-hour shift", hours=hours)

    def name(self, arm: Arm) -> Text:
        question = self.study.design.question
        if question is None:
            return arm_name(self.study, arm)
        if arm.value:
            return question.case(self.scenario)
        if isinstance(question, BetterScheduler):
            return say("With {name}", name=SCHEDULER_NAMES[arm.policy])
        return say("As it is")

    def difference(self, arm: Arm) -> Difference:
        pairs = list(zip(arm.runs, self.study.arms[arm.against].runs, strict=True))
        return Difference(
            mean_of([minutes_lost(a) - minutes_lost(b) for a, b in pairs]),
            mean_of([breaks(a) - breaks(b) for a, b in pairs]),
        )

    def answers(self) -> list[Text]:
        """A sentence for a question, or for each value of a sweep under one scheduler."""
        base = self.study.arms[self.study.baseline]
        return [
            self._answer(arm)
            for arm in self.study.arms
            if arm.against == self.study.baseline and arm.value != base.value
        ]

    def _answer(self, arm: Arm) -> Text:
        case, (lost, broken) = self.name(arm), self.difference(arm)
        base, question = self.study.arms[arm.against], self.study.design.question
        if isinstance(question, BetterScheduler):
            case = say("{case} instead of {usual}", case=case, usual=SCHEDULER_NAMES[base.policy])
        elif question is None:
            case = say(
                "{parameter} = {value} instead of {usual} ({name})",
                parameter=PARAMETERS[self.study.design.parameter or ""].name,
                value=arm.value or 0.0,
                usual=base.value or 0.0,
                name=scheduler_name(arm.policy, arm.strategy),
            )
        if lost.low is None or lost.high is None:
            return say("{case}: one run cannot tell; play more.", case=case)
        if not _clear(lost, _LEAST_MIN):
            span = say("no difference that these runs can show")
            if _clear(broken):
                span = say(
                    "{breaks} {period}, but no clear change in minutes lost",
                    breaks=_breaks(broken),
                    period=self.period,
                )
            if lost.high - lost.low < _LEAST_MIN:
                return say("{case}: {finding}.", case=case, finding=span)
            return say(
                "{case}: {finding} (anything from {low} min saved to {high} min lost {period}).",
                case=case,
                finding=span,
                low=amount(max(0.0, -lost.low)),
                high=amount(max(0.0, lost.high)),
                period=self.period,
            )
        low, high = (amount(end) for end in sorted((abs(lost.low), abs(lost.high))))
        sure = say("very likely {low} to {high} min", low=low, high=high)
        if low == high:
            sure = say("much the same in every run")
        size = amount(abs(lost.value))
        if not self.scenario.casts:
            return say(
                "{case}: {delay} {period} ({sure}), and the busiest crane works {load} % of the "
                "time, against {usual} %.",
                case=case,
                delay=say("{count} min less ladle delay", count=size)
                if lost.value < 0
                else say("{count} min more ladle delay", count=size),
                period=self.period,
                sure=sure,
                load=round(100 * crane_load(arm)),
                usual=round(100 * crane_load(base)),
            )
        finding = say(
            "{lost} {period} ({sure}) and {breaks}",
            lost=say("{count} min less casting lost", count=size)
            if lost.value < 0
            else say("{count} min more casting lost", count=size),
            period=self.period,
            sure=sure,
            breaks=_breaks(broken),
        )
        return say("{case}: {finding}.", case=case, finding=self._priced(finding, -lost.value))

    def _priced(self, finding: Text, saved_min: float) -> Text:
        if not (tonnes := abs(saved_min) * self.prices.tonnes_per_min):
            return finding
        worth = say("{tonnes} t of steel", tonnes=amount(tonnes))
        if self.prices.per_tonne:
            money = amount(float(f"{tonnes * self.prices.per_tonne:.3g}"))
            money = f"{money} {self.prices.currency}".strip()
            worth = say("{steel}, or {money}", steel=worth, money=money)
        if saved_min > 0:
            return say("{finding}, which gains about {worth}", finding=finding, worth=worth)
        return say("{finding}, which costs about {worth}", finding=finding, worth=worth)

    def notes(self) -> list[Text]:
        design = self.study.design
        notes = [
            say(
                "Each case played the scenario {runs} times, with the same random trouble "
                "({rate} an hour). Figures are averages for one play, not scaled to 24 hours.",
                runs=design.runs,
                rate=design.per_hour,
            )
        ]
        if design.question is None:
            return notes + rail_notes(self.study)
        if not isinstance(design.question, BetterScheduler):
            name = scheduler_name(*design.schedulers[0])
            notes.append(say("Both sides use the same scheduler: {name}.", name=name))
            if self.scenario.casts and PLANNERS[design.schedulers[0].policy].reason:
                # On the melt-shop day, a crane away costs `nearest` hours and `heuristic` nothing.
                text = say(
                    "Better dispatching alone may remove much of any loss. Before you decide, ask "
                    "again with {name} as the scheduler today.",
                    name=SCHEDULER_NAMES[DEFAULT_POLICY],
                )
                notes.append(text)
        return notes + design.question.notes(self.scenario)

    def method(self) -> Text:
        """Statistics' own terms, for a tooltip or the small print."""
        return say(
            "“Very likely” is the 95 % confidence interval (Student's t) of the mean of {runs} "
            "paired differences, with seed {seed}. A difference is stated only if that interval "
            "excludes zero.",
            runs=self.study.design.runs,
            seed=str(self.study.design.seed),
        )

    def verdicts(self) -> Sheet:
        """Each case against its baseline: with casts by breaks and minutes, else by the total."""
        if not self.scenario.casts:
            return study_sheet(self.study)
        rows: list[list[Text | str]] = []
        for place, arm in enumerate(self.study.arms):
            compared: list[Text | str] = ["", "", say("baseline")]
            if place != arm.against:
                lost, broken = self.difference(arm)
                ends = (_signed(end) for end in (lost.low, lost.high) if end is not None)
                compared = [_signed(lost.value), " … ".join(ends), _verdict(lost, broken)]
            means = (amount(fmean(map(of, arm.runs))) for of in (breaks, minutes_lost))
            rows.append([self.name(arm), *means, *compared])
        return Sheet(CASTING_HEADINGS, rows, 1)

    def verdict_notes(self) -> list[Text]:
        return self.notes() if self.scenario.casts else study_notes(self.study)

    def sheet(self) -> Sheet:
        """The averages of each case."""
        casts = bool(self.scenario.casts)
        rows: list[list[Text | str]] = [
            [
                self.name(arm),
                amount(fmean(map(minutes_lost, arm.runs))),
                *[amount(fmean(map(breaks, arm.runs)))] * casts,
                f"{100 * crane_load(arm):.0f} %",
            ]
            for arm in self.study.arms
        ]
        titles = [say("Case"), self.measure, *[say("Breaks")] * casts, say("Busiest crane's load")]
        return Sheet(titles, rows, 1)


def _clear(change: Estimate, least: float = 0.0) -> bool:
    if change.low is None or change.high is None or abs(change.value) < least:
        return False
    return change.low > 0 or change.high < 0


def _signed(value: float) -> str:
    return "+" * (value >= 0.005) + amount(value)


def _verdict(lost: Estimate, broken: Estimate) -> Text:
    if _clear(broken):
        return _breaks(broken)
    if _clear(lost, _LEAST_MIN):
        return say("better") if lost.value < 0 else say("worse")
    return say("no clear difference")


def _breaks(change: Estimate) -> Text:
    if not _clear(change):
        return say("no clear change in breaks")
    count = amount(abs(change.value))
    if count == "1":
        return say("one break fewer") if change.value < 0 else say("one break more")
    if change.value < 0:
        return say("{count} fewer breaks", count=count)
    return say("{count} more breaks", count=count)
