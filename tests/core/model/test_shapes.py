import pytest
from msgspec.structs import replace

from core import InputError, load_scenario, simulate
from core.files.scenario_text import document_text
from core.live.recording import pack, unpack
from core.live.session import Session
from core.model.document import from_document, to_document
from core.model.scenario import Station
from core.model.shapes import SHAPES, shape_of
from core.training.lesson import lesson_document, lesson_of
from tests.bays import DATA, example, random_shop

SAMPLE = DATA / "scenarios" / "format-3.toml"


def with_shape(value):
    document = to_document(example())
    document["stations"][0]["shape"] = value
    return document


@pytest.mark.parametrize(
    ("name", "kind", "shape"),
    [
        ("2号钢包炉", "refining", "LF"),
        ("VOD1", "refining", "VD"),
        ("North", "refining", "AR"),
        ("EAF2", "converter", "EAF"),
        ("LF car", "transfer", "car"),
    ],
)
def test_a_shape_follows_the_name_unless_one_is_chosen(name, kind, shape):
    assert shape_of(Station(name, 0, kind)) == shape
    assert shape_of(Station(name, 0, kind, shape="RH")) == "RH"


@pytest.mark.parametrize("shape", SHAPES)
def test_a_shape_is_read_in_any_case_and_saved_as_format_3(shape):
    saved = to_document(from_document(with_shape(f" {shape.swapcase()}")))
    assert (saved["format"], saved["stations"][0]["shape"]) == (3, shape)


def test_scenarios_without_a_shape_keep_their_format():
    assert [to_document(example(name))["format"] for name in ("reference", "melt-shop")] == [1, 2]
    assert "shape" not in document_text(to_document(example("melt-shop")))


@pytest.mark.parametrize("value", ["teapot", "", 3, True, ["LF"]])
def test_an_unknown_shape_is_refused_with_the_choices(value):
    with pytest.raises(InputError, match=r"station .*shape = .* is unknown.*BOF, EAF, LF"):
        from_document(with_shape(value))


def test_recordings_and_lessons_keep_the_shapes_of_a_format_3_file():
    scenario = load_scenario(SAMPLE)
    assert [shape_of(station) for station in scenario.stations] == ["EAF", "LF", "VD", "CC"]
    assert unpack(pack(Session.begin(scenario, "nearest"))).scenario == scenario
    lesson = lesson_of({**to_document(scenario), "lesson": {"title": "T", "mode": "dispatch"}})
    assert lesson_of(lesson_document(lesson)).scenario == scenario


@pytest.mark.parametrize("seed", range(3))
def test_shapes_do_not_change_a_run(seed):
    plain = random_shop(seed)
    shaped = replace(plain, stations=tuple(replace(s, shape="slag") for s in plain.stations))
    assert simulate(shaped, "heuristic", "rolling") == simulate(plain, "heuristic", "rolling")
