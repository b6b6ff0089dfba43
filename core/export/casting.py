"""The tables of a finished shift's heats, casts and causes of loss."""

from collections.abc import Sequence
from typing import Final

from core.export.sheets import Column, Sheet, Value, when
from core.insight.causes import heat_lost
from core.insight.heats import HeatRows
from core.insight.losses import Loss, by_cause, pours_made, shares
from core.live.history import History
from core.live.moment import moment_of
from core.live.setbacks import NOTICEABLE_LOSS_S, in_minutes
from core.model.casting import Setback
from core.simulation.forecast import Pour
from core.text import Text, literal, say

_OUTCOMES: Final = {
    None: say("On time"),
    Setback.LATE_START: say("Late start"),
    Setback.SLOWDOWN: say("Slowdown"),
    Setback.BREAK: say("Break"),
}


def heat_sheet(history: History, cooling: float) -> Sheet:
    columns = [
        *map(Column, (say("Heat"), say("Cast"))),
        Column(say("No."), "whole"),
        Column(say("Route")),
        *(Column(title, "time") for title in (say("Tapped"), say("At caster"), say("Pour opens"))),
        Column(say("Margin (min)"), "decimal"),
        Column(say("Casting lost (min)"), "decimal"),
        Column(say("Cooling (°C)"), "decimal"),
        *map(Column, (say("Outcome"), say("Main cause"))),
    ]
    # The last pour or treatment may go on after the last delivery.
    longest_s = sum(job.dwell_s for job in history.scenario.job.values())
    opens_s = [states[-1].opens_s or 0.0 for states in history.trace.jobs.values() if states]
    moment = moment_of(history, max([history.end_s, *opens_s]) + longest_s)
    rows: list[list[Value]] = []
    for heat in HeatRows(history.scenario).all(history, moment):
        cooled = None if heat.waited_s is None else heat_lost(heat.waited_s, cooling)
        row: list[Value] = [heat.name, heat.cast, heat.place, " → ".join(heat.route)]
        row.append(when(history.scenario.start, heat.tapped_s))
        if (pour := heat.pour) is None:
            row += [None, None, None, None, cooled, heat.status, None]
        else:
            row += [when(history.scenario.start, t) for t in (pour.lowered_s, pour.opens_s)]
            row += [pour.margin_s / 60, pour.lost_s / 60, cooled, _OUTCOMES[pour.setback]]
            row.append(_main_cause(history, [pour]))
        rows.append(row)
    return Sheet(say("Heats"), columns, rows)


def cast_sheet(history: History) -> Sheet:
    columns = [
        *map(Column, (say("Cast"), say("Caster"))),
        *(Column(title, "time") for title in (say("Planned"), say("Start"), say("End"))),
        *(Column(title, "whole") for title in (say("Heats cast"), say("Heats not cast"))),
        *(Column(title, "whole") for title in (say("Breaks"), say("Slowdowns"))),
        Column(say("Casting lost (min)"), "decimal"),
        Column(say("Least margin (min)"), "decimal"),
        Column(say("Main cause")),
    ]
    scenario, made = history.scenario, pours_made(history)
    rows: list[list[Value]] = []
    for cast in sorted(scenario.casts, key=lambda cast: cast.start_s):
        pours = [pour for pour in made if pour.cast == cast.id]
        setbacks = [pour.setback for pour in pours]
        times = (pours[0].opens_s, pours[-1].ends_s) if pours else (None, None)
        row: list[Value] = [cast.id, scenario.job[cast.jobs[0]].destination]
        row += [when(scenario.start, time_s) for time_s in (cast.start_s, *times)]
        row += [len(pours), len(cast.jobs) - len(pours)]
        row += [setbacks.count(Setback.BREAK), setbacks.count(Setback.SLOWDOWN)]
        row.append(sum(pour.lost_s for pour in pours) / 60)
        row.append(min((pour.margin_s / 60 for pour in pours), default=None))
        rows.append([*row, _main_cause(history, pours)])
    return Sheet(say("Casts"), columns, rows)


def _main_cause(history: History, pours: Sequence[Pour]) -> Text | None:
    found = by_cause(share for pour in pours for share in shares(history, pour))
    return found[0].cause if sum(loss.lost_s for loss in found) >= NOTICEABLE_LOSS_S else None


def loss_sheet(history: History, found: Sequence[Loss], most_named: int = 12) -> Sheet:
    casts = bool(history.scenario.casts)
    columns = [
        Column(say("Cause")),
        Column(say("Casting lost (min)") if casts else say("Delay (min)"), "decimal"),
        Column(say("Share"), "share"),
        Column(say("Where (min)")),
        Column(say("Heats (min)") if casts or history.scenario.heat_of else say("Jobs (min)")),
    ]
    all_s = sum(loss.lost_s for loss in found)
    rows: list[list[Value]] = [
        [
            loss.cause,
            loss.lost_s / 60,
            loss.lost_s / all_s,
            _listed(loss.places, most_named),
            _listed(loss.ladles, most_named),
        ]
        for loss in found
    ]
    return Sheet(say("Causes of loss"), columns, rows)


def _listed(parts: Sequence[tuple[Text | str, float]], most: int) -> Text:
    """The largest few, each with its minutes."""
    named = [part for part in parts[:most] if part[1] >= NOTICEABLE_LOSS_S] or parts[:1]
    items = [say("{name} ({lost})", name=name, lost=in_minutes(span_s)) for name, span_s in named]
    text = items[0] if items else literal("")
    for item in items[1:]:
        text = say("{items}, {item}", items=text, item=item)
    if more := len(parts) - len(named):
        return say("{items} and {count} more", items=text, count=more)
    return text
