"""Reading paths and results out of a trace."""

from collections.abc import Sequence
from operator import attrgetter

from core.model.controls import Control
from core.model.job import id_key
from core.model.result import CraneResult, JobResult, Result, ScoreResult, SkippedEvent
from core.model.scenario import Scenario
from core.model.schedulers import DEFAULT_POLICY, DEFAULT_STRATEGY
from core.rail.holds import NOISE
from core.simulation.run import Run
from core.simulation.score import Score, score_at
from core.simulation.states import CraneState, Stage


def simulate(
    scenario: Scenario, policy: str = DEFAULT_POLICY, strategy: str = DEFAULT_STRATEGY
) -> Result:
    """Run a scenario to its end."""
    return result_of(Run(scenario, policy, strategy).advance())


def final_score(run: Run) -> Score:
    end_s = run.trace.instants[-1] if run.trace.instants else 0.0
    return score_at(run.scenario, run.trace, end_s, over=True)


def path_of(states: Sequence[CraneState], speed_mps: float) -> list[tuple[float, float]]:
    """A crane's (time, x) corners; it rests after the last."""
    path = [(0.0, states[0].x_m)]
    heading = 0  # of the leg that ends at the last corner
    for state, following in zip(states, [*states[1:], None], strict=True):
        end_s = state.at_s + abs(state.target_m - state.x_m) / speed_mps
        end_s = end_s if following is None else min(end_s, following.at_s)
        x_m = state.position(end_s, speed_mps)
        if abs(x_m - state.x_m) <= NOISE:
            continue
        direction = 1 if x_m > state.x_m else -1
        if state.at_s > path[-1][0]:
            path.append((state.at_s, state.x_m))
        elif direction == heading:
            path.pop()
        path.append((end_s, x_m))
        heading = direction
    return path


def result_of(run: Run) -> Result:
    scenario, trace, score = run.scenario, run.trace, final_score(run)
    jobs, cancelled = [], []
    for job in sorted(run.floor.jobs, key=id_key):
        s = run.floor.jobs[job]
        if s.stage is Stage.CANCELLED:
            cancelled.append(job)
        elif s.crane is not None and s.stage is Stage.DELIVERED:
            lift_s = (s.lift_s or 0.0, s.lifted_s or 0.0)
            lower_s = (s.lower_s or 0.0, s.lowered_s or 0.0)
            crane, ready_s = scenario.cranes[s.crane].id, s.ready_s or 0.0
            jobs.append(JobResult(job, crane, s.arrive_s or 0, lift_s, lower_s, ready_s, s.delay_s))
    cranes = [
        CraneResult(crane.id, tuple(path_of(states, scenario.bay.speed_mps)), work_s, share)
        for crane, states, work_s, share in zip(
            scenario.cranes, trace.cranes, score.workload_s, score.utilisation, strict=True
        )
    ]
    times = list(map(attrgetter("at_s"), scenario.events))
    logs = [place for place, e in enumerate(scenario.events) if not isinstance(e, Control)]
    in_order = sorted(logs, key=times.__getitem__)
    logged = [entry for entry in trace.log if entry.kind in ("event", "skipped")]
    return Result(
        policy=run.policy,
        strategy=run.strategy,
        score=ScoreResult(
            score.delay_penalty,
            score.workload_penalty,
            score.total,
            score.unavoidable,
            score.deviation_s,
            score.efficiency,
        ),
        reschedulings=len(trace.decisions),
        bounded_reschedulings=sum(decision.bounded for decision in trace.decisions),
        jobs=tuple(jobs),
        cranes=tuple(cranes),
        cancelled=tuple(cancelled),
        skipped=tuple(
            SkippedEvent(place, times[place], str(entry.text))
            for place, entry in zip(in_order, logged, strict=False)
            if entry.kind == "skipped"
        ),
    )
