"""A study as the sheets of a workbook."""

from statistics import fmean

from core.export.sheets import Column, Sheet, Value
from core.study.answers import Findings, breaks, crane_load, minutes_lost
from core.text import say


def study_sheets(findings: Findings) -> list[Sheet]:
    return [_answer(findings), _cases(findings), _runs(findings)]


def _answer(findings: Findings) -> Sheet:
    prices = findings.prices
    rows: list[list[Value]] = [[say("Question"), findings.title]]
    rows += [[say("Answer"), answer] for answer in findings.answers()]
    rows.append([say("Scenario"), findings.scenario.title])
    rows += [[say("Note"), note] for note in (*findings.notes(), findings.method())]
    if findings.scenario.casts and prices.tonnes_per_min:
        rows += [
            [say("A caster pours (t/min)"), prices.tonnes_per_min],
            [say("A tonne is worth"), prices.per_tonne or None],
            [say("Currency"), prices.currency],
        ]
    return Sheet(say("Answer"), [Column(say("Item")), Column(say("Value"))], rows, filtered=False)


def _cases(findings: Findings) -> Sheet:
    """A column that is empty throughout, such as money without a price, is left out."""
    columns = [
        Column(say("Case")),
        Column(findings.measure, "decimal"),
        Column(say("Breaks"), "decimal"),
        Column(say("Busiest crane's load"), "share"),
        Column(say("Compared with")),
        Column(say("Minutes saved"), "decimal"),
        Column(say("Very likely at least"), "decimal"),
        Column(say("Very likely at most"), "decimal"),
        Column(say("Tonnes gained"), "decimal"),
        Column(say("Money gained"), "whole"),
    ]
    arms, prices, casts = findings.study.arms, findings.prices, bool(findings.scenario.casts)
    rows = []
    for place, arm in enumerate(arms):
        row: list[Value] = [findings.name(arm), fmean(map(minutes_lost, arm.runs))]
        row += [fmean(map(breaks, arm.runs)) if casts else None, crane_load(arm)]
        if arm.against != place:
            lost = findings.difference(arm).minutes
            row.append(findings.name(arms[arm.against]))
            row += [end and -end for end in (lost.value, lost.high, lost.low)]
            if casts and prices.tonnes_per_min:
                tonnes = -lost.value * prices.tonnes_per_min
                row += [tonnes, tonnes * prices.per_tonne if prices.per_tonne else None]
        rows.append(row + [None] * (len(columns) - len(row)))
    return _filled(Sheet(say("Cases"), columns, rows))


def _runs(findings: Findings) -> Sheet:
    columns = [
        Column(say("Case")),
        Column(say("Run number"), "whole"),
        Column(findings.measure, "decimal"),
        Column(say("Breaks"), "whole"),
        Column(say("Slowdowns"), "whole"),
        Column(say("Busiest crane's load"), "share"),
        Column(say("Total (s)"), "whole"),
    ]
    rows: list[list[Value]] = []
    for arm in findings.study.arms:
        name = findings.name(arm)
        for number, run in enumerate(arm.runs, 1):
            counts = (run.plant.breaks, run.plant.slowdowns) if run.plant else (None, None)
            rows.append([name, number, minutes_lost(run), *counts, max(run.utilisation), run.total])
    return _filled(Sheet(say("Runs"), columns, rows))


def _filled(sheet: Sheet) -> Sheet:
    kept = [k for k in range(len(sheet.columns)) if any(row[k] is not None for row in sheet.rows)]
    rows = [[row[k] for k in kept] for row in sheet.rows]
    return Sheet(sheet.name, [sheet.columns[k] for k in kept], rows)
