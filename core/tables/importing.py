"""From a table and a bay to a scenario, or to all that stands in the way."""

from collections.abc import Mapping
from datetime import datetime
from functools import partial

from msgspec import Struct, structs

from core.editing.proposed_bay import propose_bay
from core.errors import InputError, Problem, choices, shown
from core.model import events as ev
from core.model.document import checked
from core.model.scenario import MAX_CRANES, MAX_STATIONS, Scenario
from core.tables.fields import Layout
from core.tables.headers import known_count
from core.tables.jobs import Plan, read_plan
from core.tables.layout import find_layout
from core.tables.reading import Question, Reading, listed
from core.tables.sheet import Sheet, column_name, folded
from core.tables.source import Source
from core.tables.stays import Stay
from core.text import Text, say


class Outcome(Struct, frozen=True):
    """`scenario` is None while there is a problem or a question without an answer.

    A problem's `where` is its row number and, if it is about one cell, the column's place.
    """

    sheet: Sheet
    layout: Layout
    scenario: Scenario | None
    problems: list[Problem]
    questions: list[Question]
    notes: list[Text]
    unknown_stations: list[str] = []  # the names that the bay lacks, mapped or not
    stays: list[Stay] = []
    start: datetime | None = None

    @property
    def unanswered(self) -> list[Question]:
        return [question for question in self.questions if not question.answer]


def interpret(
    source: Source,
    bay: Scenario | None,
    answers: Mapping[str, str] | None = None,
    fields: Mapping[str, str] | None = None,
    stations: Mapping[str, str] | None = None,
) -> Outcome:
    """Without a bay, one is proposed.

    `answers` go by the questions' keys, `fields` by a column's header or letter, and `stations`
    by a name that the bay lacks.
    """
    answers, stations = answers or {}, stations or {}
    known = {folded(name) for name in (*(bay.station if bay else ()), *stations)}
    read = partial(
        _read, bay=bay, answers=answers, fields=fields or {}, stations=stations, known=known
    )
    if source.samples:
        key, text = "encoding", say("the file's encoding is uncertain.")
        outcomes = [read(sheet) for sheet in source.sheets]
        # The headers and the bay's names rule out most readings; the rest may agree on the jobs.
        fewest = min(map(_trouble, outcomes))
        outcomes = [outcome for outcome in outcomes if _trouble(outcome) == fewest]
        if all(outcome.scenario == outcomes[0].scenario for outcome in outcomes):
            return outcomes[0]
        options = {
            name: say("{encoding}: {sample}", encoding=name, sample=source.samples[name])
            for name in (outcome.sheet.name for outcome in outcomes)
        }
        answer = answers.get(key, "") if answers.get(key) in options else ""
        outcome = next((o for o in outcomes if o.sheet.name == answer), outcomes[0])
    else:
        filled = [it for it in source.sheets if any(c != "" for row in it.rows for c in row)]
        if "sheet" in answers:
            return _naming_others(read(_named(source, answers["sheet"])), filled)
        sheets = [sheet for sheet in filled if _has_jobs(sheet, known)]
        visible = [sheet for sheet in filled if not sheet.hidden]
        key, text, answer = "sheet", say("several sheets hold jobs."), ""
        if on_show := [sheet for sheet in sheets if not sheet.hidden]:
            sheets = on_show
        elif sheets and visible:
            text, sheets = say("only a hidden sheet seems to hold jobs."), visible + sheets
        outcome = _naming_others(read((sheets or visible or filled)[0]), filled)
        if len(sheets) < 2:
            return outcome
        options = {sheet.name: say("{name}", name=sheet.name) for sheet in sheets}
    questions = [Question(key, text, options, answer), *outcome.questions]
    scenario = outcome.scenario if answer else None
    return structs.replace(outcome, scenario=scenario, questions=questions)


def _trouble(outcome: Outcome) -> tuple[int, int, int]:
    columns = outcome.layout.columns
    known = known_count([column.title for column in columns])
    return -sum(bool(column.field) for column in columns), -known, len(outcome.problems)


