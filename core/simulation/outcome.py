"""Reading paths and results out of a trace."""

from collections.abc import Sequence
from operator import attrgetter

from msgspec.structs import replace

from core.model.controls import Control
from core.model.job import id_key
from core.model.result import CraneResult, JobResult, PlantResult, Result, ScoreResult, SkippedEvent
from core.model.scenario import Scenario
from core.model.schedulers import DEFAULT_POLICY, DEFAULT_STRATEGY
from core.rail.holds import NOISE
from core.simulation.run import Run
from core.simulation.score import Casting, Score, score_at
from core.simulation.states import CraneState, JobState, Stage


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


def _job_result(scenario: Scenario, job: str, state: JobState) -> JobResult:
    lowered_s = state.lowered_s or 0.0
    row = JobResult(
        job,
        scenario.cranes[state.crane or 0].id,
        state.arrive_s or 0,
        (state.lift_s or 0.0, state.lifted_s or 0.0),
        (state.lower_s or 0.0, lowered_s),
        state.ready_s or 0.0,
        state.delay_s,
        scenario.heat_of.get(job),
    )
    if state.turn is None or state.opens_s is None or state.needed_s is None:
        return row
    return replace(
        row,
        cast=scenario.cast_of_turn[state.turn].id,
        pour_s=(state.opens_s, state.opens_s + scenario.job[job].dwell_s),
        margin_s=state.needed_s - lowered_s,
    )


def _plant_result(run: Run, casting: Casting) -> PlantResult:
    not_cast = tuple(job for job in run.scenario.turns if run.floor.jobs[job].turn is None)
    return PlantResult(
        casting.breaks, casting.slowdowns, casting.lost_s, casting.least_margin_s, not_cast
    )


def result_of(run: Run) -> Result:
    scenario, trace, score = run.scenario, run.trace, final_score(run)
    jobs, cancelled = [], []
    for job in sorted(run.floor.jobs, key=id_key):
        s = run.floor.jobs[job]
        if s.stage is Stage.CANCELLED:
            cancelled.append(job)
        elif s.crane is not None and s.stage is Stage.DELIVERED:
            jobs.append(_job_result(scenario, job, s))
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
            score.casting_penalty if score.casting else None,
        ),
        reschedulings=len(trace.decisions),
        bounded_reschedulings=sum(decision.bounded for decision in trace.decisions),
        jobs=tuple(jobs),
        cranes=tuple(cranes),
        cancelled=tuple(cancelled),
        plant=_plant_result(run, score.casting) if score.casting else None,
        skipped=tuple(
            SkippedEvent(place, times[place], str(entry.text))
            for place, entry in zip(in_order, logged, strict=False)
            if entry.kind == "skipped"
        ),
    )
