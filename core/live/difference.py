"""How two finished runs of one bay differ."""

from collections.abc import Collection, Iterator
from itertools import pairwise
from typing import Final

from msgspec import Struct

from core.live.history import History
from core.live.setbacks import cast_changes
from core.model.events import Delay, Event, StationDown
from core.model.job import id_key
from core.model.scenario import Scenario
from core.simulation.score import Score, score_at
from core.simulation.states import JobState, Stage
from core.text import Text, say

_NOTICEABLE_S: Final = 0.5
_MOST_SENTENCES: Final = 4
#: With casts, what becomes of them matters more than single moves.
_MOST_WITH_CASTS: Final = 2


class JobChange(Struct, frozen=True):
    """A job in both runs. None stands for a run in which it is not delivered."""

    job: str
    before: JobState | None
    after: JobState | None

    @property
    def delay_s(self) -> float:
        return sum(sign * s.delay_s for sign, s in ((-1, self.before), (1, self.after)) if s)


class Difference(Struct, frozen=True):
    before: Score
    after: Score
    jobs: tuple[JobChange, ...]  # only those that differ, the largest change in delay first
    sentences: tuple[Text, ...]


def difference(before: History, after: History, focus: Collection[str] = ()) -> Difference:
    """Compare two runs. Sentences about casts come first, then those about the jobs in `focus`."""
    old, new = _delivered(before), _delivered(after)
    changes = [
        JobChange(job, old.get(job), new.get(job))
        for job in sorted(old.keys() | new.keys(), key=id_key)
        if _differs(old.get(job), new.get(job))
    ]
    changes.sort(key=lambda change: -abs(change.delay_s))
    scores = [score_at(s.scenario, s.trace, s.end_s, over=True) for s in (before, after)]
    heats = after.scenario.heat_of
    # Heats pass each other all the time on their different ways, which is no news.
    passing = [s for s in _overtakings(old, new) if all(j in focus or j not in heats for j in s[0])]
    ranked = [*passing, *_job_sentences(after, changes)]
    ranked = _most_telling(after.scenario, ranked, focus)
    known = _skipped(before)
    sentences = [text for at_s, text in _skipped(after) if (at_s, text) not in known][:3]
    added = set(after.scenario.events) - set(before.scenario.events)
    most = _MOST_WITH_CASTS if after.scenario.casts else _MOST_SENTENCES
    if (was := scores[0].casting) and (now := scores[1].casting):
        by_delay = [type(event) for event in added] == [Delay]
        sentences += cast_changes(before, after, was, now, by_delay)
        sentences += _outages(after.scenario, added)
    sentences += [text for _, text in ranked[:most]]
    if len(ranked) > most:
        sentences.append(say("{count} jobs change in all.", count=len(changes)))
    elif not ranked:
        sentences.append(say("Order, cranes and times stay as they were."))
    only_harm = added and all(event.only_harms for event in added)
    if only_harm and scores[1].total < scores[0].total - 1:
        sentences.append(
            say("The scheduler sees only a little ahead, so trouble can help by luck.")
        )
    totals = [
        f"{score.total:,.0f}" if score.total < 1e9 else f"{score.total:.3g}" for score in scores
    ]
    if totals[0] == totals[1]:
        sentences.append(say("The shift's total stays at {total} s.", total=totals[0]))
    else:
        sentences.append(
            say("The shift's total goes from {old} s to {new} s.", old=totals[0], new=totals[1])
        )
    return Difference(scores[0], scores[1], tuple(changes), tuple(sentences))


def pour_goes_on(caster: str) -> Text:
    return say("A pour at {caster} goes on: an outage stops only the hoists.", caster=caster)


def _outages(scenario: Scenario, added: Collection[Event]) -> list[Text]:
    closed = {event.station for event in added if isinstance(event, StationDown)}
    return [pour_goes_on(caster) for caster in scenario.casters if caster in closed]


def _skipped(history: History) -> list[tuple[float, Text]]:
    return [(entry.at_s, entry.text) for entry in history.trace.log if entry.kind == "skipped"]


