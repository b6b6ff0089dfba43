import pytest

from core import InputError
from core.files.scenario import parse_scenario
from core.files.scenario_text import document_text
from core.model.document import from_document, to_document
from tests.bays import DATA, example, random_shop

SOUND = (DATA / "casts" / "empty-first.toml").read_text("utf-8")
CAST = '{ id = "C1", start_s = 1500, jobs = ["A", "B", "C"] },'


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            CAST,
            CAST + '{ id = "C2", start_s = 9000, jobs = ["C"] },',
            "cast C2: job C is also in cast C1",
        ),
        ('"B", "C"]', '"B", "B", "C"]', "cast C1: job B is listed twice"),
        ('"B", "C"]', '"B"]', "job C: it goes to CC1, which pours only the heats of its casts"),
        ('"B", "C"]', '"B", "C", "AE"]', "cast C1: job AE carries an empty ladle"),
        ('"B", "C"]', '"B", "C", "D"]', 'cast C1: jobs = "D" is unknown'),
        ('["A", "B", "C"]', "[]", "cast C1: jobs = [] is not a list of one or more ids"),
        ('"BOF2", to = "CC1"', '"BOF2", to = "LF1"', "job B ends at LF1, which is not a caster"),
        ("capacity_t = 450", "capacity_t = 300", "job A: it weighs 400 t, but the strongest crane"),
        ("capacity_t = 450", "capacity_t = 450, reach_m = [0, 60]", "job A: no single crane"),
        ("capacity_t = 450", "capacity_t = 450, reach_m = [9, 200]", "crane 1: x_m = 0 is outside"),
        ('"A", from', '"A", cranes = ["2"], from', "job A: none of its cranes reaches both"),
        ('"A", from', '"A", cranes = ["9"], from', 'job A: cranes = "9" is unknown'),
        ("x_m = 50, places = 2", "x_m = 50, places = 1.5", "LF1: places = 1.5 is not a whole"),
        ("empty = true", 'empty = "yes"', 'job AE: empty = "yes" is neither true nor false'),
        (
            "format = 2",
            "format = 2\nobjective = { delay_base = 1.1, behind_cap_s = 9000 }",
            "too large",
        ),
        (
            "format = 2",
            'format = 2\nevents = [{ at_s = 0, kind = "swap_heats", jobs = ["A", "AE"] }]',
            "event 1: only two jobs in the casts of one caster",
        ),
    ],
)
def test_a_broken_rule_is_named(old, new, message):
    assert old in SOUND
    with pytest.raises(InputError) as refused:
        parse_scenario(SOUND.replace(old, new))
    assert message in str(refused.value)


def test_a_cast_over_two_casters_is_refused():
    text = SOUND.replace('"refining"', '"caster"').replace(
        '"BOF2", to = "CC1"', '"BOF2", to = "LF1"'
    )
    with pytest.raises(InputError, match="goes to CC1 and job B to LF1, but a cast"):
        parse_scenario(text)


def test_an_order_that_contradicts_a_ladles_own_moves_is_refused():
    again = '{ id = "A2", from = "Slag", to = "CC1", planned_s = 9000, after = "AE" },\n]'
    text = SOUND.rstrip().removesuffix("]") + again
    assert parse_scenario(text.replace('"B", "C"]', '"B", "C", "A2"]')).pours_twice
    with pytest.raises(InputError, match="job A2 is poured before job A, but its ladle"):
        parse_scenario(text.replace('["A", "B"', '["A2", "A", "B"'))


def test_only_a_scenario_that_needs_format_2_is_saved_in_it():
    plain = to_document(example())
    assert plain["format"] == 1
    assert "casts" not in plain
    twin = {**plain, "stations": [{**station, "places": 2} for station in plain["stations"]]}
    assert "format = 2" in document_text(twin, "# A comment\n" + document_text(plain))
    assert "format = 1" in document_text({**plain, "format": 2})


@pytest.mark.parametrize("seed", range(20))
def test_every_new_key_survives_saving(seed):
    scenario = random_shop(seed)
    assert from_document(to_document(scenario)) == scenario
    assert parse_scenario(document_text(to_document(scenario))) == scenario
