"""Tables on the clipboard."""

from core.errors import InputError, Problem
from core.model.scenario import Scenario
from core.tables.headers import known_count
from core.tables.importing import interpret
from core.tables.layout import find_layout
from core.tables.source import Source, text_sheet
from core.text import say


def has_header(text: str) -> bool:
    try:
        layout = find_layout(text_sheet(text))
        return layout.found and known_count([column.title for column in layout.columns]) > 1
    except InputError:
        return False


def jobs_from_text(text: str, scenario: Scenario) -> Scenario:
    """The bay of `scenario` with the jobs of a table that has a header row."""
    outcome = interpret(Source([text_sheet(text)], {"": ""}), scenario)
    if outcome.scenario is not None:
        return outcome.scenario
    doubts = [
        Problem(
            say("{doubt} Write it in full, or import the file to be asked.", doubt=question.text)
        )
        for question in outcome.unanswered
    ]
    raise InputError([*doubts, *outcome.problems])
