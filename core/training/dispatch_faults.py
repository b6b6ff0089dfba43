"""What was wrong with a dispatcher's decision, or a policy's, on what was known at the time."""

from collections.abc import Sequence
from typing import NamedTuple

from core.insight.why import contrast
from core.live.history import history_of
from core.model.controls import Swap
from core.model.trouble import is_disturbance
from core.planning.plan import Candidate
from core.simulation.run import Run
from core.simulation.states import Stage
from core.simulation.trace import at, between
from core.text import Text, say
from core.training.decisions import AT_ONCE_S, JUST_AFTER_S, Decision
from core.training.mistakes import TRIFLE_S
from core.training.pins import Pins, pins_of
from core.training.takeover import taken_over


class Fault(NamedTuple):
    kind: str
    chose: Text | None
    better: Text


class Finding(NamedTuple):
    fault: Fault | None = None
    pins: Pins = Pins()  # all that are in force after the decision


def findings(run: Run, decisions: Sequence[Decision], swaps: Sequence[Swap]) -> list[Finding]:
    """In order, since each decision is judged with those before it in force.

    `swaps` are those with which the scheduler's own run saves a cast.
    """
    found, pins = [], Pins()
    own_swaps = [event for event in run.scenario.events if isinstance(event, Swap)]
    for decision in decisions:
        now_s = decision.at_s
        pins = _open(run, pins, now_s)
        swapped = [swap for swap in own_swaps if swap.at_s == now_s]
        other = taken_over(run, now_s, pins=pins, more=swapped)
        fault, new = _compare(run, other, decision, _trouble(run, decision))
        if decision.act != "plan":
            pins = pins.joined(_undisturbed(run, _lasting(run, new), now_s))
        found.append(Finding(_swap_fault(decision, own_swaps, swaps) or fault, pins))
    return found


def _trouble(run: Run, decision: Decision) -> Text | None:
    since_s = decision.at_s - AT_ONCE_S
    entries = between(run.trace.log, since_s, decision.at_s)
    return next((it.text for it in entries if it.kind == "event" and it.at_s >= since_s), None)


def _open(run: Run, pins: Pins, now_s: float) -> Pins:
    def is_open(job: str) -> bool:
        return at(run.trace.jobs[job], now_s).stage <= Stage.LOWERING

    return Pins(
        tuple(pin for pin in pins.cranes if is_open(pin[0])),
        tuple(pin for pin in pins.orders if all(map(is_open, pin))),
    )


def _lasting(run: Run, pins: Pins) -> Pins:
    """Those that the dispatcher did not take back in time."""
    jobs = run.floor.jobs

    def was_kept(pin: tuple[str, str]) -> bool:
        first_s = min(jobs[job].lower_s or run.floor.now_s for job in pin)
        return not any(
            Pins((), (pin,)).broken_by(at(run.trace.plans, first_s - JUST_AFTER_S).steps)
        )

    return Pins(
        tuple((job, crane) for job, crane in pins.cranes if jobs[job].crane == crane),
        tuple(filter(was_kept, pins.orders)),
    )


def _undisturbed(run: Run, pins: Pins, now_s: float) -> Pins:
    """If trouble strikes a move before its lift, the choice is made afresh and judged then."""

    def is_spared(name: str) -> bool:
        job = run.floor.jobs[name]
        crane = run.scenario.cranes[job.crane or 0].id
        own = {
            ("jobs", name),
            ("cranes", crane),
            ("stations", job.origin),
            ("stations", job.destination),
        }
        return not any(
            (mention.section, mention.name) in own
            for event in run.scenario.events
            if is_disturbance(event) and now_s < event.at_s < (job.lift_s or 0.0)
            for mention in event.mentions()
        )

    return Pins(
        tuple(pin for pin in pins.cranes if is_spared(pin[0])),
        tuple(pin for pin in pins.orders if all(map(is_spared, pin))),
    )


