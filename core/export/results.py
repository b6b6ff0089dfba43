"""The tables of a finished shift."""

from core.export.casting import cast_sheet, heat_sheet, loss_sheet
from core.export.sheets import Column, Sheet, Value, when
from core.insight.causes import CAUSES, DEFAULT_COOLING, delay_by_cause, heat_lost
from core.insight.heats import has_heats
from core.insight.losses import losses
from core.live.history import History
from core.model.job import id_key
from core.model.scenario import Scenario
from core.model.schedulers import scheduler_name
from core.simulation.score import Casting, Score, score_at
from core.simulation.states import JobState, Stage
from core.text import Text, say


def shift_score(history: History) -> Score:
    instants = history.trace.instants
    return score_at(history.scenario, history.trace, instants[-1] if instants else 0.0, over=True)


def final_jobs(history: History) -> dict[str, JobState]:
    """How each job ended, in the order of the production plan."""
    jobs = {name: states[-1] for name, states in history.trace.jobs.items() if states}
    return dict(sorted(jobs.items(), key=lambda job: (job[1].planned_s, id_key(job[0]))))


def schedulers(history: History) -> Text:
    first, last = history.scheduler_at(0), history.scheduler_at(history.end_s)
    if first == last:
        return scheduler_name(*first)
    return say("{first}; later {last}", first=scheduler_name(*first), last=scheduler_name(*last))


def all_sheets(history: History, cooling: float = DEFAULT_COOLING) -> list[Sheet]:
    sheets = [job_sheet(history, cooling), work_sheet(history), summary_sheet(history, cooling)]
    if has_heats(history.scenario):
        sheets.append(heat_sheet(history, cooling))
    if history.scenario.casts:
        sheets.append(cast_sheet(history))
    return [*sheets, loss_sheet(history, losses(history))]


def job_sheet(history: History, cooling: float = DEFAULT_COOLING) -> Sheet:
    columns = [
        *map(Column, (say("Job"), say("From"), say("To"), say("Status"), say("Crane"))),
        Column(say("Planned"), "time"),
        Column(say("Ready"), "time"),
        Column(say("Lift starts"), "time"),
        Column(say("Lift ends"), "time"),
        Column(say("Lowering starts"), "time"),
        Column(say("Delivered"), "time"),
        Column(say("Delay (s)"), "decimal"),
        *(Column(say("{name} (s)", name=cause), "decimal") for cause in CAUSES.values()),
        Column(say("Heat lost (°C)"), "decimal"),
    ]
    rows = []
    for name, job in final_jobs(history).items():
        row: list[Value] = [name, job.origin, job.destination]
        if job.stage is Stage.DELIVERED and job.crane is not None:
            times = job.planned_s, job.ready_s, job.lift_s, job.lifted_s, job.lower_s, job.lowered_s
            row += [say("Delivered"), history.scenario.cranes[job.crane].id]
            row += [when(history.scenario.start, time_s) for time_s in times]
            row += [job.delay_s, *delay_by_cause(history, name).values()]
            row += [None if history.scenario.job[name].empty else heat_lost(job.delay_s, cooling)]
        else:
            row += [undelivered(job), None, when(history.scenario.start, job.planned_s)]
        rows.append(row + [None] * (len(columns) - len(row)))
    return _with_heats(history.scenario, Sheet(say("Jobs"), columns, rows), 0)


def undelivered(job: JobState) -> Text:
    return say("Cancelled") if job.stage is Stage.CANCELLED else say("Not delivered")