def _has_jobs(sheet: Sheet, known: set[str]) -> bool:
    layout = find_layout(sheet, known)
    return layout.found and any(c != "" for row in sheet.rows[layout.first_row :] for c in row)


def _naming_others(outcome: Outcome, sheets: list[Sheet]) -> Outcome:
    notes, others = [], [sheet for sheet in sheets if sheet is not outcome.sheet]
    if outcome.sheet.hidden:
        notes.append(say("The sheet {name} is a hidden one.", name=shown(outcome.sheet.name)))
    if names := listed(shown(sheet.name) for sheet in others if not sheet.hidden):
        notes.append(say("Sheets that are not imported: {names}.", names=names))
    if names := listed(shown(sheet.name) for sheet in others if sheet.hidden):
        notes.append(say("Hidden sheets that are not imported: {names}.", names=names))
    return structs.replace(outcome, notes=outcome.notes + notes)


def _named(source: Source, name: str) -> Sheet:
    sheets = {str(number): sheet for number, sheet in enumerate(source.sheets, 1)}
    sheets |= {spell(s.name): s for spell in (folded, str) for s in source.sheets}
    if sheet := sheets.get(name) or sheets.get(folded(name)):
        return sheet
    remedy = choices(name, (sheet.name for sheet in source.sheets))
    raise InputError(say("there is no sheet {name}. {remedy}", name=shown(name), remedy=remedy))


def _assigned(layout: Layout, fields: Mapping[str, str]) -> Layout:
    columns = list(layout.columns)
    letters = {column_name(place): place for place in range(len(columns))}
    titles = {folded(column.title): place for place, column in enumerate(columns)}
    for place, column in enumerate(columns):
        if column.field in fields.values():
            columns[place] = structs.replace(column, field="")
    for name, field in fields.items():
        found = letters.get(name, titles.get(folded(name), letters.get(name.upper())))
        if found is None:
            remedy = choices(name, (column.title for column in columns if column.title))
            text = say("there is no column {name}. {remedy}", name=shown(name), remedy=remedy)
            raise InputError(text)
        columns[found] = structs.replace(columns[found], field=field)
    return Layout(layout.first_row, columns)


def _read(
    sheet: Sheet,
    bay: Scenario | None,
    answers: Mapping[str, str],
    fields: Mapping[str, str],
    stations: Mapping[str, str],
    known: set[str],
) -> Outcome:
    layout = find_layout(sheet, known)
    try:
        layout = _assigned(layout, fields)
        table = Reading(sheet, layout, bay, answers, stations)
        plan = read_plan(table)
        scenario = _checked(table, plan, bay or _proposed(table, plan))
    except InputError as error:
        return Outcome(sheet, layout, None, list(error.problems), [], [])
    _account(table)
    questions = list(table.questions.values())
    if table.problems or not all(question.answer for question in questions):
        scenario = None
    elif scenario is not None and bay is not None:
        scenario = _with_events(scenario, bay, table.notes)
    problems = sorted(table.problems, key=lambda p: [n for n in p.where if isinstance(n, int)])
    # Notes rest on the answers, so they wait for them.
    notes = table.notes if all(question.answer for question in questions) else []
    unknown = list(table.stations.unknown)
    return Outcome(
        sheet, layout, scenario, problems, questions, notes, unknown, plan.stays, plan.start
    )


def _proposed(table: Reading, plan: Plan) -> Scenario | None:
    jobs = [job for _, job in plan.rows]
    kinds, cranes = table.stations.used_by(jobs), {it for job in jobs for it in job.cranes or ()}
    if len(kinds) > MAX_STATIONS or len(cranes) > MAX_CRANES:
        text = say(
            "the table names {stations} stations and {cranes} cranes, but a bay has at most "
            "{most_stations} and {most_cranes}. Check what the columns hold.",
            stations=len(kinds),
            cranes=len(cranes),
            most_stations=MAX_STATIONS,
            most_cranes=MAX_CRANES,
        )
        table.problems.append(Problem(text))
        return None
    return propose_bay(kinds, jobs, plan.casts) if jobs else None


