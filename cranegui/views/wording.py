"""The window's words for amounts, cranes, stations, schedulers and their states."""

from core.clock import Clock
from core.live.history import History
from core.live.ladles import place_of
from core.live.moment import CraneNow, has_come
from core.live.setbacks import in_minutes
from core.model.job import Job
from core.model.scenario import Scenario
from core.model.schedulers import SCHEDULER_NAMES, SCHEDULER_SUMMARIES
from core.simulation.states import JobState, Phase, Stage
from core.simulation.trace import at
from core.text import Text, say
from cranegui.kit.language import render, tr


def read(scenario: Scenario, text: Text) -> str:
    """A sentence about a run: with its clock, and with heats in place of job numbers."""
    return render(text, Clock(scenario.start), scenario.ladle_name)


def ladle_label(scenario: Scenario, job: str, suffix: str = "") -> str:
    """For a table: the job's heat if it has one, and whether its ladle is empty.

    `suffix` comes straight after the name, where a narrow column does not cut it off.
    """
    label = scenario.label(job) + suffix
    return tr("{name} (empty)", name=label) if scenario.job[job].empty else label


def move_name(scenario: Scenario, job: str, way: Job | JobState | None = None) -> str:
    """Tells one move of a heat from its others. A job without a heat is told by its id."""
    if job not in scenario.heat_of and way is None:
        return ladle_label(scenario, job)
    way, gap = way or scenario.job[job], " · " if job in scenario.heat_of else "   "
    return f"{ladle_label(scenario, job)}{gap}{way.origin} → {way.destination}"


def place_in_cast(history: History, time_s: float, job: str) -> str:
    scenario, turn = history.scenario, at(history.trace.jobs[job], time_s).turn
    cast, place = place_of(scenario, scenario.turns[job] if turn is None else turn)
    return tr(
        "{heat} · {caster}, no. {place} of {cast}",
        heat=scenario.label(job),
        caster=scenario.job[job].destination,
        place=place,
        cast=cast,
    )


def minutes(seconds: float | None) -> str:
    if seconds is None:
        return "–"
    return tr("{count} min", count=in_minutes(seconds))


def points(seconds: float, signed: bool = False) -> str:
    """A score, which is counted in seconds."""
    if abs(seconds) >= 1e7:
        short = f"{seconds / 1e6:,.1f}M" if abs(seconds) < 1e10 else f"{seconds:.2g}"
        return tr("{count} s", count=short)
    whole = round(seconds)
    return tr("{count} s", count=(f"{whole:+,}" if signed and whole else f"{whole:,}"))


def percent(share: float) -> str:
    return f"{share * 100:.0f} %"


def crane_name(crane_id: str) -> str:
    return tr("Crane {crane}", crane=crane_id)


def station_kinds() -> dict[str, str]:
    return {
        "converter": tr("Converter"),
        "refining": tr("Refining"),
        "caster": tr("Caster"),
        "transfer": tr("Transfer car"),
        "slag": tr("Slag pot"),
    }


def scheduler_names() -> dict[str, str]:
    return {key: render(name) for key, name in SCHEDULER_NAMES.items()}


def policy_help() -> dict[str, str]:
    return {key: render(summary) for key, summary in SCHEDULER_SUMMARIES.items()}


def crane_activity(history: History, crane: CraneNow, time_s: float) -> str:
    state = crane.state
    if crane.down:
        return tr("Down, {left_s} left", left_s=_whole_minutes(state.down_until_s - time_s))
    if state.yields_to is not None:
        other = history.scenario.cranes[state.yields_to].id
        if state.phase is Phase.IDLE:
            return tr("Making room for crane {crane}", crane=other)
        return tr("Giving way to crane {crane}", crane=other)
    if state.job is None:
        return tr("Moving up") if crane.moving else tr("Idle")
    if crane.waits_for is not None:
        return tr("Waiting for {station}", station=crane.waits_for)
    job = at(history.trace.jobs[state.job], time_s)
    if state.phase is Phase.LIFTING:
        return read(history.scenario, say("Lifting job {job}", job=state.job))
    if state.phase is Phase.LOWERING:
        return read(history.scenario, say("Lowering job {job}", job=state.job))
    if state.phase is Phase.CARRYING:
        return read(
            history.scenario, say("Job {job} to {station}", job=state.job, station=job.destination)
        )
    if crane.moving or (state.order and not state.awaits_ladle):
        return read(history.scenario, say("Fetching job {job}", job=state.job))
    return read(history.scenario, say("Waiting for job {job}", job=state.job))


def _whole_minutes(seconds: float) -> float:
    return seconds if seconds < 60 else round(seconds / 60) * 60


def short_wait(seconds: float) -> str:
    return tr("{span_s}", span_s=_whole_minutes(max(0.0, seconds)))


def job_status(job: JobState, time_s: float) -> str:
    if job.stage is Stage.QUEUED:
        return tr("Queued")
    if job.stage > Stage.AT_ORIGIN:
        return {
            Stage.LIFTING: tr("Lifting"),
            Stage.CARRYING: tr("Carrying"),
            Stage.LOWERING: tr("Lowering"),
            Stage.DELIVERED: tr("Delivered"),
            Stage.CANCELLED: tr("Cancelled"),
        }[job.stage]
    if has_come(job.ready_s, time_s):
        return tr("Waiting")
    if has_come(job.call_s, time_s):
        return tr("Called")
    if job.stage is Stage.AT_ORIGIN:
        return tr("In treatment")
    return tr("Forecast") if has_come(job.known_s, time_s) else tr("Planned")
