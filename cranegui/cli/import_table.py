"""`cranegui import`: the jobs of a table, in a scenario's bay or in a proposed one."""

import codecs
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from functools import partial
from typing import Final

from core.errors import InputError, Problem, choices, shown
from core.files.scenario import load_scenario
from core.files.scenario_text import save_scenario
from core.model.scenario import Scenario
from core.tables.fields import all_fields
from core.tables.mappings import (
    Corrections,
    Mapping,
    load_mappings,
    mapping_of,
    remembered_file,
    save_mappings,
)
from core.tables.preview import Preview, Wishes, preview, station_named, usable_mappings
from core.tables.sheet import folded
from core.tables.source import open_table
from core.tables.stations import LEFT_OUT
from core.text import Text, say
from cranegui.cli import console, options

_SETTLING: Final = {
    "date-order": (("dmy", "mdy", "ymd"), say("how to read a date such as 03/04")),
    "time-unit": (("s", "min", "h", "excel", "hhmm"), say("what a bare number is as a time")),
    "duration-unit": (("s", "min", "h"), say("the unit of a duration that has none")),
    "duration-form": (("h:mm", "m:ss"), say("how to read a duration such as 1:30")),
    "decimal": (("point", "comma"), say("the decimal mark in a number such as 1,234")),
    "days": (("running", "same", "shift"), say("the days of clock times that have no date")),
    "hidden-rows": (("keep", "skip"), say("whether to import hidden rows (default: keep)")),
    "casts": (("infer", "none"), say("whether heats poured one after another form a cast")),
    "long": (("keep",), say("accept stays and waits that seem far too long")),
}


def configure(parser: ArgumentParser) -> None:
    purpose = options.explain(say("a job table or heat plan (a workbook or a text file)"))
    parser.add_argument("table", metavar="TABLE", type=options.file_name, help=purpose)
    purpose_of_bay = say("the scenario with the bay (default: propose one from the table)")
    options.add_output(parser, "SCENARIO", purpose_of_bay, "--bay")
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
    parser.add_argument(
        "--station",
        metavar="NAME=ID",
        type=_station,
        action="append",
        default=[],
        help=options.explain(say("the bay's station for a name in the table; - leaves it out")),
    )
    purpose = options.explain(say("the plan's date, for clock times that have none"))
    parser.add_argument("--date", metavar="YYYY-MM-DD", help=purpose)
    for option, text in (
        ("--two-places", say("give each caster with casts two places")),
        ("--way-back", say("add the empty ladles' way back")),
        ("--no-mapping", say("do not use the mapping that the window remembers")),
    ):
        parser.add_argument(option, action="store_true", help=options.explain(text))
    options.add_output(parser, "FILE", say("a mapping file to use instead"), "--mapping")
    options.add_output(parser, "FILE", say("write this import's mapping"), "--save-mapping")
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


def _station(word: str) -> tuple[str, str]:
    name, _, station = (part.strip() for part in word.rpartition("="))
    if not name or not station:
        text = say("{word} names no station. Write it like Furnace2=LF2.", word=shown(word))
        raise InputError(text, "--station")
    return name, station


def run(arguments: Namespace) -> int:
    inputs = [path for path in (arguments.table, arguments.bay) if path]
    options.refuse_overwriting(arguments.out, *inputs, *filter(None, [arguments.mapping]))
    if arguments.save_mapping:
        options.refuse_overwriting(arguments.save_mapping, *inputs, arguments.out)
    bay = load_scenario(arguments.bay) if arguments.bay else None
    given = _corrections(arguments, bay)
    source = open_table(arguments.table, arguments.encoding or "")
    wishes = Wishes(given, turrets=arguments.two_places, ways_back=arguments.way_back)
    found = _with_mapping(arguments, partial(preview, source, bay, wishes))
    if found.scenario is None:
        raise InputError(_obstacles(found), str(arguments.table))
    if arguments.save_mapping:
        layout = found.outcome.layout
        mapping = mapping_of(layout, given.over(found.recalled))
        blank = Mapping([(column.title, None) for column in layout.columns])
        save_mappings([mapping or blank], arguments.save_mapping)
    save_scenario(found.scenario, arguments.out)
    for note in (*found.outcome.notes, *found.notes, *_offers(found, wishes)):
        console.show(note)
    count, name = len(found.scenario.jobs), str(arguments.out)
    console.show(say("Jobs imported: {count}. Saved as {name}.", count=count, name=name))
    return 0


def _corrections(arguments: Namespace, bay: Scenario | None) -> Corrections:
    for _, station in arguments.station:
        if bay and folded(station) not in map(folded, (LEFT_OUT, *bay.station)):
            remedy = choices(station, bay.station)
            text = say(
                "the bay has no station {name}. {remedy}", name=shown(station), remedy=remedy
            )
            raise InputError(text, "--station")
    keys = (*_SETTLING, "sheet", "date")
    answers = {key: value for key in keys if (value := vars(arguments)[key])}
    return Corrections(answers, dict(arguments.column), dict(arguments.station))


def _with_mapping(arguments: Namespace, read: Callable[[list[Mapping]], Preview]) -> Preview:
    """A mapping is named even if the import then fails, as it may be the cause."""
    if arguments.mapping and arguments.no_mapping:
        raise InputError(say("give either --mapping or --no-mapping."))
    if arguments.mapping:
        found = read(mappings := load_mappings(arguments.mapping))
        if not any(mapping.fits(found.outcome.layout) for mapping in mappings):
            text = say("it has no mapping for this table's headers. Check both files.")
            raise InputError(text, str(arguments.mapping))
        return found
    mappings, notes = ([], []) if arguments.no_mapping else usable_mappings()
    found = read(mappings)
    if (recalled := found.recalled) != Corrections():
        words = [f"--column {field}={letter}" for letter, field in recalled.fields.items() if field]
        words += [f"--station {name}={station}" for name, station in recalled.stations.items()]
        words += [f"--{key} {answer}" for key, answer in recalled.answers.items()]
        note = say(
            "The mapping remembered in {file} is used, unless you add --no-mapping: {options}",
            file=str(remembered_file()),
            options=" ".join(words),
        )
        notes.append(note)
    for note in notes:
        console.show(note)
    return found


def _offers(found: Preview, wishes: Wishes) -> Iterator[Text]:
    if found.proposed:
        yield say(
            "No --bay was given, so one is proposed from the plan's stations. Its distances and "
            "cranes are guesses: correct them in the editor."
        )
    if found.short_turrets and not wishes.turrets:
        yield say(
            "With one place, a caster waits between ladles: {names}. --two-places gives it two.",
            names=", ".join(found.short_turrets),
        )
    if found.lacks_way_back and not wishes.ways_back:
        yield say("The empty ladles have no way back. --way-back adds it.")


def _obstacles(found: Preview) -> list[Problem]:
    outcome, problems, named = found.outcome, [], set()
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
        if found.unmapped and (name := station_named(outcome, problem)):
            if name in named:
                continue
            named.add(name)
            problem = Problem(say("{problem} Or use --station NAME=ID.", problem=problem.text))
        problems.append(problem)
    return problems
