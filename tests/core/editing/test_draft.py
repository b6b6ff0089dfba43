import tomllib
from datetime import datetime

import pytest
from msgspec.structs import replace

from core import load_scenario
from core.clock import Clock
from core.editing.cells import text_of, value_of
from core.editing.columns import FIELDS
from core.editing.draft import Draft
from core.editing.layout import add_row, empty_bay, move_crane, sketch
from core.files.scenario import parse_scenario
from core.files.scenario_text import document_text, save_scenario
from core.model.document import checked, to_document
from core.model.job import Job
from tests.bays import example, line_bay, random_bay

BY_HAND = """\
# Bay 2, measured in May
format = 1
name = "Night # shift"  # the usual one

[bay]
rail_m = [0, 200]  # buffer to buffer
safety_m = 26      # from the interlock's manual

[[cranes]]  # the old crane
id = 1
x_m = 0

[[stations]]
id = "BOF"
kind = "converter"
x_m = 30  # tap hole

# The furnace is to be moved.
[[stations]]
id = "LF"
x_m = 80
"""
JOBS = """\
jobs = [
  # the first heats
  { id = "1", from = "BOF", to = "LF", planned_s = 600 },  # low carbon
  { id = "2", from = "BOF", to = "LF", planned_s = 3600 },  # trial heat
  { id = "3", from = "BOF", to = "LF", planned_s = 7200 },
]
"""
WRITTEN = BY_HAND.replace("\n[bay]", JOBS + "\n[bay]")
JOB = {field.key: field for field in FIELDS["jobs"]}


@pytest.mark.parametrize("seed", range(40))
def test_any_scenario_saves_and_reopens_equal(seed, tmp_path):
    name = 'a "b" \\e\x1b\n炉 # \x7f'
    scenario = replace(random_bay(seed), name=name, start=datetime(2026, 3, 14, 20, 0, 1))
    save_scenario(scenario, tmp_path / "s.toml")
    assert load_scenario(tmp_path / "s.toml") == scenario


def test_an_untouched_file_is_saved_as_it_was_written():
    assert document_text(to_document(parse_scenario(WRITTEN)), WRITTEN) == WRITTEN


def test_edits_leave_comments_where_they_were():
    draft = Draft(parse_scenario(WRITTEN))
    with draft.changing() as change:
        change.put(("bay", "safety_m"), 20)
        change.put(("stations", 0, "x_m"), 35)
        change.put(("objective", "empty_weight"), 0.5)
        change.rename("stations", 1, "LF1")
        change.remove("jobs", {1})
        for section in ("jobs", "cranes", "stations"):
            add_row(change, section)
    text = document_text(draft.document, WRITTEN)
    assert parse_scenario(text) == draft.review()[0]
    for line in (
        "safety_m = 20      # from the interlock's manual",
        "x_m = 35  # tap hole",
        '{ id = "1", from = "BOF", to = "LF1", planned_s = 600 },  # low carbon',
        "# The furnace is to be moved.\n[[stations]]",
        "# trial heat",  # its row has gone, but no words are lost
    ):
        assert line in text


@pytest.mark.parametrize("seed", range(10))
def test_any_scenario_can_be_saved_over_a_commented_file(seed):
    text = document_text(to_document(random_bay(seed)), WRITTEN)
    assert parse_scenario(text) == random_bay(seed)
    assert all(words in text for words in ("# tap hole", "# low carbon", "# Bay 2"))


def test_a_draft_with_problems_is_saved_as_it_stands():
    draft = Draft(example())
    with draft.changing() as change:
        change.put(("jobs", 0, "planned_s"), "soon")
        change.put(("jobs", 1, "odd key"), True)
    assert tomllib.loads(document_text(draft.document))["jobs"] == draft.document["jobs"]


def test_renaming_follows_into_jobs_and_events():
    draft = Draft(example("disturbed"))
    with draft.changing() as change:
        for section in ("stations", "cranes", "jobs"):
            for row, table in enumerate(change.document[section]):
                change.rename(section, row, f"new {table['id']}")
    assert draft.review()[1] == ()


def test_renaming_to_a_taken_name_merges_nothing():
    draft = Draft(line_bay(Job("1", "A", "B", 0)))
    for name in ("B", "Z"):
        with draft.changing() as change:
            change.rename("stations", 0, name)
    assert draft.document["jobs"][0]["to"] == "B"


def test_a_drag_is_one_step_of_undo():
    draft, drag = Draft(empty_bay()), object()
    for x_m in (50, 110, 500):
        with draft.changing(drag) as change:
            move_crane(change, 0, x_m)
    assert [crane.x_m for crane in draft.review()[0].cranes] == [124, 150]
    draft.undo()
    assert (draft.review()[0], draft.unsaved, draft.can_undo) == (
        checked(empty_bay()),
        False,
        False,
    )
    draft.redo()
    assert draft.unsaved


def test_any_document_can_be_sketched():
    rows = [{"id": 1, "x_m": "far"}, {"id": 1, "x_m": float("nan"), "kind": ["?"]}, {}]
    bay = sketch({"bay": {"rail_m": [5, 5]}, "stations": rows, "cranes": rows, "start": 3})
    assert len({station.id for station in bay.stations}) == len(bay.cranes) == 3


@pytest.mark.parametrize(
    ("key", "text", "value"),
    [
        ("planned_s", "0:30", 16_200),
        ("planned_s", "2026/3/14 21:00", 3600),
        ("planned_s", "90", "90"),
        ("dwell_s", "３５,５", 2130),
        ("dwell_s", "1,234", "1,234"),
        ("id", " '=1+1 ", "=1+1"),
        ("after", " ", None),
    ],
)
def test_cells_as_typed(key, text, value):
    clock = Clock(datetime(2026, 3, 14, 20))
    assert value_of(JOB[key], text, clock) == value
    assert value_of(JOB[key], text_of(JOB[key], value, clock), clock) == value
