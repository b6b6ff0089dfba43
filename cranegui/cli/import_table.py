"""`cranegui import`: the bay of a scenario with the jobs of a table."""

import codecs
from argparse import ArgumentParser, Namespace
from typing import Final

from core.errors import InputError, Problem, shown
from core.files.scenario import load_scenario
from core.files.scenario_text import save_scenario
from core.tables.headers import all_fields
from core.tables.importing import Outcome, interpret
from core.tables.source import open_table
from core.text import say
from cranegui.cli import console, options

_SETTLING: Final = {
    "date-order": (("dmy", "mdy", "ymd"), say("how to read a date such as 03/04")),
    "time-unit": (("s", "min", "h", "excel", "hhmm"), say("what a bare number is as a time")),
    "duration-unit": (("s", "min", "h"), say("the unit of a duration that has none")),
    "duration-form": (("h:mm", "m:ss"), say("how to read a duration such as 1:30")),
    "decimal": (("point", "comma"), say("the decimal mark in a number such as 1,234")),
    "days": (("running", "same", "shift"), say("the days of clock times that have no date")),
}


def configure(parser: ArgumentParser) -> None:
    purpose = options.explain(say("a job table or heat plan (.xlsx, .xls, .csv, .tsv, .txt)"))
    parser.add_argument("table", metavar="TABLE", type=options.file_name, help=purpose)
    options.add_output(parser, "SCENARIO", say("the scenario with the bay"), "--bay", required=True)
    options.add_output(parser, "NEW.toml", say("the scenario to write"), required=True)
    purpose = options.explain(say("the sheet to read, by name or number"))
    parser.add_argument("--sheet", metavar="NAME", help=purpose)
    purpose = options.explain(say("a text file's encoding, such as gbk or cp1252"))
    parser.add_argument("--encoding", metavar="NAME", type=_encoding, help=purpose)
    parser.add_argument(
        "--column",
        metavar="FIELD=HEADER",
        type=_column,
        action="append",
        default=[],
        help=options.explain(say("the column that holds a field, by its header or letter")),
    )
    for key, (valid, text) in _SETTLING.items():
        read = options.one_of(f"--{key}", valid)
        parser.add_argument(
            f"--{key}", dest=key, metavar="|".join(valid), type=read, help=options.explain(text)
        )


def _encoding(word: str) -> str:
    try:
        b"a,b\n".decode(word, "ignore")
    except (LookupError, ValueError):
        text = say("{word} is unknown. Give one such as utf-8, gbk or cp1252.", word=shown(word))
        raise InputError(text, "--encoding") from None
    return codecs.lookup(word).name


def _column(word: str) -> tuple[str, str]:
    field, _, header = word.partition("=")
    if not header.strip():
        text = say("{word} names no column. Write it like from=Origin.", word=shown(word))
        raise InputError(text, "--column")
    return header.strip(), options.one_of("--column", all_fields())(field)


def run(arguments: Namespace) -> int:
    options.refuse_overwriting(arguments.out, arguments.table, arguments.bay)
    bay = load_scenario(arguments.bay)
    source = open_table(arguments.table, arguments.encoding or "")
    answers = {key: value for key in (*_SETTLING, "sheet") if (value := vars(arguments)[key])}
    outcome = interpret(source, bay, answers, dict(arguments.column))
    if outcome.scenario is None:
        raise InputError(_obstacles(outcome), str(arguments.table))
    save_scenario(outcome.scenario, arguments.out)
    for note in outcome.notes:
        console.show(note)
    count, name = len(outcome.scenario.jobs), str(arguments.out)
    console.show(say("Jobs imported: {count}. Saved as {name}.", count=count, name=name))
    return 0


def _obstacles(outcome: Outcome) -> list[Problem]:
    problems = []
    for question in outcome.unanswered:
        text = say(
            "{doubt} Add {option} with one of: {values}.",
            doubt=question.text,
            option=f"--{question.key}",
            values=", ".join(question.options),
        )
        problems.append(Problem(text))
    for problem in outcome.problems:
        if problem.where[:1] == ("columns",):
            option = f"--column {problem.where[1]}=HEADER"
            problem = Problem(say("{problem} Use {option}.", problem=problem.text, option=option))
        problems.append(problem)
    return problems
