"""The story that the guided tour tells. Every figure in it is read from the run on show."""

from collections.abc import Callable, Iterator
from typing import Final, NamedTuple

from core.live.casters import pour_of
from core.live.difference import difference
from core.live.history import History, history_of
from core.live.moment import moment_of
from core.live.setbacks import begins_s
from core.model.casting import Setback
from core.model.scenario import Scenario
from core.presenting.chapter import Beat, Chapter
from core.presenting.runs import SWAP, WORKLOAD, Runs
from core.presenting.summary import count, minutes
from core.simulation.forecast import Pour
from core.simulation.run import Run
from core.simulation.score import Casting, casting_at
from core.text import Text, literal, say
from core.workers import Progress, share


def _pour(history: History, job: str) -> Pour:
    pour = pour_of(history, job, history.trace.jobs[job][-1])
    assert pour is not None
    return pour


def _casting(history: History) -> Casting:
    return casting_at(history.scenario, history.trace, history.end_s)


def _shop(runs: Runs) -> Chapter:
    """It needs no simulation, so it plays while the other chapters are worked out."""
    day = runs.day
    text = say(
        "{cranes} cranes on one rail bring {heats} heats to {casters} casters. "
        "A caster that runs out of steel breaks its cast.",
        cranes=len(day.cranes),
        heats=len(day.turns),
        casters=len(day.casters),
    )
    pouring_s = max(cast.start_s for cast in day.casts) + 450
    return Chapter(history_of(Run(day)), pouring_s, (Beat(text, pouring_s + 600, 11),))


def _heat(runs: Runs) -> Chapter:
    tapped_s = runs.calm.trace.jobs[runs.moves(0)[0].id][-1].ready_s or 0.0
    return Chapter(runs.calm, tapped_s - 270, tuple(_heat_beats(runs, tapped_s)))


def _heat_beats(runs: Runs, tapped_s: float) -> Iterator[Beat]:
    moves, jobs = runs.moves(0), runs.calm.trace.jobs
    for move in moves:
        done, heat = jobs[move.id][-1], ("job", move.id)
        assert done.lift_s is not None and done.lowered_s is not None and done.crane is not None
        crane = runs.day.cranes[done.crane].id
        if move.after is None:
            text = say("Job {job} is tapped at {origin}.", job=move.id, origin=move.origin)
            yield Beat(text, tapped_s - 20, 5, ("station", move.origin))
            text = say(
                "Crane {crane} takes it to {station}, with {load} t on the hook.",
                crane=crane,
                station=move.destination,
                load=move.load_t,
            )
        else:
            span_s = runs.day.job[move.after].dwell_s
            text = say(
                "{station} refines the steel for {span_s}.", station=move.origin, span_s=span_s
            )
            yield Beat(text, done.lift_s - 60, 5, heat)
            text = say(
                "Crane {crane} brings it to {station} in {span_s}.",
                crane=crane,
                station=move.destination,
                span_s=done.lowered_s - done.lift_s,
            )
        yield Beat(text, done.lowered_s + 40, 8, heat)
    pour = _pour(runs.calm, moves[-1].id)
    text = say(
        "The turret turns, and cast {cast} begins: {span_s} from tap to strand.",
        cast=pour.cast,
        span_s=pour.opens_s - tapped_s,
    )
    if pour.margin_s > 120:
        waits = say("It is on the turret with {span_s} to spare.", span_s=pour.margin_s)
        yield Beat(waits, pour.opens_s - 60, 4, ("job", pour.job))
    yield Beat(text, pour.opens_s + 240, 7, ("station", moves[-1].destination))


def _giving_way(runs: Runs) -> Chapter:
    rule = say("Cranes cannot pass each other, and keep {gap} m apart.", gap=runs.day.bay.safety_m)
    if (wait := runs.longest_wait()) is None:
        from_s = runs.calm.end_s / 2
        return Chapter(runs.calm, from_s, (Beat(rule, from_s + 600, 18),))
    text = say(
        "Crane {crane} stands back for {span_s} while crane {other} moves job {job}. "
        "Then it goes in.",
        crane=wait.crane,
        span_s=wait.span_s,
        other=wait.other,
        job=wait.job,
    )
    crane = ("crane", wait.crane)
    beats = Beat(rule, wait.from_s, 6, crane), Beat(text, wait.from_s + wait.span_s + 90, 12, crane)
    return Chapter(runs.calm, wait.from_s - 120, beats)