def work_sheet(history: History) -> Sheet:
    """Each crane's moves, in the order it made them."""
    columns = [
        Column(say("Crane")),
        Column(say("Move"), "whole"),
        *map(Column, (say("Job"), say("From"), say("To"))),
        Column(say("Lift starts"), "time"),
        Column(say("Lowering starts"), "time"),
        Column(say("Delivered"), "time"),
        Column(say("Distance (m)"), "decimal"),
        Column(say("Delay (s)"), "decimal"),
    ]
    x_m = {station.id: station.x_m for station in history.scenario.stations}
    done = [
        (name, job) for name, job in final_jobs(history).items() if job.stage is Stage.DELIVERED
    ]
    done.sort(key=lambda move: move[1].lift_s or 0.0)
    rows: list[list[Value]] = []
    for index, crane in enumerate(history.scenario.cranes):
        for number, (name, job) in enumerate((m for m in done if m[1].crane == index), 1):
            times = [
                when(history.scenario.start, time_s)
                for time_s in (job.lift_s, job.lower_s, job.lowered_s)
            ]
            way_m = abs(x_m[job.destination] - x_m[job.origin])
            route = job.origin, job.destination
            rows.append([crane.id, number, name, *route, *times, way_m, job.delay_s])
    return _with_heats(history.scenario, Sheet(say("Crane work lists"), columns, rows), 2)


def _with_heats(scenario: Scenario, sheet: Sheet, place: int) -> Sheet:
    """Say after the column of jobs which heat each carries, and whether its ladle is empty."""
    if not scenario.heat_of:
        return sheet

    def ladle(name: str) -> list[Value]:
        return [scenario.heat_of.get(name), say("Empty") if scenario.job[name].empty else None]

    cut, added = place + 1, [Column(say("Heat")), Column(say("Ladle"))]
    rows = [[*row[:cut], *ladle(str(row[place])), *row[cut:]] for row in sheet.rows]
    return Sheet(sheet.name, [*sheet.columns[:cut], *added, *sheet.columns[cut:]], rows)


def _casting_rows(casting: Casting) -> list[list[Value]]:
    margin_s = casting.least_margin_s
    return [
        [say("Breaks"), casting.breaks],
        [say("Casting lost (min)"), casting.lost_s / 60],
        [say("Least margin (min)"), None if margin_s is None else margin_s / 60],
        [say("Slowdowns"), casting.slowdowns],
        [say("Heats cast"), casting.poured],
        [say("Heats not cast"), casting.not_cast],
    ]


def summary_sheet(history: History, cooling: float = DEFAULT_COOLING) -> Sheet:
    scenario, score = history.scenario, shift_score(history)
    stages = [job.stage for job in final_jobs(history).values()]
    rows: list[list[Value]] = [
        [say("Scenario"), scenario.title if scenario.name else None],
        [say("Scheduler"), schedulers(history)],
        [say("Start"), when(history.scenario.start, 0)],
        [say("End"), when(history.scenario.start, history.end_s)],
        *(_casting_rows(score.casting) if score.casting else ()),
        [say("Jobs delivered"), score.delivered],
        [say("Jobs cancelled"), stages.count(Stage.CANCELLED)],
        [say("Total (s)"), score.total],
        *([[say("Casting penalty (s)"), score.casting_penalty]] if score.casting else ()),
        [say("Delay penalty (s)"), score.delay_penalty],
        [say("Workload penalty (s)"), score.workload_penalty],
        [say("Imbalance (s)"), score.imbalance_penalty],
        [say("Unavoidable (s)"), score.unavoidable],
        [say("Delay of all ladles (s)"), score.delay_s],
        [say("Deviation (s)"), score.deviation_s],
        [say("Efficiency (%)"), 100 * score.efficiency],
        [say("Cooling rate (°C/min)"), cooling],
    ]
    for crane, work_s, share in zip(
        scenario.cranes, score.workload_s, score.utilisation, strict=True
    ):
        rows.append([say("Crane {crane}: workload (s)", crane=crane.id), work_s])
        rows.append([say("Crane {crane}: utilisation (%)", crane=crane.id), 100 * share])
    columns = [Column(say("Item")), Column(say("Value"), "decimal")]
    return Sheet(say("Summary"), columns, rows, filtered=False)