def _account(table: Reading) -> None:
    """Name what was left out, and what was taken for something else."""
    notes, stations = table.notes, table.stations
    if stations.read_as:
        pairs = listed(f"{name} = {station}" for name, station in stations.read_as.items())
        notes.append(say("Stations are read as: {pairs}.", pairs=pairs))
    if stations.left_out:
        notes.append(
            say("Stations that are left out: {names}.", names=listed(sorted(stations.left_out)))
        )
    if table.bay is not None and table.bay.casts:
        notes.append(say("The bay's earlier casts are removed with the jobs that they poured."))
    stages, unused, hidden = [], [], []
    for place, column in enumerate(table.columns):
        name = shown(column.title) if column.title else column_name(place)
        if column.field:
            hidden += [name] * (place in table.sheet.hidden_columns)
        elif column.names_stations:
            stages.append(name)
        elif column.title or any(
            row[place : place + 1] not in ([], [""]) for row in table.rows.values()
        ):
            unused.append(name)
    if stages:
        note = say(
            "A stage is left out: the stations in {names} are not imported. A stage needs times.",
            names=", ".join(stages),
        )
        notes.append(note)
    if unused:
        notes.append(say("Columns that are not imported: {names}.", names=", ".join(unused)))
    if hidden:
        notes.append(say("Hidden columns are imported too: {names}.", names=", ".join(hidden)))


def _checked(table: Reading, plan: Plan, bay: Scenario | None) -> Scenario | None:
    """Hold the jobs to a scenario's rules, and put what breaks them in terms of rows."""
    if bay is None:
        return None
    first_rows: dict[str, int] = {}
    unique = []
    for row, job in plan.rows:
        if (first := first_rows.setdefault(job.id, row)) == row:
            unique.append((row, job))
        else:
            rule = say(
                "the id {name} is also in row {row}. Give each its own, or take the ids from "
                "another column (--column id=HEADER).",
                name=shown(job.id),
                row=first,
            )
            table.refuse_row(row, rule, "id")
    # A job that follows a refused row has no problem of its own.
    jobs = (j if j.after in first_rows else structs.replace(j, after=None) for _, j in unique)
    name = "" if bay.is_synthetic else bay.name  # such a name would pass real jobs off as made up
    casts = () if table.problems else plan.casts
    try:
        return checked(
            structs.replace(
                bay, name=name, start=plan.start, jobs=tuple(jobs), casts=casts, events=()
            )
        )
    except InputError as error:
        for problem in error.problems:
            match problem.where:
                case ("jobs", int(place), str(key)):
                    table.refuse_row(unique[place][0], problem.text, key.removesuffix("_s"))
                case _:
                    table.problems.append(Problem(problem.text))
        return None


def _with_events(scenario: Scenario, bay: Scenario, notes: list[Text]) -> Scenario:
    """Keep the bay's events, but for those that no longer fit the jobs."""
    ids = {job.id for job in scenario.jobs}
    fits = {}
    for place, event in enumerate(bay.events):
        if isinstance(event, ev.AddJob):
            fits[place] = event.job.id not in ids and (
                not event.job.after or event.job.after in ids
            )
            ids.update([event.job.id] * fits[place])
    kept = []
    for place, event in enumerate(bay.events):
        if fits.get(place, ids.issuperset(event.named_jobs) and type(event) is not ev.SwapHeats):
            kept.append(event)
        else:
            note = say(
                "Event {number} is removed, as it does not fit the new jobs: {event}.",
                number=place + 1,
                event=event.describe(),
            )
            notes.append(note)
    if kept:
        notes.append(say("Events kept from the bay's scenario: {count}.", count=len(kept)))
    return scenario.with_events(*kept)
