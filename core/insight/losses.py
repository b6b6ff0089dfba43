"""What a finished shift lost, by cause: casting time where there are casts, else ladle delay."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Final, NamedTuple

from core.insight.causes import CAUSES, delay_by_cause
from core.insight.lateness import reasons_late
from core.live.casters import pour_of
from core.live.history import History
from core.live.setbacks import NOTICEABLE_LOSS_S, in_minutes
from core.simulation.forecast import Pour
from core.simulation.score import Score
from core.simulation.states import JobState, Stage
from core.simulation.trace import between
from core.text import Text, literal, say

#: The causes of lost casting, each under the words that mark its reasons for a late heat.
CASTING_CAUSES: Final[dict[tuple[str, ...], Text]] = {
    ("on purpose",): say("Held back to save the cast"),
    ("tapped", "tapping"): say("Late tapping"),
    ("by a delay", "released"): say("Ladle held by a delay"),
    ("waiting for a crane",): say("Waiting for a crane"),
    ("giving way",): say("Giving way to another crane"),
    ("breakdown",): say("Crane broken down"),
    ("outage",): say("Station out of service"),
    ("queueing",): say("Queueing for treatment"),
    ("a place at",): say("Station full"),
    ("turret",): say("Turret full"),
    ("heat ahead",): say("Waiting for the heat ahead"),
    ("pouring order",): say("Pouring order changed"),
    ("planned",): say("Plan too tight"),
}
_UNEXPLAINED: Final = say("No single cause")


class Share(NamedTuple):
    """The part of one ladle's loss that one cause has in one place."""

    cause: Text
    place: Text
    ladle: str
    lost_s: float


class Loss(NamedTuple):
    """Places and ladles come with their seconds, the largest first."""

    cause: Text
    lost_s: float
    places: list[tuple[Text, float]]
    ladles: list[tuple[str, float]]


def pours_made(history: History) -> list[Pour]:
    """In the order in which they were needed."""
    jobs = history.trace.jobs
    made = (pour_of(history, name, jobs[name][-1]) for name in history.scenario.turns if jobs[name])
    return sorted((pour for pour in made if pour), key=lambda pour: pour.needed_s)


def losses(history: History) -> list[Loss]:
    """The largest first. They add up to the casting lost, or without casts to the ladles' delay."""
    if history.scenario.casts:
        return by_cause(share for pour in pours_made(history) for share in shares(history, pour))
    return by_cause(_delays(history))


def shares(history: History, pour: Pour) -> list[Share]:
    """A pour's loss, a break's restart included, in proportion to what made its ladle late."""
    if pour.lost_s <= 0:
        return []
    scenario = history.scenario
    heat, caster = scenario.label(pour.job), history.trace.jobs[pour.job][-1].destination
    reasons = [r for r in reasons_late(history, pour.lowered_s, (), pour) if r.span_s > 1e-3]
    all_s, found = sum(reason.span_s for reason in reasons), []
    for span_s, words in reasons:
        place = literal(str(words.values.get("station", caster)))
        if "crane" in words.values:
            place = say("Crane {crane}", crane=words.values["crane"])
        elif "giving way" in words.template:
            place = say("On the way to {station}", station=caster)
        found.append(Share(cause_of(words), place, heat, pour.lost_s * span_s / all_s))
    return found or [Share(_UNEXPLAINED, literal(caster), heat, pour.lost_s)]


def cause_of(reason: Text) -> Text:
    marked = (c for marks, c in CASTING_CAUSES.items() if any(m in reason.template for m in marks))
    return next(marked, _UNEXPLAINED)


def by_cause(parts: Iterable[Share]) -> list[Loss]:
    groups: dict[str, list[Share]] = defaultdict(list)
    for share in parts:
        groups[share.cause.template].append(share)
    found = []
    for group in groups.values():
        names = {str(share.place): share.place for share in group}
        places = _summed((str(share.place), share.lost_s) for share in group)
        ladles = _summed((share.ladle, share.lost_s) for share in group)
        lost_s = sum(share.lost_s for share in group)
        found.append(Loss(group[0].cause, lost_s, [(names[p], s) for p, s in places], ladles))
    return sorted(found, key=lambda loss: -loss.lost_s)


def _summed(parts: Iterable[tuple[str, float]]) -> list[tuple[str, float]]:
    totals: dict[str, float] = defaultdict(float)
    for name, span_s in parts:
        totals[name] += span_s
    return sorted(totals.items(), key=lambda total: -total[1])


def _delays(history: History) -> Iterator[Share]:
    for name, states in history.trace.jobs.items():
        if states and states[-1].stage is Stage.DELIVERED:
            for cause, span_s in delay_by_cause(history, name).items():
                if span_s > 1e-3:
                    place = _delayed_at(history, states[-1], cause)
                    yield Share(CAUSES[cause], place, history.scenario.label(name), span_s)


def _delayed_at(history: History, job: JobState, cause: str) -> Text:
    """Where most of a job's delay under a cause arose."""
    ready_s, lift_s = job.ready_s or 0.0, job.lift_s or 0.0
    if cause == "busy":
        return literal(job.origin)
    if cause == "station":
        closed = between(history.trace.stations[job.origin], ready_s, lift_s)
        outside = (job.arrive_s or 0.0) > ready_s or any(s.down_until_s > ready_s for s in closed)
        return literal(job.origin if outside else job.destination)
    crane = job.crane or 0
    if cause == "breakdown":
        down = [
            index
            for index, states in enumerate(history.trace.cranes)
            if any(s.down_until_s > ready_s for s in between(states, ready_s, job.lowered_s or 0.0))
        ]
        crane = min(down, key=lambda index: abs(index - (job.crane or 0)), default=crane)
    return say("Crane {crane}", crane=history.scenario.cranes[crane].id)


def conclusion(score: Score, found: list[Loss]) -> Text:
    """The shift in one sentence."""
    text = _outcome(score)
    if score.casting and score.casting.not_cast:
        count = score.casting.not_cast
        text = say("{outcome} (heats not cast: {count})", outcome=text, count=count)
    if sum(loss.lost_s for loss in found) < NOTICEABLE_LOSS_S:
        return say("{outcome}.", outcome=text)
    return say(
        "{outcome}; the largest cause was “{cause}” ({lost} min).",
        outcome=text,
        cause=found[0].cause,
        lost=in_minutes(found[0].lost_s),
    )


def _outcome(score: Score) -> Text:
    if (casting := score.casting) is None:
        if not score.delivered:
            return say("No ladle was moved")
        if score.delay_s < NOTICEABLE_LOSS_S:
            return say("No ladle was delayed")
        return say("Ladles were delayed by {lost} min in all", lost=in_minutes(score.delay_s))
    lost = in_minutes(casting.lost_s)
    if casting.breaks > 1:
        return say(
            "Casts broke {count} times and {lost} min of casting were lost",
            count=casting.breaks,
            lost=lost,
        )
    if casting.breaks:
        return say("One cast broke and {lost} min of casting were lost", lost=lost)
    if casting.lost_s < NOTICEABLE_LOSS_S:
        return say("No cast broke and no casting time was lost")
    return say("No cast broke, but {lost} min of casting were lost", lost=lost)
