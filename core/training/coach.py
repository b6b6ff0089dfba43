"""A player that runs a lesson: it takes a trainee's choices, and keeps the future from them."""

from collections.abc import Callable, Sequence
from math import ceil
from typing import Final

from msgspec import Struct
from msgspec.structs import asdict, replace

from core.errors import InputError
from core.insight.why import why
from core.live.branch import Branch
from core.live.history import history_of
from core.live.moment import moment_of
from core.live.player import Player
from core.live.session import Session
from core.live.snapshot import Notice, Snapshot
from core.model import events as ev
from core.model.controls import Action, Control, Dispatch, Drive, HandOver, Swap
from core.simulation.states import INSTANT_S, Stage
from core.simulation.trace import at, between, count_until
from core.study.compare import unscheduled
from core.text import Text, say
from core.training.advice import dispatch_prompt, drive_advice, undecided, work_order
from core.training.interlocks import touches, way_has_cleared
from core.training.lesson import USUAL_SPEED, Lesson
from core.training.swaps import saving_swap
from core.training.takeover import events_until, taken_over, takeover_events
from core.training.variation import varied

Order = tuple[tuple[str, str], ...]
#: A driver has nothing to do during a lift or lowering, so the clock runs this much faster.
_HOIST_PACE: Final = 3


class Hint(Struct, frozen=True):
    text: Text
    order: Order = ()  # for a dispatcher: the plan to adopt
    x_m: float | None = None  # for a driver: where to go
    swap: tuple[str, str] | None = None  # for a dispatcher: heats to exchange, before all else


class Attempt(Struct, frozen=True):
    lesson: Lesson  # as the seed varied it
    seed: int
    pauses: bool = True  # at each decision
    hints: int = 0
    retried: bool = False
    over: bool = False
    exam: bool = False

    @property
    def driven(self) -> int | None:
        brief, cranes = self.lesson.brief, [crane.id for crane in self.lesson.scenario.cranes]
        return cranes.index(brief.crane or "") if brief.mode == "drive" else None


class TrainingSnapshot(Snapshot, frozen=True, kw_only=True):
    attempt: Attempt
    prompt: Text
    hint: Hint | None
    interlocks: int