def _fate(pour: Pour) -> Text:
    cast, lost_s = pour.cast, pour.lost_s
    if pour.setback is Setback.BREAK:
        return say(
            "The tundish runs dry, and cast {cast} breaks: {lost_s} of casting lost.",
            cast=cast,
            lost_s=lost_s,
        )
    if pour.setback is not None:
        return say(
            "Cast {cast} slows down for {lost_s}, but does not break.", cast=cast, lost_s=lost_s
        )
    return say(
        "Job {job} arrives with {span_s} to spare, and cast {cast} pours on.",
        job=pour.job,
        span_s=pour.margin_s,
        cast=cast,
    )


def _delay(runs: Runs) -> Chapter:
    job, pour = runs.day.job[runs.delay.job], _pour(runs.delayed, runs.delay.job)
    text = say(
        "Job {job} needs {by_s} more at {station}. The cranes are planned again at once; "
        "the ghosts show the day without the delay.",
        job=job.id,
        by_s=runs.delay.by_s,
        station=job.origin,
    )
    beats = (
        Beat(text, min(pour.needed_s, pour.lowered_s), 10),
        Beat(_fate(pour), pour.lowered_s + 120, 9, ("station", job.destination)),
    )
    return Chapter(runs.delayed, runs.delay.at_s, beats, runs.calm)


def _swap(runs: Runs) -> Chapter:
    swapped, (first, second) = runs.experiment(SWAP), SWAP.jobs
    text = say(
        "The paper's first experiment, on its own shift: jobs {first} and {second} swap planned "
        "times. The ghosts show the shift without the swap.",
        first=first,
        second=second,
    )
    outcome, *more = difference(runs.reference, swapped, SWAP.jobs).sentences[:3]
    for sentence in more:
        outcome = say("{sentence} {then}", sentence=outcome, then=sentence)
    done_s = sorted(swapped.trace.jobs[job][-1].lowered_s or 0.0 for job in SWAP.jobs)
    beats = Beat(text, done_s[0] - 200, 10), Beat(outcome, done_s[1] + 60, 10)
    return Chapter(swapped, SWAP.at_s + 200, beats, runs.reference, shows_chart=True)


def _workload(runs: Runs) -> Chapter:
    loaded = runs.experiment(WORKLOAD)
    text = say(
        "The paper's second experiment: crane {crane} starts with {work_s} of work behind it.",
        crane=WORKLOAD.crane,
        work_s=WORKLOAD.workload_s,
    )
    change = difference(runs.reference, loaded)
    tired = [crane.id for crane in runs.paper.cranes].index(WORKLOAD.crane)
    handed_s = sorted(
        job.after.lift_s or 0.0
        for job in change.jobs
        if job.before and job.after and job.before.crane == tired != job.after.crane
    )
    outcome = say(
        "Its neighbour takes over {count} of its moves. At the end of the shift, their "
        "workloads are {gap_s} apart.",
        count=len(handed_s),
        gap_s=max(change.after.workload_s) - min(change.after.workload_s),
    )
    first_s = handed_s[0] if handed_s else loaded.end_s / 2
    beats = Beat(text, first_s + 60, 8), Beat(outcome, first_s + 660, 9)
    return Chapter(loaded, first_s - 420, beats, runs.reference, shows_chart=True)