def _delivered(history: History) -> dict[str, JobState]:
    last = {job: states[-1] for job, states in history.trace.jobs.items() if states}
    return {job: state for job, state in last.items() if state.stage is Stage.DELIVERED}


def _differs(old: JobState | None, new: JobState | None) -> bool:
    if old is None or new is None:
        return True
    moved_s = max(abs(_end_s(new) - _end_s(old)), abs(new.delay_s - old.delay_s))
    return old.crane != new.crane or moved_s > _NOTICEABLE_S


def _end_s(state: JobState) -> float:
    return state.lowered_s or 0.0


Sentence = tuple[tuple[str, ...], Text]


def _most_telling(
    scenario: Scenario, sentences: list[Sentence], focus: Collection[str]
) -> list[Sentence]:
    """Those about `focus` first and about empty ladles last, and only one for each heat."""
    heats = {scenario.heat_of[job] for job in focus if job in scenario.heat_of}

    def rank(sentence: Sentence) -> tuple[int, bool, int]:
        jobs = sentence[0]
        empty = any(job in scenario.job and scenario.job[job].empty for job in jobs)
        related = sum(scenario.heat_of.get(job) in heats for job in jobs)
        return -sum(job in focus for job in jobs), empty, -related

    kept: dict[object, Sentence] = {}
    for place, sentence in enumerate(sorted(sentences, key=rank)):
        kept.setdefault(scenario.heat_of.get(sentence[0][0], place), sentence)
    return list(kept.values())


def _overtakings(old: dict[str, JobState], new: dict[str, JobState]) -> Iterator[Sentence]:
    order = sorted(old.keys() & new.keys(), key=lambda job: (_end_s(new[job]), id_key(job)))
    for first, second in pairwise(order):
        if _end_s(old[first]) > _end_s(old[second]) and _end_s(new[first]) < _end_s(new[second]):
            text = say("Job {first} now goes before job {second}.", first=first, second=second)
            yield (first, second), text


def _job_sentences(after: History, changes: list[JobChange]) -> Iterator[Sentence]:
    cranes = after.scenario.cranes
    for change in changes:
        job, old, new = change.job, change.before, change.after
        if job in after.scenario.heat_of and old is not None:
            if moved := _heat_sentence(after.scenario, job, old, new):
                yield (job,), moved
            continue
        if new is None:
            yield (job,), say("Job {job} is no longer carried out.", job=job)
            continue
        crane = cranes[new.crane or 0].id
        if old is None:
            text = say("Crane {crane} takes the new job {job}.", crane=crane, job=job)
        elif old.crane != new.crane:
            text = say("Job {job} moves to crane {crane}.", job=job, crane=crane)
        elif (later_s := _end_s(new) - _end_s(old)) > _NOTICEABLE_S:
            text = say("Job {job} is delivered {by_s} later.", job=job, by_s=later_s)
        elif later_s < -_NOTICEABLE_S:
            text = say("Job {job} is delivered {by_s} earlier.", job=job, by_s=-later_s)
        else:
            continue
        yield (job,), text


def _heat_sentence(
    scenario: Scenario, job: str, old: JobState, new: JobState | None
) -> Text | None:
    """A heat makes several moves, so its sentences say which is meant."""
    if new is None or new.destination != old.destination:
        return say("Job {job} no longer goes to {station}.", job=job, station=old.destination)
    station, later_s = new.destination, _end_s(new) - _end_s(old)
    if later_s > _NOTICEABLE_S:
        return say(
            "Job {job} reaches {station} {by_s} later.", job=job, station=station, by_s=later_s
        )
    if later_s < -_NOTICEABLE_S:
        return say(
            "Job {job} reaches {station} {by_s} earlier.", job=job, station=station, by_s=-later_s
        )
    if old.crane == new.crane:
        return None
    crane = scenario.cranes[new.crane or 0].id
    return say(
        "Crane {crane} now takes job {job} to {station}.", crane=crane, job=job, station=station
    )
