"""What each decision of a run cost, against the scheduler on the same shift.

A decision stands until the next is due. Its cost is the total if the scheduler takes over then,
less the total if it takes over in its place. So the costs add up to the whole gap.
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Final, NamedTuple

from msgspec import Struct

from core.insight.why import contrast
from core.live.history import history_of
from core.live.recording import unpack
from core.model.controls import Control, HandOver
from core.model.events import SetPolicy
from core.planning.plan import Step
from core.planning.search import Candidates, search
from core.planning.situation import Situation, Task
from core.planning.timing import Draft
from core.simulation.outcome import final_score
from core.simulation.run import Run
from core.simulation.states import HOISTING, INSTANT_S
from core.simulation.trace import at
from core.study.compare import DEFAULT_SCHEDULER, unscheduled
from core.text import Text, say
from core.training.takeover import taken_over
from core.workers import Progress, share

FORMAT: Final = 1
#: A cost below this is not worth a remark.
TRIFLE_S: Final = 15.0
#: Added to both avoidable parts, so that a few seconds do not ruin the score of an easy shift.
_GRACE_S: Final = 60.0
_JUST_AFTER_S: Final = 1e-3
_EFFORT: Final = 25_000


class Verdict(Struct, frozen=True):
    at_s: float
    job: str | None
    cost: float
    due_s: float  # when the choice was first there to be made
    unlucky: bool  # it cost something, but was sound on what was known
    why: Text


class Review(Struct, frozen=True, kw_only=True):
    format: int = FORMAT
    total: float
    scheduler_total: float
    unavoidable: float
    score: int
    interlocks: int
    decisions: tuple[Verdict, ...]

    def costliest(self, most: int = 3) -> list[Verdict]:
        dear = [verdict for verdict in self.decisions if verdict.cost > TRIFLE_S]
        return sorted(dear, key=lambda verdict: -verdict.cost)[:most]


class _Choice(NamedTuple):
    due_s: float
    at_s: float
    job: str | None
    driven: bool = False


class _Trial(NamedTuple):
    total: float
    fault: Text | None  # what was wrong with the choice on what was known


def review(
    recording: bytes, workers: int | None = 0, progress: Progress = lambda done, count: None
) -> Review:
    """Review the current branch of a packed recording."""
    run = _run_of(recording)
    own, choices = final_score(run), _choices(run)
    best = final_score(Run(unscheduled(run.scenario)).advance())
    trials = share(_try, recording, choices, workers, progress)
    totals = [best.total, *(trial.total for trial in trials[1:]), own.total]
    verdicts = [
        _verdict(choice, after - before, trial.fault)
        for choice, trial, before, after in zip(choices, trials, totals, totals[1:], strict=False)
    ]
    avoidable = [max(0.0, s.total - s.unavoidable) + _GRACE_S for s in (best, own)]
    return Review(
        total=own.total,
        scheduler_total=best.total,
        unavoidable=own.unavoidable,
        score=min(100, round(100 * avoidable[0] / avoidable[1])),
        interlocks=sum(entry.kind == "interlock" for entry in run.trace.log),
        decisions=tuple(verdicts),
    )


@lru_cache(maxsize=1)
def _run_of(recording: bytes) -> Run:
    branch = unpack(recording).branch
    branch.finish()
    if not branch.run.waits:
        return branch.completed()
    left_s = max(e.at_s for e in branch.run.scenario.events if isinstance(e, Control))
    return taken_over(branch.run, left_s + _JUST_AFTER_S).advance()


def _choices(run: Run) -> list[_Choice]:
    """One for each instant at which the policy, the dispatcher or the driver decided."""
    trace, events = run.trace, run.scenario.events
    driving = any(isinstance(event, HandOver) and event.crane is not None for event in events)
    made = {} if driving else {d.at_s: _Choice(d.at_s, d.at_s, d.job) for d in trace.decisions}
    for entry in trace.log:
        if entry.kind == "control" and entry.job is not None and "place" in entry.text.values:
            call_s = at(trace.jobs[entry.job], entry.at_s).call_s
            before = made.get(entry.at_s)
            due_s = min(entry.at_s if call_s is None else call_s, (before or entry).at_s)
            made[entry.at_s] = _Choice(
                min(due_s, before.due_s if before else due_s), entry.at_s, entry.job
            )
    for states in trace.cranes:
        for old, new in pairwise(states):
            if new.order and new.phase is not old.phase and new.phase in HOISTING:
                call_s = at(trace.jobs[new.job or ""], new.at_s).call_s or 0.0
                made[new.at_s] = _Choice(call_s, new.at_s, new.job, driven=True)
    choices, earliest_s = [], 0.0
    for _, choice in sorted(made.items()):
        choices.append(choice._replace(due_s=min(choice.at_s, max(choice.due_s, earliest_s))))
        earliest_s = choice.at_s + _JUST_AFTER_S
    return choices or [_Choice(0.0, 0.0, None, driving)] * bool(trace.decisions)


def _try(recording: bytes, choice: _Choice) -> _Trial:
    run = _run_of(recording)
    history, events = history_of(run), run.scenario.events
    changes = [e for e in events if isinstance(e, SetPolicy) and e.at_s > choice.due_s + INSTANT_S]
    trained = any(isinstance(event, Control) for event in events)
    if history.scheduler_at(choice.due_s) == DEFAULT_SCHEDULER and not changes and not trained:
        return _Trial(final_score(run).total, None)
    other, fault = taken_over(run, choice.due_s), None
    if not choice.driven and other.scheduler.situation is not None:
        better = other.trace.decisions[-1].candidates[0]
        steps = at(run.trace.plans, choice.at_s).steps
        for worse in search(_Following(other.scheduler.situation, steps), _EFFORT).candidates:
            if worse.total > better.total + TRIFLE_S:
                fault = contrast(history_of(other), choice.due_s, better, worse, choice.job or "")
    other.advance()
    if choice.driven and choice.job is not None:
        fault = _driving_fault(run, other, choice.job, choice.at_s)
    return _Trial(final_score(other).total, fault)


def _driving_fault(run: Run, other: Run, job: str, time_s: float) -> Text:
    own, better = at(run.trace.jobs[job], time_s), other.trace.jobs[job][-1]
    lifts = own.lower_s is None
    sooner_s = better.lift_s if lifts else better.lower_s
    late_s = 0.0 if sooner_s is None else time_s - sooner_s
    if late_s < TRIFLE_S / 3:
        return say("Travel less, and make room sooner, on the way to this hoist.")
    if lifts:
        return say("Lift job {job} {late_s} sooner.", job=job, late_s=late_s)
    return say("Lower job {job} {late_s} sooner.", job=job, late_s=late_s)


def _verdict(choice: _Choice, cost: float, fault: Text | None) -> Verdict:
    unlucky, late_s = False, choice.at_s - choice.due_s
    if cost < -TRIFLE_S:
        why = say("This turned out better than the scheduler's choice.")
    elif cost <= TRIFLE_S:
        why = say("As good as the scheduler's choice.")
    elif fault is not None:
        why = say("Better: {sentence}", sentence=fault)
    elif late_s > 2 * TRIFLE_S:
        why = say("A sound choice, but made {late_s} after the call.", late_s=late_s)
    else:
        unlucky, why = True, say("Sound on what was known: it was only unlucky.")
    return Verdict(choice.at_s, choice.job, cost, choice.due_s, unlucky, why)


class _Following(Candidates):
    """Every plan that keeps the order and the cranes of some steps."""

    merges = False

    def __init__(self, situation: Situation, steps: Sequence[Step]) -> None:
        super().__init__(situation)
        bits = {task.id: task.bit for task in situation.tasks}
        self.chosen = {step.job: step.crane for step in steps if step.job in bits}
        self.bits = [bits[job] for job in self.chosen]

    def tasks(self, draft: Draft) -> Sequence[Task]:
        """The chosen jobs go first, since that is the priority they were given."""
        following = next((bit for bit in self.bits if not bit & draft.done), None)
        return [task for task in super().tasks(draft) if following in (None, task.bit)]

    def cranes(self, draft: Draft, task: Task) -> Sequence[int]:
        cranes = super().cranes(draft, task)
        return [crane for crane in cranes if self.chosen.get(task.id, crane) == crane]