def _risk(runs: Runs) -> Chapter:
    outage, moves = runs.outage, runs.moves(1)
    pour, caster = _pour(runs.at_risk, moves[-1].id), moves[-1].destination
    text = say(
        "{station} fails for {for_s}, just as job {job} is tapped for it.",
        station=outage.station,
        for_s=outage.for_s,
        job=moves[0].id,
    )
    shows_s = begins_s(runs.day, pour)
    coming = moment_of(runs.at_risk, outage.at_s).casters[caster].coming
    warning = say("The cranes work on around it.")
    if foreseen := next((it for it in coming if it.setback is Setback.BREAK), None):
        warning = say(
            "The warning comes {ahead_s} ahead: cast {cast} will break. Suppose that nobody acts.",
            ahead_s=round((begins_s(runs.day, foreseen) - outage.at_s) / 60) * 60,
            cast=foreseen.cast,
        )
    beats = (
        Beat(text, outage.at_s + 300, 7, ("station", outage.station)),
        Beat(warning, shows_s, 9),
        Beat(_fate(pour), shows_s + 420, 7, ("station", caster)),
    )
    return Chapter(runs.at_risk, outage.at_s, beats)


def _rescue(runs: Runs) -> Chapter:
    moves, rescued = runs.moves(1), runs.rescued
    pour, heat = _pour(rescued, moves[-1].id), ("job", moves[0].id)
    text = say("Back to the failure. The simulator tries every remedy, and finds none that helps.")
    if runs.remedy is not None:
        text = say(
            "Back to the failure. The simulator tries the remedies and picks the best. {remedy}.",
            remedy=runs.remedy.text,
        )
    cost = say(
        "The day now loses {lost_s} of casting instead of {before_s}.",
        lost_s=_casting(rescued).lost_s,
        before_s=_casting(runs.at_risk).lost_s,
    )
    beats = (
        Beat(text, (rescued.trace.jobs[moves[0].id][-1].lowered_s or 0.0) + 60, 11, heat),
        Beat(cost, pour.lowered_s - 120, 7),
        Beat(_fate(pour), pour.opens_s + 180, 7, ("station", moves[-1].destination)),
    )
    return Chapter(rescued, runs.outage.at_s, beats)


def _summary(runs: Runs) -> Chapter:
    outage = say("{station} out for {for_s}", station=runs.outage.station, for_s=runs.outage.for_s)
    days = (
        (say("A calm day"), runs.calm),
        (say("A heat {by_s} late", by_s=runs.delay.by_s), runs.delayed),
        (outage, runs.at_risk),
        (say("The same, with the rescue"), runs.rescued),
    )
    rows = [
        (name, count(_casting(run).breaks), minutes(_casting(run).lost_s)) for name, run in days
    ]
    text = say(
        "The early warning saved {saved_s} of casting. Next: what is a better schedule worth?",
        saved_s=_casting(runs.at_risk).lost_s - _casting(runs.rescued).lost_s,
    )
    from_s = _rescue(runs).until_s
    heading = literal(""), say("Casts broken"), say("Casting lost")
    return Chapter(runs.rescued, from_s, (Beat(text, from_s + 600, 12),), summary=(heading, *rows))


class Part(NamedTuple):
    title: Text
    write: Callable[[Runs], Chapter]


TOUR: Final = (
    Part(say("A day in the melt shop"), _shop),
    Part(say("One heat, from tap to strand"), _heat),
    Part(say("Giving way"), _giving_way),
    Part(say("A heat is late"), _delay),
    Part(say("Planned times are swapped"), _swap),
    Part(say("Initial workload"), _workload),
    Part(say("A cast at risk"), _risk),
    Part(say("The rescue"), _rescue),
    Part(say("What the day showed"), _summary),
)


def opening(day: Scenario, paper: Scenario) -> Chapter:
    """The first chapter, at once."""
    return TOUR[0].write(Runs(day, paper))


def chapters(day: Scenario, paper: Scenario) -> tuple[Chapter, ...]:
    """All of them, which takes seconds."""
    runs = Runs(day, paper)
    return tuple(part.write(runs) for part in TOUR)


def chapters_apart(day: Scenario, paper: Scenario, progress: Progress) -> tuple[Chapter, ...]:
    """The same from a worker process, which leaves this one to paint."""
    return share(chapters, day, [paper], 1, progress)[0]
