"""Comparisons and studies as rows of text, for the console and the window alike."""

from typing import Final, NamedTuple

from core.live.setbacks import in_minutes
from core.model.schedulers import SCHEDULER_NAMES, scheduler_name
from core.study.compare import Comparison, Measures
from core.study.statistics import Estimate
from core.study.study import Arm, Study
from core.study.sweep import PARAMETERS
from core.text import Text, say

COMPARISON_HEADINGS: Final = {
    "policy": say("Policy"),
    "strategy": say("Strategy"),
    "breaks": say("Breaks"),
    "lost": say("Casting lost (min)"),
    "margin": say("Least margin (min)"),
    "slowdowns": say("Slowdowns"),
    "not_cast": say("Not cast"),
    "total": say("Total (s)"),
    "change": say("Change"),
    "delay": say("Delay penalty (s)"),
    "work": say("Workload penalty (s)"),
    "deviation": say("Deviation (s)"),
    "efficiency": say("Efficiency"),
    "utilisation": say("Utilisation"),
}
STUDY_HEADINGS: Final = [
    say("Case"),
    say("Median total (s)"),
    say("5 % to 95 % of runs (s)"),
    say("Change"),
    say("95 % confidence"),
    say("Verdict"),
]
CASTING_HEADINGS: Final = [
    say("Case"),
    say("Breaks"),
    say("Casting lost (min)"),
    say("Change (min)"),
    say("Very likely (min)"),
    say("Verdict"),
]


class Sheet(NamedTuple):
    headings: list[Text]
    rows: list[list[Text | str]]
    named: int  # how many columns on the left are names, not numbers


def figure(value: float) -> str:
    return f"{value:,.0f}" if abs(value) < 1e9 else f"{value:.3g}"


def change(percent: float) -> str:
    return f"{percent:+z.1f} %" if abs(percent) < 1e5 else f"{percent:+.2g} %"


def comparison_sheet(comparison: Comparison) -> Sheet:
    """With casts, their figures take the place of the total's parts, and stand before it."""
    first = comparison.rows[0]
    drops = any(row.plant and row.plant.not_cast for row in comparison.rows)
    rows = [_compared(row, first, drops) for row in comparison.rows]
    keys = [key for key in COMPARISON_HEADINGS if key in rows[0]]
    headings = [COMPARISON_HEADINGS[key] for key in keys]
    return Sheet(headings, [[row[key] for key in keys] for row in rows], 2)


def _compared(row: Measures, first: Measures, drops: bool) -> dict[str, Text | str]:
    percent = 100 * (row.total - first.total) / max(first.total, 1e-9)
    cells: dict[str, Text | str] = {
        "policy": SCHEDULER_NAMES[row.policy],
        "strategy": SCHEDULER_NAMES[row.strategy],
        "total": figure(row.total),
        "change": "" if row is first else change(percent),
        "utilisation": " / ".join(f"{100 * share:.0f}" for share in row.utilisation) + " %",
    }
    if (plant := row.plant) is None:
        return cells | {
            "delay": figure(row.delay_penalty),
            "work": figure(row.workload_penalty),
            "deviation": figure(row.deviation_s),
            "efficiency": f"{100 * row.efficiency:.1f} %",
        }
    if drops:
        cells["not_cast"] = str(len(plant.not_cast))
    return cells | {
        "breaks": str(plant.breaks),
        "lost": in_minutes(plant.lost_s),
        "margin": in_minutes(plant.least_margin_s),
        "slowdowns": str(plant.slowdowns),
    }


def arm_name(study: Study, arm: Arm) -> Text:
    name = scheduler_name(arm.policy, arm.strategy)
    if study.design.parameter is None or arm.value is None:
        return name
    parameter = PARAMETERS[study.design.parameter].name
    if len(study.design.schedulers) == 1:
        return say("{parameter} = {value}", parameter=parameter, value=arm.value)
    return say("{parameter} = {value}; {name}", parameter=parameter, value=arm.value, name=name)


def study_sheet(study: Study) -> Sheet:
    rows: list[list[Text | str]] = []
    for place, arm in enumerate(study.arms):
        spread, estimate = arm.total.percentiles, arm.change_percent
        compared: list[Text | str] = ["", "", say("baseline")]
        if place != arm.against:
            compared = [change(estimate.value), _interval(estimate), _verdict(estimate)]
        span = f"{figure(spread[0])} – {figure(spread[-1])}"
        rows.append([arm_name(study, arm), figure(arm.total.median), span, *compared])
    return Sheet(STUDY_HEADINGS, rows, 1)


def study_notes(study: Study) -> list[Text]:
    method = say(
        "Runs: {runs}, with the same disturbances in every case. The change is the geometric "
        "mean of each run's total over the baseline's.",
        runs=study.design.runs,
    )
    return [method, *rail_notes(study)]


def rail_notes(study: Study) -> list[Text]:
    notes = []
    base_m = study.arms[study.baseline].rail_m
    for value, rail_m in {arm.value: arm.rail_m for arm in study.arms}.items():
        if rail_m != base_m and value is not None:
            text = say(
                "At {value}, the rail must run from {low} to {high} m to keep all in reach.",
                value=value,
                low=rail_m[0],
                high=rail_m[1],
            )
            notes.append(text)
    return notes


def _interval(estimate: Estimate) -> str:
    if estimate.low is None or estimate.high is None:
        return ""
    return f"{change(estimate.low)} … {change(estimate.high)}"


def _verdict(estimate: Estimate) -> Text:
    if estimate.high is not None and estimate.high < 0:
        return say("better")
    if estimate.low is not None and estimate.low > 0:
        return say("worse")
    return say("no clear difference")
