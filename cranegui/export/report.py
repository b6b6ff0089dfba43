"""The shift report."""

from core.clock import Clock
from core.export.results import final_jobs, schedulers, shift_score, undelivered
from core.insight.causes import CAUSES, DEFAULT_COOLING, delay_by_cause, heat_lost
from core.live.history import History
from core.simulation.score import Score
from core.simulation.states import Stage
from cranegui.export.charts import bay_picture, busiest_s, chart_names, chart_strips
from cranegui.export.pdf import HEIGHT, WIDTH, PdfDocument
from cranegui.export.pictures import flattened
from cranegui.kit.language import render, tr
from cranegui.views.wording import crane_name, ladle_label, minutes, percent, points, read


def shift_report(history: History, cooling: float = DEFAULT_COOLING) -> bytes:
    scenario, score, clock = history.scenario, shift_score(history), Clock(history.scenario.start)
    report = PdfDocument(tr("Shift report"), render(scenario.title))
    begins = scenario.start.isoformat(" ", "minutes") if scenario.start else clock.minutes(0)
    about = tr(
        "Simulated shift from {start} to {end}. Scheduler: {scheduler}.",
        start=begins,
        end=clock.minutes(history.end_s),
        scheduler=schedulers(history),
    )
    report.paragraph(about, muted=True)
    _score(report, history, score)
    time_s = busiest_s(history)
    report.heading(tr("The bay at {time}", time=clock(time_s)))
    # A large bay is drawn wider and scaled down, and leaves the page room for its cranes' table.
    width = min(1.6 * WIDTH, max(WIDTH, 135 * len(scenario.cranes)))
    report.picture(flattened(bay_picture(history, time_s, width, 280)))
    _cranes(report, history, score)
    for kind in chart_names():
        for strip in chart_strips(history, kind, WIDTH, HEIGHT):
            report.picture(strip)
    _events(report, history, clock)
    _jobs(report, history, clock, cooling)
    return report.as_pdf()


def _score(report: PdfDocument, history: History, score: Score) -> None:
    delivered = tr("{done} of {count}", done=score.delivered, count=len(final_jobs(history)))
    if (casting := score.casting) is not None:
        heats = tr("{done} of {count}", done=casting.poured, count=len(history.scenario.turns))
        report.figures(
            [
                (tr("Breaks"), str(casting.breaks)),
                (tr("Casting lost"), minutes(casting.lost_s)),
                (tr("Least margin"), minutes(casting.least_margin_s)),
                (tr("Slowdowns"), str(casting.slowdowns)),
                (tr("Heats cast"), heats),
                (tr("Heats not cast"), str(casting.not_cast)),
                (tr("Casting penalty"), points(score.casting_penalty)),
            ]
        )
    report.figures(
        [
            (tr("Total"), points(score.total)),
            (tr("Delay penalty"), points(score.delay_penalty)),
            (tr("Workload penalty"), points(score.workload_penalty)),
            (tr("Unavoidable"), points(score.unavoidable)),
            (tr("Jobs delivered"), delivered),
            (tr("Delay of all ladles"), minutes(score.delay_s)),
            (tr("Efficiency"), percent(score.efficiency) if score.delivered else "–"),
        ]
    )
    meaning = tr(
        "The total is the delay penalty plus the workload penalty, of which {uneven} is due to "
        "uneven work. Lower is better, and no schedule can go below the unavoidable part.",
        uneven=points(score.imbalance_penalty),
    )
    if casting is not None:
        meaning = tr(
            "The total is the casting, delay and workload penalties together. Lower is better, "
            "and no schedule can go below the unavoidable part."
        )
    report.paragraph(meaning, muted=True)


def _cranes(report: PdfDocument, history: History, score: Score) -> None:
    rows = []
    for index, crane in enumerate(history.scenario.cranes):
        state = history.trace.cranes[index][-1].later(history.end_s, history.scenario.bay.speed_mps)
        ways = [f"{way_m:,.0f}" for way_m in (state.loaded_m, state.empty_m)]
        work = minutes(score.workload_s[index]), percent(score.utilisation[index])
        rows.append([crane_name(crane.id), str(state.jobs), *ways, *work])
    titles = [tr("Crane"), tr("Jobs"), tr("Loaded travel (m)"), tr("Empty travel (m)")]
    report.heading(tr("Cranes"))
    report.table([*titles, tr("Workload"), tr("Utilisation")], rows, range(1, 6))


def _events(report: PdfDocument, history: History, clock: Clock) -> None:
    entries = [entry for entry in history.trace.log if entry.kind in ("event", "skipped", "cast")]
    report.heading(tr("Events"))
    if entries:
        rows = [[clock(entry.at_s), read(history.scenario, entry.text)] for entry in entries]
        report.table([tr("Time"), tr("What happened")], rows)
    else:
        report.paragraph(tr("Nothing disturbed this shift."))


def _jobs(report: PdfDocument, history: History, clock: Clock, cooling: float) -> None:
    rows = []
    for name, job in final_jobs(history).items():
        row = [ladle_label(history.scenario, name), job.origin, job.destination]
        if job.stage is not Stage.DELIVERED or job.crane is None:
            row += ["", clock(job.planned_s), "", "", render(undelivered(job)), "", "", ""]
        else:
            row.append(history.scenario.cranes[job.crane].id)
            row += [
                clock(t or 0.0) for t in (job.planned_s, job.ready_s, job.lift_s, job.lowered_s)
            ]
            split = delay_by_cause(history, name)
            cause = render(CAUSES[max(split, key=split.__getitem__)]) if job.delay_s >= 3 else ""
            lost = f"{heat_lost(job.delay_s, cooling):,.1f}" * (
                not history.scenario.job[name].empty
            )
            row += [f"{job.delay_s / 60:,.1f}", lost, cause]
        rows.append(row)
    report.heading(tr("Jobs"))
    if not rows:
        report.paragraph(tr("This scenario has no jobs."))
        return
    titles = [tr("Job"), tr("From"), tr("To"), tr("Crane"), tr("Planned"), tr("Ready")]
    titles += [tr("Lift starts"), tr("Delivered"), tr("Delay (min)"), tr("Heat lost (°C)")]
    report.table([*titles, tr("Main cause")], rows, range(4, 10))
    note = tr("Heat lost is an estimate, at {rate} °C for each minute of delay.", rate=cooling)
    report.paragraph(note, muted=True)
