"""`cranegui records`: the attempts of this computer or of a class, each scored again."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Final

import msgspec

from core.classroom.collecting import collect, collect_own
from core.classroom.folder import ClassFolder
from core.classroom.share import COURSE_FILE
from core.errors import InputError
from core.files.places import data_folder
from core.text import literal, say
from core.training.grading import result_word
from core.training.records import FILE_NAME, Entry, Records
from cranegui.cli import console, options, results
from cranegui.cli.tables import show_progress

FORMAT: Final = 1


def configure(parser: ArgumentParser) -> None:
    purpose = options.explain(say("a class folder or a data folder (default: this computer's)"))
    parser.add_argument("folder", metavar="FOLDER", nargs="?", type=options.file_name, help=purpose)
    options.add_output(parser, "FILE.json", say("save the attempts"))


def run(arguments: Namespace) -> int:
    path, problems = arguments.folder or data_folder(), list[InputError]()
    options.refuse_overwriting(arguments.out, path / FILE_NAME, path / COURSE_FILE)
    with results.saving(arguments.out) as save:
        entries = _entries(path, problems)
        skipped = [
            {"file": p.source, "why": console.render(InputError(p.problems))} for p in problems
        ]
        save({"format": FORMAT, "attempts": list(map(_row, entries)), "problems": skipped})
    for entry in entries:
        word = result_word(entry.passed, entry.hints, entry.retried, entry.whole)
        cells = (f"{entry.finished:%Y-%m-%d %H:%M}", entry.person.label, entry.lesson)
        console.show(literal("  ".join((*cells, str(entry.score), console.render(word)))))
        for flag in entry.flags:
            console.show(say("Flagged: {why}", why=flag), 1)
    flagged = sum(entry.verified is False for entry in entries)
    console.show(say("Attempts: {count}, flagged: {other}", count=len(entries), other=flagged))
    for problem in problems:
        console.complain(problem)
    return 0


def _entries(path: Path, problems: list[InputError]) -> list[Entry]:
    if (folder := ClassFolder(path)).holds_class():
        return collect(folder, show_progress, problems.append)
    try:
        has_records = (path / FILE_NAME).is_file()
    except OSError:
        has_records = False
    if has_records:
        return collect_own(Records(path / FILE_NAME), show_progress, problems.append)
    if path.absolute() == data_folder().absolute():
        return []
    text = say(
        "there is no class here, and no training records. Give the folder that holds {name}.",
        name=COURSE_FILE,
    )
    raise InputError(text, str(path))


def _row(entry: Entry) -> dict[str, object]:
    row = msgspec.structs.asdict(entry)
    del row["id"]
    return {**row, "flags": [console.render(flag) for flag in entry.flags]}
