"""A run against the scheduler's on the same shift: its score, and each decision's cost in words."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache, partial, reduce
from math import inf
from typing import Final, NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from core.live.recording import unpack
from core.model.controls import Control, HandOver, Swap
from core.model.events import Cancel, SetPolicy
from core.simulation.outcome import final_score
from core.simulation.run import Run
from core.simulation.score import Score
from core.simulation.states import Stage
from core.study.compare import unscheduled
from core.text import Text, say
from core.training.costs import Cost, Takeover, costs_of, is_schedulers_own, swaps_to_come
from core.training.decisions import JUST_AFTER_S, Decision, Stretch, decisions_of, driver_of
from core.training.dispatch_faults import Fault, Finding, findings, lateness
from core.training.drive_faults import driving_fault
from core.training.effects import Account, account, harm
from core.training.interlocks import touches
from core.training.mistakes import MISTAKE_S, MISTAKES, TRIFLE_S
from core.training.pins import Pins
from core.training.swaps import with_saving_swaps
from core.training.takeover import taken_over
from core.workers import Progress

FORMAT: Final = 1
#: Raised whenever the same attempt could get another score, or another count of anything.
SCORING: Final = 2
#: This much more penalty, or this much more casting time lost, halves a flawless shift's score.
_ALLOWANCE_S: Final = 600.0


class Verdict(Struct, frozen=True):
    at_s: float
    job: str | None
    cost: float
    due_s: float  # when the choice was first there to be made
    unlucky: bool  # it cost something, but was sound on what was known
    why: Text
    kind: str = ""  # of mistake
    act: str = ""


class Review(Struct, frozen=True, kw_only=True):
    format: int = FORMAT
    total: float
    scheduler_total: float
    unavoidable: float
    score: int
    interlocks: int
    decisions: tuple[Verdict, ...]
    scoring: int = 1
    whole: bool = True  # the trainee did every job of the shift
    facts: dict[str, float] = {}  # by the keys of goals.CHECKS

    def costliest(self, most: int = 3) -> list[Verdict]:
        dear = [verdict for verdict in self.decisions if verdict.cost > TRIFLE_S]
        return sorted(dear, key=lambda verdict: -verdict.cost)[:most]


class _Opened(NamedTuple):
    run: Run  # finished, by the scheduler if the trainee left it
    done: float  # the share of the jobs that were the trainee's work


def review(
    recording: bytes, workers: int | None = 0, progress: Progress = lambda done, count: None
) -> Review:
    """Review the current branch of a packed recording."""
    run, done = _open(recording)
    best = Run(unscheduled(run.scenario)).advance()
    if any(isinstance(e, HandOver) and e.crane is None for e in run.scenario.events):
        best = with_saving_swaps(best)
    verdicts = _verdicts(recording, best, workers, progress)
    own, theirs = final_score(run), final_score(best)
    interlocks = touches(run.scenario, run.trace, inf)
    mistakes = Counter(verdict.kind for verdict in verdicts)
    return Review(
        total=own.total,
        scheduler_total=theirs.total,
        unavoidable=own.unavoidable,
        score=round(done * _score(own, theirs)),
        interlocks=interlocks,
        decisions=tuple(verdicts),
        scoring=SCORING,
        whole=done == 1,
        facts={"interlocks": interlocks, **_facts(run, best), **{k: mistakes[k] for k in MISTAKES}},
    )


def _score(own: Score, best: Score) -> float:
    """Casting time is weighed apart: in the total, a minute of it outweighs a whole lesson."""
    own_s, best_s = (max(0.0, it.total - it.casting_penalty - it.unavoidable) for it in (own, best))
    worse = (own_s - best_s) / (best_s + _ALLOWANCE_S)
    if own.casting and best.casting:
        worse += (own.casting.lost_s - best.casting.lost_s) / (best.casting.lost_s + _ALLOWANCE_S)
    return 100 / (1 + max(0.0, worse))


def _facts(run: Run, best: Run) -> dict[str, float]:
    own, theirs = account(run), account(best)
    waits_s = (
        fate.delay_s - theirs.fates[job].delay_s
        for job, fate in own.fates.items()
        if job in theirs.fates and not run.scenario.job[job].empty
    )
    beyond_s = {
        "lost": run.trace.tallies[-1].lost_s - best.trace.tallies[-1].lost_s,
        "waiting": max(waits_s, default=0.0),
        "balance": own.spread_s - theirs.spread_s,
    }
    minutes = {key: round(max(0.0, more_s) / 60, 1) for key, more_s in beyond_s.items()}
    return {"breaks": run.trace.tallies[-1].breaks, **minutes}


@lru_cache(maxsize=1)
def _open(recording: bytes) -> _Opened:
    session = unpack(recording)
    branch = session.branch
    branch.finish()
    controls_s = [e.at_s for e in branch.run.scenario.events if isinstance(e, Control)]
    if branch.run.waits:
        run = taken_over(branch.run, max(controls_s) + JUST_AFTER_S).advance()
    else:
        run = branch.completed()
    if not controls_s:
        return _Opened(run, 1.0)
    events, jobs = run.scenario.events, run.floor.jobs.values()
    left_s = min((e.at_s for e in events if isinstance(e, SetPolicy)), default=inf)
    live_s = {e.at_s for e in events if isinstance(e, Cancel) and e not in session.scenario.events}
    due = [job for job in jobs if job.stage is Stage.DELIVERED or job.at_s in live_s]
    own = sum(job.lower_s is not None and job.lower_s < left_s for job in due)
    return _Opened(run, own / len(due) if due else 0.0)


def _run_of(recording: bytes) -> Run:
    return _open(recording).run


def _verdicts(
    recording: bytes, best: Run, workers: int | None, progress: Progress
) -> list[Verdict]:
    run = _run_of(recording)
    decisions, stretches = decisions_of(run)
    swaps = [event for event in best.scenario.events if isinstance(event, Swap)]
    driven = driver_of(run)
    if driven is not None or is_schedulers_own(run, 0.0):
        found = [Finding()] * len(decisions)
    else:
        found = findings(run, decisions, swaps)
    takeovers, pins = [], Pins()
    for start_s, place, waiting in stretches:
        takeovers.append(Takeover(start_s, pins, swaps_to_come(run, swaps, start_s)))
        pins = pins if waiting else found[place].pins
    costs = costs_of(partial(_run_of, recording), best, takeovers, workers, progress)
    parts = defaultdict[int, list[tuple[Stretch, Cost]]](list)
    for stretch, cost in zip(stretches, costs, strict=True):
        parts[stretch.decision].append((stretch, cost))
    ends_s, own = [*(it.start_s for it in stretches[1:]), run.floor.now_s], account(run)
    verdicts = []
    for place, decision in enumerate(decisions):
        fault = found[place].fault
        if driven is not None and costs[place].cost > TRIFLE_S:
            span = stretches[place].start_s, ends_s[place]
            fault = driving_fault(run, driven, decision, span, costs[place].before)
        verdicts.append(_verdict(run, decision, parts[place], fault, own))
    return _without_idle(verdicts)


def _verdict(
    run: Run,
    decision: Decision,
    parts: Sequence[tuple[Stretch, Cost]],
    fault: Fault | None,
    own: Account,
) -> Verdict:
    cost, due_s = sum(it.cost for _, it in parts), parts[0][0].start_s
    verdict = partial(Verdict, decision.at_s, decision.job, cost, due_s, act=decision.act)
    if cost < -TRIFLE_S:
        return verdict(False, say("This turned out better than the scheduler's choice."))
    if cost <= TRIFLE_S:
        return verdict(False, say("As good as the scheduler's choice."))
    effects = harm(run.scenario, [(it.before, it.after) for _, it in parts], own)
    waited = sum(it.cost for stretch, it in parts if stretch.waiting)
    faults = [(cost - waited, fault)] if fault and cost - waited > min(TRIFLE_S, waited) else []
    if waited > min(TRIFLE_S, cost - waited):
        faults.append((waited, lateness(run, decision, due_s)))
    if not faults:
        sound = say("Sound on what was known: it was only unlucky.")
        return verdict(True, _joined([sound, *effects]))
    worst, chose = max(faults, key=lambda pair: pair[0])[1], faults[0][1].chose
    late = [say("You also decided {late_s} late.", late_s=decision.at_s - due_s)] * (
        len(faults) - 1
    )
    why = _joined([chose, *late, *effects, worst.better] if chose else [worst.better, *effects])
    return verdict(False, why, worst.kind if cost > MISTAKE_S else "")


def _joined(sentences: Iterable[Text]) -> Text:
    return reduce(lambda a, b: say("{sentence} {next}", sentence=a, next=b), sentences)


def _without_idle(verdicts: list[Verdict]) -> list[Verdict]:
    """Doing nothing is listed only where it mattered. Its trifling cost joins a neighbour's."""
    kept, trifles = list[Verdict](), 0.0
    for verdict in verdicts:
        if verdict.act in ("wait", "trouble") and abs(verdict.cost) <= TRIFLE_S:
            trifles += verdict.cost
        else:
            kept.append(replace(verdict, cost=verdict.cost + trifles))
            trifles = 0.0
    return [*kept[:-1], replace(kept[-1], cost=kept[-1].cost + trifles)] if kept else verdicts