class Coach(Player):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.attempt: Attempt | None = None
        self._hint: tuple[object, Hint] | None = None  # with the state of the bay that it is for
        self._held: tuple[Action, float] | None = None  # a travel key, and when it last took effect

    def open(self, session: Session, play: bool = False) -> None:
        super().open(session, play)
        self._held = None

    def begin(self, lesson: Lesson, seed: int, pauses: bool = True, exam: bool = False) -> None:
        lesson = varied(lesson, seed)
        brief = lesson.brief
        hand_over = HandOver(0.0, brief.crane if brief.mode == "drive" else None)
        self.open(Session.begin(unscheduled(lesson.scenario)), play=True)
        self.session.add(hand_over)
        self.attempt, self._hint = Attempt(lesson, seed, pauses and not exam, exam=exam), None
        self.speed, self.skips_idle = USUAL_SPEED[brief.mode], True
        self.advance(0)
        self._pause_if_undecided()

    def reopen(self, session: Session, attempt: Attempt) -> None:
        self.open(session)
        self.attempt, self._hint = attempt, None
        self.speed, self.skips_idle = USUAL_SPEED[attempt.lesson.brief.mode], True

    @property
    def _live(self) -> Attempt:
        if self.attempt is None or self.attempt.over:
            raise InputError(say("No lesson is under way."))
        return self.attempt

    @property
    def _is_live(self) -> bool:
        return self.attempt is not None and not self.attempt.over

    def _refuse_in_exam(self) -> None:
        if self.attempt is not None and self.attempt.exam:
            raise InputError(say("An exam has no hints, take-backs, pauses or live trouble."))

    # The clock

    def pause(self) -> None:
        if self._is_live:
            self._refuse_in_exam()
        super().pause()

    def step(self, backwards: bool = False) -> None:
        if not self._is_live:
            super().step(backwards)

    def set_speed(self, speed: float) -> None:
        """A crawl would be a pause by another name."""
        is_exam = self._is_live and self._live.exam
        super().set_speed(max(speed, USUAL_SPEED[self._live.lesson.brief.mode] if is_exam else 0))

    def advance(self, wall_s: float, has_time: Callable[[], bool] = lambda: True) -> None:
        if not self._is_live:
            super().advance(wall_s, has_time)
            return
        session, driven = self.session, self._live.driven
        if driven is not None:
            left_s = (
                at(session.branch.run.trace.cranes[driven], session.time_s).hoist_until_s
                - session.time_s
            )
            wall_s = max(wall_s, min(wall_s * _HOIST_PACE, left_s / self.speed - 1))
        super().advance(wall_s, has_time)
        if self._all_done():
            self.attempt, self.playing = replace(self._live, over=True), False
        elif driven is not None and wall_s and self.playing:
            self._go_on(driven)

    def _go_on(self, driven: int) -> None:
        """The interlock takes the order off the crane, and a key that is still held renews it."""
        run, now_s = self.session.branch.run, self.session.time_s
        if self._held is not None and at(run.trace.cranes[driven], now_s).order == "stop":
            action, since_s = self._held
            side = 1 if action == "right" else -1
            if way_has_cleared(run.scenario, run.trace, driven, side, since_s, now_s):
                self.drive(action)

    def _all_done(self) -> bool:
        run, now_s = self.session.branch.run, self.session.time_s
        if any(isinstance(e, ev.AddJob) and e.at_s > now_s for e in run.scenario.events):
            return False
        states = (run.trace.job_at(job, now_s) for job in run.trace.jobs)
        return all(state is None or state.stage >= Stage.DELIVERED for state in states)

    def _first_stop(self, from_s: float) -> tuple[float, Text] | None:
        if not self._is_live or not self._live.pauses or self._live.driven is not None:
            return None
        trace, until_s = self.session.branch.run.trace, self.session.time_s
        log = trace.log[count_until(trace.log, from_s) : count_until(trace.log, until_s)]
        stops = [(entry.at_s, entry.text) for entry in log if entry.kind == "event"]
        known = set(undecided(trace, from_s))
        for plan in between(trace.plans, from_s, until_s)[1:]:
            for job in set(undecided(trace, plan.at_s)) - known:
                stops.append((plan.at_s, say("Job {job} is called", job=job)))
        for job in undecided(trace, until_s):  # a reminder, for one that was passed over
            ready_s = at(trace.jobs[job], until_s).ready_s
            if ready_s is not None and from_s < ready_s <= until_s:
                stops.append((ready_s, say("Job {job} is ready, and has no crane", job=job)))
        return min(stops, key=lambda stop: (stop[0], str(stop[1])), default=None)

    def _idle_s(self, wall_s: float) -> float:
        waits = self._is_live and undecided(self.session.branch.run.trace, self.session.time_s)
        return 0.0 if waits else super()._idle_s(wall_s)

    def _unfinished(self) -> Branch | None:
        """What follows depends on the trainee, so there is no use in simulating it ahead."""
        return None if self._is_live else super()._unfinished()

    def seek(self, time_s: float) -> None:
        if not self._is_live:
            super().seek(time_s)

    def _pause_if_undecided(self) -> None:
        if self._live.pauses and undecided(self.session.branch.run.trace, self.session.time_s):
            self.playing = False

    # The trainee's actions, and the instructor's

    def _now_s(self) -> float:
        """Rounded up, so that an action comes after whatever it answers."""
        self.session.time_s = ceil(self.session.time_s * 1000 - 1e-6) / 1000
        self.advance(0)
        if self._is_live and self._live.driven is None and self._lowering_begins():
            # An event comes before the hoists of its instant, but before a short treatment it is
            # the lowering that calls the next move.
            self.session.time_s = round(self.session.time_s + 0.001, 3)
            self.advance(0)
        return self.session.time_s

    def _lowering_begins(self) -> bool:
        trace, now_s = self.session.branch.run.trace, self.session.time_s
        jobs = (at(states, now_s).job for states in trace.cranes)
        starts_s = (at(trace.jobs[job], now_s).lower_s for job in jobs if job is not None)
        return any(start_s is not None and start_s > now_s - INSTANT_S for start_s in starts_s)

    def _order(self) -> list[tuple[str, str]]:
        history = self.session.branch.history
        steps = moment_of(history, self._now_s()).steps
        return [(step.job, history.scenario.cranes[step.crane].id) for step in steps]

    def assign(self, job: str, crane: str) -> None:
        """Give a job to a crane. A new job gets the lowest priority."""
        self._dispatch(job, tuple({**dict(self._order()), job: crane}.items()))

    def put_before(self, job: str, other: str | None) -> None:
        """Change a job's priority: just above `other`, or the lowest."""
        cranes = dict(self._order())
        for name in (job, other):
            if name is not None and name not in cranes:
                raise InputError(say("Choose a crane for job {job} first.", job=name))
        jobs = [name for name in cranes if name != job]
        jobs.insert(jobs.index(other) if other in jobs else len(jobs), job)
        self._dispatch(job, tuple((name, cranes[name]) for name in jobs))

    def swap(self, job: str, other: str) -> None:
        """Exchange two heats in a caster's pouring order, by the jobs that bring them there."""
        jobs, turns = self.session.branch.run.scenario.job, self.session.scenario.turns
        is_pair = job != other and job in turns and other in turns
        if (
            self._live.driven is not None
            or not is_pair
            or jobs[job].destination != jobs[other].destination
        ):
            raise InputError(say("Choose two heats of one caster."))
        self._act(Swap(self._now_s(), (job, other)))

    def _dispatch(self, job: str, order: Order) -> None:
        self._act(Dispatch(self._now_s(), job, order))

    def _act(self, action: Dispatch | Swap) -> None:
        attempt, now_s, session = self._live, action.at_s, self.session
        events = (*session.branch.run.scenario.events, action)
        trial = session.trial(events, session.branch.name).run.advance(now_s)
        for entry in trial.trace.log[count_until(trial.trace.log, now_s - 1e-4) :]:
            if entry.kind == "refused":
                raise InputError(entry.text)
        session.rescript(events, session.branch.name)
        self.advance(0)
        unlifted = [
            s for s in moment_of(session.branch.history, now_s).steps if s.lift_s is not None
        ]
        # With one job there is no priority to think about, so the clock goes on by itself.
        is_settled = isinstance(action, Dispatch) and not undecided(trial.trace, now_s)
        if attempt.pauses and len(unlifted) < 2 and is_settled:
            self.playing = True

    def drive(self, action: Action) -> None:
        if self._is_live and self._live.driven is not None:
            self.session.add(Drive(self._now_s(), action))
            self._held = (action, self.session.time_s) if action in ("left", "right") else None
            self.playing = self.playing or action != "stop"

    def inject(self, *events: ev.Event, now: bool = True) -> None:
        """The instructor's trouble. It cannot be put into the trainee's past."""
        self._refuse_in_exam()
        pauses, now_s = self._live.pauses and self._live.driven is None, self._now_s()
        timed = [replace(e, at_s=now_s) if now or e.at_s < now_s else e for e in events]
        self.session.add(*timed)
        self.notices.append(Notice("changed", tuple(e.describe() for e in timed[:6])))
        if pauses and any(event.at_s == now_s for event in timed):
            self.playing = False

    # Hints

    def _state(self) -> object:
        """Changes whenever a hint may have gone out of date."""
        history, now_s, driven = self.session.branch.history, self.session.time_s, self._live.driven
        if driven is None:
            plan = at(history.trace.plans, now_s)
            return plan.in_view, [(step.crane, step.lift_s is None) for step in plan.steps]
        crane = at(history.trace.cranes[driven], now_s)
        return crane.job, crane.phase

    def hint(self) -> Hint:
        """Each is counted once, however often it is asked for."""
        self._refuse_in_exam()
        now_s = self._now_s()
        if self._hint is None or self._hint[0] != self._state():
            self.attempt = replace(self._live, hints=self._live.hints + 1)
        hint = self._drive_hint() if self._live.driven is not None else self._dispatch_hint(now_s)
        self._hint = self._state(), hint
        return hint

    def _drive_hint(self) -> Hint:
        history = self.session.branch.history
        advice = drive_advice(
            history, moment_of(history, self.session.time_s), self._live.driven or 0
        )
        return Hint(advice.text, x_m=advice.x_m)

    def _dispatch_hint(self, now_s: float) -> Hint:
        run = self.session.branch.run
        swapped = [e for e in run.scenario.events if isinstance(e, Swap) and e.at_s == now_s]
        if swap := saving_swap(run, takeover_events(run, now_s, swapped), now_s):
            text = say(
                "Job {late} will come too late, and its cast will break. Swap it with job {job}.",
                late=swap.jobs[0],
                job=swap.jobs[1],
            )
            return Hint(text, swap=swap.jobs)
        other, current = taken_over(run, now_s, True, more=swapped), dict(self._order())
        decision, called = other.trace.decisions[-1], undecided(run.trace, now_s)
        steps = decision.candidates[0].steps
        # The scheduler's plan as far as the last job that needs a crane now.
        needed = [place for place, s in enumerate(steps, 1) if s.job in called or s.job in current]
        cranes = run.scenario.cranes
        order = tuple((s.job, cranes[s.crane].id) for s in steps[: max(needed, default=0)])
        text = why(history_of(other), replace(decision, job=next(iter(called), None)))
        if len(order) > 1:
            plan = ", ".join(f"{run.scenario.label(job)}→{crane}" for job, crane in order)
            text = say("{why} In order of priority, job→crane: {plan}", why=text, plan=plan)
        return Hint(text, order)

    def follow_hint(self) -> None:
        if (hint := self.hint()).swap:
            self.swap(*hint.swap)
            hint = self.hint()
        order, called = hint.order, undecided(self.session.branch.run.trace, self.session.time_s)
        if order and list(order) != self._order():
            self._dispatch(next(iter(called), order[-1][0]), order)
        self.playing = True

    # Going back

    def retry(self, time_s: float) -> None:
        """Take up the lesson again, without the choices made from `time_s` on."""
        if self.attempt is None:
            return
        self._refuse_in_exam()
        run = self.session.branch.run
        events = events_until(run, time_s)
        events += [e for e in run.scenario.events if isinstance(e, HandOver) and e not in events]
        events += [Drive(time_s, "stop")] * (self.attempt.driven is not None)
        fresh = self.session.trial(events, say("Retry"))
        fresh.seen_s = 0.0
        self.open(Session.continuing(self.session.scenario, fresh, time_s))
        self.attempt, self._hint = replace(self.attempt, over=False, retried=True), None

    def take_back(self) -> None:
        """Go back to before the last dispatch, or to before the last lift or lowering."""
        run, now_s = self.session.branch.run, self._now_s()
        marks: Sequence[Control] = [
            event
            for event in run.scenario.events
            if isinstance(event, Dispatch | Swap)
            or (isinstance(event, Drive) and event.action in ("lift", "lower"))
        ]
        self.retry(max((mark.at_s for mark in marks if mark.at_s <= now_s), default=0.0))

    def show_better(self, time_s: float) -> None:
        """Overlay the run in which the scheduler takes over at `time_s`, and go there."""
        if not self._is_live:
            run = self.session.branch.run
            swap = saving_swap(run, takeover_events(run, time_s), time_s)
            dispatches = self.attempt is not None and self.attempt.driven is None
            events = takeover_events(run, time_s, [swap] if swap and dispatches else [])
            self._preview = self.session.trial(events, say("The scheduler's way"))
            self.seek(time_s)
            self.playing = True

    def snapshot(self, handled: int = 0) -> Snapshot:
        plain, attempt = super().snapshot(handled), self.attempt
        if attempt is None:
            return plain
        history, moment, hint = plain.history, plain.moment, None
        if not attempt.over and self._hint is not None and self._hint[0] == self._state():
            hint = self._hint[1] if attempt.driven is None else self._drive_hint()
        if attempt.driven is None:
            prompt = dispatch_prompt(history, moment)
        else:
            prompt = work_order(history, moment, attempt.driven)
        stops = touches(history.scenario, history.trace, moment.time_s)
        return TrainingSnapshot(
            **asdict(plain), attempt=attempt, prompt=prompt, hint=hint, interlocks=stops
        )
