"""The shift report."""

from datetime import datetime, timedelta

from core.clock import Clock
from core.export.casting import cast_sheet, heat_sheet, loss_sheet
from core.export.results import final_jobs, schedulers, shift_score, undelivered
from core.export.sheets import Kind, Sheet, Value
from core.insight.causes import CAUSES, DEFAULT_COOLING, delay_by_cause, heat_lost
from core.insight.heats import has_heats
from core.insight.losses import Loss, conclusion, losses
from core.live.history import History
from core.live.setbacks import NOTICEABLE_LOSS_S, in_minutes
from core.simulation.score import Score
from core.simulation.states import Stage
from core.text import Text
from cranegui.export.bay import bay_picture, busiest_s
from cranegui.export.charts import chart_names, chart_strips
from cranegui.export.pdf import HEIGHT, WIDTH, PdfDocument
from cranegui.export.pictures import flattened
from cranegui.kit.language import render, tr
from cranegui.views.wording import crane_name, ladle_label, minutes, percent, points, read

_LARGEST = 3


def shift_report(
    history: History, cooling: float = DEFAULT_COOLING, view: str = "", time_s: float | None = None
) -> bytes:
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
    found = losses(history)
    report.lead(render(conclusion(score, found)))
    _causes(report, history, found, clock)
    report.heading(tr("The shift in figures"))
    _score(report, history, score)
    if scenario.casts:
        _sheet(report, cast_sheet(history), clock)
    time_s = busiest_s(history) if time_s is None else time_s
    report.heading(tr("The bay at {time}", time=clock(time_s)))
    # A large bay is drawn wider and scaled down, and leaves the page room for its cranes' table.
    width = min(round(1.6 * WIDTH), max(WIDTH, 135 * len(scenario.cranes)))
    report.picture(flattened(bay_picture(history, view, time_s, width)))
    _cranes(report, history, score)
    for kind in chart_names():
        for strip in chart_strips(history, kind, WIDTH, HEIGHT):
            report.picture(strip)
    if has_heats(scenario):
        _sheet(report, heat_sheet(history, cooling), clock)
        note = tr(
            "Margin is how long before it was needed a ladle reached its caster. Cooling is an "
            "estimate, at {rate} °C for each minute that it waited or travelled.",
            rate=cooling,
        )
        report.paragraph(note, muted=True)
    _events(report, history, clock)
    _jobs(report, history, clock, cooling)
    return report.as_pdf()


def _causes(report: PdfDocument, history: History, found: list[Loss], clock: Clock) -> None:
    all_s = sum(loss.lost_s for loss in found)
    if all_s < NOTICEABLE_LOSS_S:
        return
    sheet = loss_sheet(history, found, most_named=4)
    rows = _cells(sheet, clock)[:_LARGEST]
    if rest := found[_LARGEST:]:
        share = percent(sum(loss.lost_s for loss in rest) / all_s)
        rows.append([tr("Other causes"), "", share, "", ""])
    # The last row takes up the rounding, so that the column adds up as it is printed.
    spans_s = all_s, *(loss.lost_s for loss in found[: len(rows) - 1])
    total, *above = (round(round(span_s, 3) / 60, 1) for span_s in spans_s)
    for row, lost in zip(rows, [*above, max(0.0, total - sum(above))], strict=True):
        row[1] = f"{lost:,.1f}"
    rows.append([tr("All causes"), in_minutes(all_s), percent(1), "", ""])
    report.heading(tr("The largest causes of loss"))
    report.table([render(column.title) for column in sheet.columns], rows, (1, 2))
    if history.scenario.casts:
        note = tr(
            "Each late heat's loss, with the restart after a break, is shared among the things "
            "that held it up, in proportion to the time that each took."
        )
        report.paragraph(note, muted=True)


def _sheet(report: PdfDocument, sheet: Sheet, clock: Clock) -> None:
    numbers = [place for place, column in enumerate(sheet.columns) if column.kind != "text"]
    report.heading(render(sheet.name))
    report.table([render(column.title) for column in sheet.columns], _cells(sheet, clock), numbers)


def _cells(sheet: Sheet, clock: Clock) -> list[list[str]]:
    kinds = [column.kind for column in sheet.columns]
    return [[_cell(*cell, clock) for cell in zip(row, kinds, strict=True)] for row in sheet.rows]


def _cell(value: Value, kind: Kind, clock: Clock) -> str:
    if isinstance(value, datetime):
        return _cell(value - (clock.start or value).replace(tzinfo=None), kind, clock)
    if isinstance(value, timedelta):
        return clock.minutes(value.total_seconds())
    if isinstance(value, Text):
        return render(value)
    if value is None or isinstance(value, str):
        return value or ""
    if kind == "share":
        return percent(value)
    return f"{value:,.0f}" if kind == "whole" else f"{round(value, 3) + 0.0:,.1f}"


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
