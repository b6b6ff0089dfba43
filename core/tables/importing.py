"""From a table and a bay to a scenario, or to all that stands in the way."""

from collections.abc import Mapping

from msgspec import Struct, structs

from core.errors import InputError, Problem, choices, shown
from core.model import events as ev
from core.model.document import checked
from core.model.scenario import Scenario
from core.tables.headers import Column, Layout, find_layout
from core.tables.jobs import Rows, read_jobs
from core.tables.reading import Question, Reading
from core.tables.sheet import Sheet, column_name, folded
from core.tables.source import Source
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

    @property
    def unanswered(self) -> list[Question]:
        return [question for question in self.questions if not question.answer]


def interpret(
    source: Source,
    bay: Scenario,
    answers: Mapping[str, str] | None = None,
    fields: Mapping[str, str] | None = None,
) -> Outcome:
    """`answers` go by the questions' keys, and `fields` by a column's header or letter."""
    answers, fields = answers or {}, fields or {}
    if source.samples:
        key, text = "encoding", say("the file's encoding is uncertain.")
        outcomes = [_read(sheet, bay, answers, fields) for sheet in source.sheets]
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
        if "sheet" in answers:
            return _read(_named(source, answers["sheet"]), bay, answers, fields)
        sheets = [sheet for sheet in source.sheets if _has_jobs(sheet)]
        sheets = [sheet for sheet in sheets if not sheet.hidden] or sheets
        first = sheets[0] if sheets else next(sheet for sheet in source.sheets if sheet.rows)
        outcome = _read(first, bay, answers, fields)
        if len(sheets) < 2:
            return outcome
        key, text, answer = "sheet", say("several sheets hold jobs."), ""
        options = {sheet.name: say("{name}", name=sheet.name) for sheet in sheets}
    questions = [Question(key, text, options, answer), *outcome.questions]
    scenario = outcome.scenario if answer else None
    return structs.replace(outcome, scenario=scenario, questions=questions)


def _trouble(outcome: Outcome) -> tuple[int, int]:
    return -sum(bool(column.field) for column in outcome.layout.columns), len(outcome.problems)


def _has_jobs(sheet: Sheet) -> bool:
    layout = find_layout(sheet)
    return layout.found and any(c != "" for row in sheet.rows[layout.first_row :] for c in row)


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


def _without_header(layout: Layout, bay: Scenario) -> Layout:
    """A first row that names the bay's stations is a job, and must not be lost as a header."""
    stations = {folded(station.id) for station in bay.stations}
    stops = [c.title for c in layout.columns if c.field in ("from", "to", "station1")]
    if stations.isdisjoint(map(folded, stops)):
        return layout
    return Layout(layout.first_row - 1, [Column("", column.field) for column in layout.columns])


def _read(
    sheet: Sheet, bay: Scenario, answers: Mapping[str, str], fields: Mapping[str, str]
) -> Outcome:
    layout = find_layout(sheet)
    try:
        layout = _without_header(_assigned(layout, fields), bay)
        table = Reading(sheet, layout, bay, answers)
        rows, start = read_jobs(table)
    except InputError as error:
        return Outcome(sheet, layout, None, list(error.problems), [], [])
    name = "" if bay.is_synthetic else bay.name  # such a name would pass real jobs off as made up
    bare = structs.replace(bay, name=name, start=start, events=(), casts=())
    scenario = _checked(table, rows, bare)
    if bay.casts:
        table.notes.append(say("The casts are removed with the jobs that they poured."))
    if unused := [shown(c.title) for c in layout.columns if c.title and not c.field]:
        table.notes.append(say("Columns that are not imported: {names}.", names=", ".join(unused)))
    questions = list(table.questions.values())
    if scenario is not None and not table.problems and all(q.answer for q in questions):
        scenario = _with_events(scenario, bay, table.notes)
    else:
        scenario = None
    problems = sorted(table.problems, key=lambda p: [n for n in p.where if isinstance(n, int)])
    # Notes rest on the answers, so they wait for them.
    notes = table.notes if all(question.answer for question in questions) else []
    return Outcome(sheet, layout, scenario, problems, questions, notes)


def _checked(table: Reading, rows: Rows, bay: Scenario) -> Scenario | None:
    """Hold the jobs to a scenario's rules, and put what breaks them in terms of rows."""
    first_rows: dict[str, int] = {}
    unique = []
    for row, job in rows:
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
    try:
        return checked(structs.replace(bay, jobs=tuple(jobs)))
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