def _compare(
    run: Run, other: Run, decision: Decision, trouble: Text | None
) -> tuple[Fault | None, Pins]:
    """The fault, if the plan was worse than the scheduler's, and how it differs from that."""
    if (situation := other.scheduler.situation) is None:
        return None, Pins()
    better, now_s = other.trace.decisions[-1].candidates[0], decision.at_s
    in_view = [task.id for task in situation.tasks]
    steps = [step for step in at(run.trace.plans, now_s).steps if step.job in in_view]
    # A job that has no crane yet comes last, unless it is then put ahead in time.
    whole = pins_of(steps).joined(_lasting(run, Pins((), pins_of(steps, in_view).orders)))
    differs = whole.broken_by(better.steps)
    worse = whole.best(situation) if any(differs) else None
    if worse is None or (excess := worse.total - better.total) <= TRIFLE_S:
        return None, differs
    if decision.act == "plan":
        sentence = contrast(history_of(other), now_s, better, worse, decision.job or "")
        return Fault("", None, say("Better: {sentence}", sentence=sentence)), differs
    by_cranes = Pins(whole.cranes).best(situation) if differs.cranes else None
    if by_cranes and (not differs.orders or by_cranes.total - better.total >= excess / 2):
        fault = _wrong_crane(run, decision, differs, better)
    else:
        fault = _wrong_order(run, decision, differs, better, worse)
    if trouble and decision.act == "trouble":
        chose = say("You kept your plan after this: {event}.", event=trouble)
        fault = Fault("trouble", chose, fault.better)
    return fault, differs


def _wrong_crane(run: Run, decision: Decision, differs: Pins, better: Candidate) -> Fault:
    job, crane = next((pin for pin in differs.cranes if pin[0] == decision.job), differs.cranes[0])
    before = at(run.trace.plans, decision.at_s - JUST_AFTER_S / 2).steps
    own = run.scenario.cranes[crane].id
    right = run.scenario.cranes[next(step.crane for step in better.steps if step.job == job)].id
    if any((step.job, step.crane) == (job, crane) for step in before):
        chose = say("You left job {job} with crane {crane}.", job=job, crane=own)
    else:
        chose = say("You gave job {job} to crane {crane}.", job=job, crane=own)
    return Fault(
        "crane", chose, say("Better: give job {job} to crane {crane}.", job=job, crane=right)
    )


def _wrong_order(
    run: Run, decision: Decision, differs: Pins, better: Candidate, worse: Candidate
) -> Fault:
    """Of the pairs in the wrong order, the one whose second job suffers most is named."""
    old = {step.job: step for step in better.steps}
    weight = run.scenario.objective.casting_weight
    harm_s = {
        it.job: it.delay_s - old[it.job].delay_s + weight * (it.lost_s - old[it.job].lost_s)
        for it in worse.steps
        if it.job in old
    }
    first, second = max(
        differs.orders, key=lambda pin: (harm_s.get(pin[1], 0), decision.job in pin)
    )
    return Fault(
        "order",
        say("You put job {first} before job {second}.", first=first, second=second),
        say("Better: put job {first} before job {second}.", first=second, second=first),
    )


def _swap_fault(decision: Decision, own: Sequence[Swap], wanted: Sequence[Swap]) -> Fault | None:
    for swap in wanted:
        is_due = 0 <= decision.at_s - swap.at_s <= AT_ONCE_S
        if is_due and all(set(it.jobs) != set(swap.jobs) for it in own):
            first, second = swap.jobs
            better = say("Better: swap job {first} and job {second}.", first=first, second=second)
            return Fault("swap", say("You kept the pouring order."), better)
    for swap in own:
        if swap.at_s == decision.at_s and all(set(it.jobs) != set(swap.jobs) for it in wanted):
            first, second = swap.jobs
            chose = say("You swapped job {first} and job {second}.", first=first, second=second)
            return Fault("swap", chose, say("Better: keep the pouring order."))
    return None


def lateness(run: Run, decision: Decision, due_s: float) -> Fault:
    """`due_s` is when the shop began to wait for the decision."""
    waiting = at(run.trace.plans, decision.at_s - JUST_AFTER_S / 2).waiting
    settled = [job for job in waiting if job not in at(run.trace.plans, decision.at_s).waiting]
    calls = [(at(run.trace.jobs[job], decision.at_s).call_s or due_s, job) for job in settled]
    call_s, job = min(calls, default=(due_s, decision.job or ""))
    return Fault(
        "slow",
        say(
            "You left job {job} without a crane for {late_s} after its call.",
            job=job,
            late_s=decision.at_s - min(call_s, due_s),
        ),
        say("Better: choose its crane at the call."),
    )
