"""Every refusal names the item and the rule."""

import math

import pytest

from core import InputError
from core.files.scenario import parse_scenario
from core.model.document import from_document, to_document
from core.model.job import Job
from tests.bays import line_bay, random_bay

RUSH = {"kind": "add_job", "id": "x", "from": "D", "to": "A", "planned_s": 0}


def good():
    return to_document(line_bay(Job("1", "A", "B", 1000), Job("2", "B", "C", 3000, after="1")))


def refusals(document):
    with pytest.raises(InputError) as caught:
        from_document(document)
    return [str(problem.text) for problem in caught.value.problems]


def assert_refused(document, item, rule):
    lines = refusals(document)
    assert any(line.startswith(item) and rule in line for line in lines), lines


@pytest.mark.parametrize(
    ("key", "value", "item", "rule"),
    [
        ("format", None, "scenario", "format is missing"),
        ("format", 4, "format = 4", "newer"),
        ("name", 5, "scenario", "is not text"),
        ("start", "soon", "scenario", "not a date"),
        ("job", [], "scenario", 'Did you mean "jobs"'),
        ("bay", 5, "bay", "not a table"),
        ("bay", {}, "bay", "rail_m is missing"),
        ("bay", {"rail_m": [9, 0]}, "bay", "left and right end"),
        ("bay", {"rail_m": [0, 200], "speed_mps": 0}, "bay", "out of range"),
        ("objective", {"delay_base": 2}, "objective", "out of range"),
        ("jobs", 5, "jobs", "not a list"),
        ("cranes", [], "cranes", "there are none"),
        ("stations", [], "stations", "there are none"),
    ],
)
def test_a_bad_section(key, value, item, rule):
    assert_refused({**good(), key: value}, item, rule)


@pytest.mark.parametrize(
    ("section", "row", "changes", "item", "rule"),
    [
        ("stations", 1, {"id": "A"}, "station A", "used twice"),
        ("stations", 0, {"x_m": 300}, "station A", "off the rail"),
        ("stations", 0, {"kind": "castor"}, "station A", 'Did you mean "caster"'),
        ("cranes", 1, {"x_m": 10}, "crane 2", "safety distance"),
        ("cranes", 1, {"id": 1}, "crane 1", "used twice"),
        ("jobs", 0, {"id": ""}, "job #1", "not an id"),
        ("jobs", 0, {"planned_s": "5 min"}, "job 1", "not a number"),
        ("jobs", 0, {"planned_s": True}, "job 1", "not a number"),
        ("jobs", 0, {"planned_s": math.nan}, "job 1", "out of range"),
        ("jobs", 0, {"planned_s": -1}, "job 1", "out of range"),
        ("jobs", 0, {"planned_s": 366 * 86_400 + 1}, "job 1", "out of range"),
        ("jobs", 0, {"dwel_s": 5}, "job 1", 'Did you mean "dwell_s"'),
        ("jobs", 0, {"from": "Z"}, "job 1", 'from = "Z" is unknown'),
        ("jobs", 0, {"to": "A"}, "job 1", "starts and ends at A"),
        ("jobs", 0, {"after": "2"}, "job 1", "leads back"),
        ("jobs", 1, {"after": "9"}, "job 2", 'after = "9" is unknown'),
        ("jobs", 1, {"from": "D"}, "job 2", "leaves the ladle at B"),
    ],
)
def test_a_bad_row(section, row, changes, item, rule):
    document = good()
    document[section][row].update(changes)
    assert_refused(document, item, rule)


@pytest.mark.parametrize(
    ("event", "rule"),
    [
        ({"kind": "dealy"}, 'Did you mean "delay"'),
        ({"kind": "delay", "job": "1"}, "by_s is missing"),
        ({"kind": "cancel", "job": "9"}, 'job = "9" is unknown'),
        ({"kind": "reroute", "job": "1", "to": "Z"}, 'to = "Z" is unknown'),
        ({"kind": "swap_planned", "jobs": ["1"]}, "not two job ids"),
        ({"kind": "swap_planned", "jobs": ["1", 1]}, "two different jobs"),
        ({"kind": "crane_down", "crane": "9", "for_s": 1}, 'crane = "9" is unknown'),
        ({"kind": "station_down", "station": "Z", "for_s": 1}, 'station = "Z" is unknown'),
        ({"kind": "set_policy", "policy": "x", "strategy": "rolling"}, 'policy = "x" is unknown'),
        ({**RUSH, "id": "1"}, "used twice"),
    ],
)
def test_a_bad_event(event, rule):
    assert_refused({**good(), "events": [{"at_s": 0, **event}]}, "event 1", rule)


def test_a_move_that_no_crane_can_make():
    document = good()
    document["stations"][0]["x_m"], document["stations"][1]["x_m"] = 0, 200
    assert_refused(document, "job 1", "no single crane")


def test_a_ladle_has_one_next_move():
    document = good()
    document["jobs"].append({**document["jobs"][1], "id": "3"})
    assert_refused(document, "job 3", "one next move")


def test_a_planned_job_cannot_follow_an_added_one():
    document = {**good(), "events": [{"at_s": 0, **RUSH}]}
    document["jobs"][0]["after"] = "x"
    assert_refused(document, "job 1", "only an event adds")


@pytest.mark.parametrize(
    ("section", "most"), [("jobs", 20_000), ("events", 20_000), ("stations", 200), ("cranes", 12)]
)
def test_limits(section, most):
    assert_refused({**good(), section: [{}] * (most + 1)}, section, f"the limit is {most}")


def test_every_problem_is_listed_once():
    document = good()
    document["stations"][0]["x_m"] = "far"
    document["jobs"][1]["to"] = "Z"
    assert [line.split(":")[0] for line in refusals(document)] == ["station A", "job 2"]


def test_broken_toml_is_located():
    with pytest.raises(InputError, match=r"not valid TOML.*line 2"):
        parse_scenario("format = 1\nname = =")


@pytest.mark.parametrize("seed", range(10))
def test_round_trip(seed):
    bay = random_bay(seed)
    assert from_document(to_document(bay)) == bay
