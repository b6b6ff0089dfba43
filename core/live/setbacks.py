"""What became of the casts of a run, and how that is put into words."""

from collections.abc import Iterator
from typing import Final

from core.live.casters import pour_of
from core.live.history import History
from core.model.casting import Setback
from core.model.scenario import Scenario
from core.simulation.forecast import Pour
from core.simulation.score import Casting, Score
from core.text import Text, say

#: Casting time is shown in tenths of a minute, so less than this is no difference.
NOTICEABLE_LOSS_S: Final = 3.0
_MOST_NAMED: Final = 2


def begins_s(scenario: Scenario, pour: Pour) -> float:
    """When a setback shows at the caster. A cast breaks once its tundish has run dry."""
    caster = scenario.station[scenario.job[pour.job].destination]
    return pour.needed_s + (caster.buffer_s if pour.setback is Setback.BREAK else 0.0)


def in_minutes(seconds: float | None) -> str:
    """Without a unit. A margin that is only just missed keeps its sign."""
    return "–" if seconds is None else f"{round(seconds, 3) / 60 + 0.0:,.1f}"


def _minutes(seconds: float | None) -> Text | str:
    return "–" if seconds is None else say("{count} min", count=in_minutes(seconds))


def in_brief(casting: Casting) -> Text:
    text = say(
        "breaks {breaks}, casting lost {lost}, least margin {margin}",
        breaks=casting.breaks,
        lost=_minutes(casting.lost_s),
        margin=_minutes(casting.least_margin_s),
    )
    if casting.not_cast:
        return say("{figures}, heats not cast {count}", figures=text, count=casting.not_cast)
    return text


def casting_gap(before: Score, after: Score) -> float:
    """Above 0 if `after` is worse: by breaks, then by heats not cast, then by casting lost."""
    old, new = before.casting, after.casting
    if old is None or new is None:
        return 0.0
    lost_s = new.lost_s - old.lost_s
    lost_s *= abs(lost_s) >= NOTICEABLE_LOSS_S
    return new.breaks - old.breaks or new.not_cast - old.not_cast or lost_s


def cast_changes(
    before: History, after: History, old: Casting, new: Casting, by_delay: bool
) -> list[Text]:
    """How the casts of two finished runs differ, the gravest first."""
    was, now = _setbacks(before), _setbacks(after)
    broken = [_breaks(after.scenario, pour, by_delay) for pour in _extra_breaks(now, was)]
    mended = [
        say(
            "Cast {cast} no longer breaks at {then_at}.",
            cast=pour.cast,
            then_at=begins_s(before.scenario, pour),
        )
        for pour in _extra_breaks(was, now)
    ]
    more_s = {
        job: pour.lost_s - (was[job].lost_s if job in was else 0.0)
        for job, pour in now.items()
        if pour.setback is not Setback.BREAK
    }
    worst = sorted(more_s, key=more_s.__getitem__, reverse=True)[:_MOST_NAMED]
    return [
        *broken[:_MOST_NAMED],
        *list(_taken_out(before, after))[:_MOST_NAMED],
        *mended[:_MOST_NAMED],
        compared(old, new),
        *(_slows(now[job]) for job in worst if more_s[job] >= NOTICEABLE_LOSS_S),
    ]


def _setbacks(history: History) -> dict[str, Pour]:
    late = (entry.job for entry in history.trace.log if entry.kind == "cast" and entry.job)
    pours = (pour_of(history, job, history.trace.jobs[job][-1]) for job in late)
    return {pour.job: pour for pour in pours if pour is not None}


def _extra_breaks(these: dict[str, Pour], those: dict[str, Pour]) -> list[Pour]:
    """The breaks that only `these` have."""
    return [
        pour
        for job, pour in these.items()
        if pour.setback is Setback.BREAK
        and not (job in those and those[job].setback is pour.setback)
    ]


def _breaks(scenario: Scenario, pour: Pour, by_delay: bool) -> Text:
    return say(
        "{change} breaks cast {cast} at {then_at}: job {job} comes {late_s} late.",
        change=say("This delay") if by_delay else say("This change"),
        cast=pour.cast,
        then_at=begins_s(scenario, pour),
        job=pour.job,
        late_s=-pour.margin_s,
    )


def _slows(pour: Pour) -> Text:
    if pour.setback is Setback.LATE_START:
        return say("Cast {cast} starts {late_s} late.", cast=pour.cast, late_s=pour.lost_s)
    return say(
        "Cast {cast} slows down at {then_at} for {late_s}, waiting for job {job}.",
        cast=pour.cast,
        then_at=pour.needed_s,
        late_s=pour.lost_s,
        job=pour.job,
    )


def _taken_out(before: History, after: History) -> Iterator[Text]:
    if not after.trace.tallies[-1].not_cast:
        return
    for job in after.scenario.turns:
        turn = before.trace.jobs[job][-1].turn
        if turn is not None and after.trace.jobs[job][-1].turn is None:
            cast = before.scenario.cast_of_turn[turn].id
            yield say("Job {job} is taken out of cast {cast}.", job=job, cast=cast)


def compared(old: Casting, new: Casting) -> Text:
    if in_brief(old) == in_brief(new):
        return say("The casts fare the same: {figures}.", figures=in_brief(new))

    def both(first: str, second: str) -> str:
        return first if first == second else f"{first} → {second}"

    text = say(
        "Breaks {breaks}, casting lost {lost} min, least margin {margin} min.",
        breaks=both(str(old.breaks), str(new.breaks)),
        lost=both(in_minutes(old.lost_s), in_minutes(new.lost_s)),
        margin=both(in_minutes(old.least_margin_s), in_minutes(new.least_margin_s)),
    )
    if old.not_cast or new.not_cast:
        count = both(str(old.not_cast), str(new.not_cast))
        return say("{figures} Heats not cast: {count}.", figures=text, count=count)
    return text
