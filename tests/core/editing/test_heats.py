import random
import tomllib
from contextlib import suppress

import pytest
from msgspec.structs import replace

from core import InputError, simulate
from core.editing.cast_changes import move_to_cast, remove_casts, start_cast
from core.editing.draft import Change, Draft
from core.editing.heat_changes import change_heat, fit_times, misfits, remove_heats
from core.editing.heats import Plan
from core.editing.layout import add_station, empty_bay, sketch
from core.editing.proposals import Entry, enter, neediest_cast, propose
from core.editing.routes import Route, Stop, moves_of
from core.editing.values import next_name
from core.editing.way_back import add_ways_back, missing_kinds
from core.files.scenario import parse_scenario
from core.files.scenario_text import document_text
from core.model import events as ev
from core.model.document import from_document, to_document
from tests.bays import EXAMPLES, example, random_shop

SHOP = example("melt-shop")
SWAPPED = SHOP.with_events(ev.SwapHeats(60, ("H04-2", "H07-2")), ev.Delay(60, "H04-1", 60))


def begin(scenario=SHOP):
    return Change(to_document(scenario))


def heat(change, name):
    return next(heat for heat in Plan(change.document).heats.values() if heat.name == name)


def moves(change, name):
    jobs = from_document(change.document).jobs
    return [f"{job.id} {job.origin} {job.destination}" for job in jobs if job.heat == name]


def orders(change):
    casts = from_document(change.document).casts
    return {cast.id: " ".join(job.split("-")[0] for job in cast.jobs) for cast in casts}


def test_a_plan_shows_routes_and_margins():
    plan = Plan(begin().document)
    first = plan.casts[0].heats[0]
    assert first.route == Route("H01", "BOF2", 1680, (Stop("LF1", 2100), Stop("CC1", 2880)), 400)
    assert (plan.margin_s(first), len(first.back), len(plan.heats)) == (406, 2, 21)


def test_the_moves_of_a_route_follow_each_other_under_free_ids():
    route = Route("A", "BOF1", 600, (Stop("LF1", 1800), Stop("RH1", 0), Stop("CC1", 60, 9000)))
    made = moves_of(sketch(begin().document), route, {"A-2"})
    assert [(m["id"], m.get("after"), m["planned_s"]) for m in made] == [
        ("A-1", None, 600),
        ("A-2.2", "A-1", 2640),
        ("A-3", "A-2.2", 9000),
    ]


@pytest.mark.parametrize(
    ("names", "expected"),
    [([], "H01"), (["H9", "H10"], "H11"), (["24B0099甲"], "24B0100甲"), (["x"], "H01")],
)
def test_the_next_name(names, expected):
    assert next_name(names, "H01") == expected


def test_a_proposed_heat_continues_its_cast():
    change = begin()
    plan = Plan(change.document)
    assert neediest_cast(plan) == 0
    enter(change, propose(plan, 0), count=2)
    assert orders(change)["C1"].endswith("H16 H22 H23")
    assert moves(change, "H22") == [
        "H22-1 BOF1 LF1",
        "H22-2 LF1 CC1",
        "H22-E1 CC1 Slag",
        "H22-E2 Slag Car",
    ]
    assert 300 <= Plan(change.document).margin_s(heat(change, "H23")) < 360


def test_a_proposal_avoids_a_converter_that_is_tapping():
    change = begin()
    wanted = propose(Plan(change.document), 0).route
    enter(change, Entry(wanted._replace(heat="X", stops=wanted.stops[:1])))
    assert propose(Plan(change.document), 0).route.origin != wanted.origin


def test_from_an_empty_bay_to_two_casts_that_lose_nothing():
    change = begin(empty_bay())
    add_station(change, "caster")
    for _ in range(2):
        enter(change, propose(Plan(change.document)), count=3)
    for kind in missing_kinds(Plan(change.document)):
        add_station(change, kind)
    assert add_ways_back(change) == (6, [])
    assert orders(change) == {"C1": "H01 H02 H03", "C2": "H04 H05 H06"}
    shop = from_document(change.document)
    assert shop.station["CC1"].places == 2
    assert simulate(shop).plant.lost_s == 0


@pytest.mark.parametrize(
    ("part", "words"),
    [
        ({"heat": ""}, "no name"),
        ({"heat": "H01"}, "already a heat H01"),
        ({"stops": ()}, "goes nowhere"),
        ({"origin": "LF1"}, "LF1 twice"),
    ],
)
def test_a_bad_route_is_refused(part, words):
    change = begin()
    entry = propose(Plan(change.document), 0)
    with pytest.raises(InputError, match=words):
        enter(change, entry._replace(route=entry.route._replace(**part)))


@pytest.mark.parametrize("seed", range(30))
def test_a_heat_that_is_applied_unchanged_changes_nothing(seed):
    change = begin(random_shop(seed) if seed else SWAPPED)
    before = Change(change.document).document
    for own in Plan(before).heats.values():
        enter(change, Entry(own.route, own.cast), own)
        assert change.document == before


def test_a_changed_heat_keeps_its_place_its_events_and_its_errors():
    change = begin(SWAPPED)
    old = heat(change, "H04")
    change.put(("jobs", old.rows[0], "cranes"), ["1"])
    furnace, caster = old.route.stops
    stops = (furnace, Stop("RH1", 600), caster)
    change_heat(change, old, old.route._replace(heat="B7", tap_s=4500, stops=stops))
    shop = from_document(change.document)
    assert moves(change, "B7") == [
        "B7-1 BOF2 LF1",
        "B7-2 LF1 RH1",
        "B7-3 RH1 CC1",
        "B7-E1 CC1 Slag",
        "B7-E2 Slag Car",
    ]
    assert shop.casts[0].jobs[:2] == ("H01-2", "B7-3")
    assert shop.events == (ev.SwapHeats(60, ("B7-3", "H07-2")), ev.Delay(60, "B7-1", 60))
    first = shop.job["B7-1"]
    assert (first.planned_s, first.release_s, first.cranes) == (4500, 4596, ("1",))
    change_heat(change, heat(change, "B7"), old.route)
    change.put(("jobs", old.rows[0], "cranes"), None)
    assert from_document(change.document) == SWAPPED


def test_a_heat_may_go_straight_to_its_caster_and_be_refined_again():
    change = begin()
    route = heat(change, "H03").route
    change_heat(change, heat(change, "H03"), route._replace(stops=route.stops[-1:]))
    assert moves(change, "H03")[:2] == ["H03-1 BOF3 CC2", "H03-E1 CC2 Slag"]
    assert from_document(change.document).job["H03-1"].release_s == 1062
    change_heat(change, heat(change, "H03"), route)
    shop = from_document(change.document)
    assert [shop.job[f"H03-{n}"].release_s for n in (1, 2, 3)] == [1062, None, None]
    assert shop.casts == SHOP.casts


def test_a_heat_that_is_no_longer_poured_leaves_its_cast_and_has_no_empty_ladle():
    change = begin(SWAPPED)
    old = heat(change, "H04")
    enter(change, Entry(old.route._replace(stops=old.route.stops[:1])), old)
    assert moves(change, "H04") == ["H04-1 BOF2 LF1"]
    assert "H04" not in orders(change)["C1"]
    assert from_document(change.document).events == SWAPPED.events[1:]
    move_to_cast(change, ["H04-1"], 2)
    assert moves(change, "H04") == ["H04-1 BOF2 LF1", "H04-2 LF1 CC3"]


def test_a_removed_heat_takes_its_events_and_an_emptied_cast_along():
    change = begin(SWAPPED)
    remove_heats(change, [heat(change, "H04")])
    assert (orders(change)["C1"], change.document["events"]) == ("H01 H07 H10 H13 H16", [])
    remove_heats(change, Plan(change.document).casts[0].heats)
    assert list(orders(change)) == ["C2", "C3"]
    assert len(change.document["jobs"]) == len(SHOP.jobs) - 24


def test_a_cast_is_reordered_and_its_times_are_fitted():
    change = begin(SWAPPED)
    move_to_cast(change, ["H07-2", "H13-2"], 0, before="H04-2")
    assert orders(change)["C1"] == "H01 H07 H13 H04 H10 H16"
    assert from_document(change.document).jobs == SHOP.jobs
    assert Plan(change.document).margin_s(heat(change, "H13")) == 406 - 2 * 2880
    off = misfits(Plan(change.document))
    assert {own.name for own in off} == {"H04", "H07", "H10", "H13"}
    fit_times(change, off)
    assert all(300 <= Plan(change.document).margin_s(heat(change, it.name)) < 360 for it in off)
    assert from_document(change.document).job["H13-E1"].planned_s == 4740 + 3 * 2880
    assert from_document(change.document).events == SWAPPED.events


def test_a_heat_moves_to_another_caster_with_its_empty_ladle():
    change = begin(SWAPPED)
    move_to_cast(change, ["H04-2"], 2, before="H02-2")
    assert orders(change)["C3"].startswith("H04 H02")
    assert moves(change, "H04")[1:3] == ["H04-2 LF1 CC3", "H04-E1 CC3 Slag"]
    assert from_document(change.document).events == SWAPPED.events[1:]


@pytest.mark.parametrize("removed", [0, 3])
def test_a_cast_is_split_and_joined_again(removed):
    change = begin()
    start_cast(change, ["H13-2", "H16-2"])
    assert (orders(change)["C1"], orders(change)["C4"]) == ("H01 H04 H07 H10", "H13 H16")
    remove_casts(change, {removed}, with_heats=False)
    assert orders(change)["C1" if removed else "C4"] == "H01 H04 H07 H10 H13 H16"


def test_a_casters_only_cast_is_removed_with_or_without_its_heats():
    for with_heats, jobs in ((False, 93), (True, 69)):
        change = begin(SWAPPED)
        remove_casts(change, {0}, with_heats)
        assert (list(orders(change)), len(change.document["jobs"])) == (["C2", "C3"], jobs)


def test_the_way_back_is_added_once_and_as_a_planner_would():
    change = begin(replace(SHOP, jobs=tuple(job for job in SHOP.jobs if not job.empty)))
    assert add_ways_back(change) == (21, [])
    assert add_ways_back(change) == (0, [])
    for job in from_document(change.document).jobs:
        own = SHOP.job[job.id]
        assert replace(job, planned_s=own.planned_s) == own
        assert job.planned_s == pytest.approx(own.planned_s, abs=60)


def test_an_empty_ladle_that_no_crane_can_take_away_is_reported():
    change = begin(replace(SHOP, jobs=tuple(job for job in SHOP.jobs if not job.empty)))
    for row, reach_m in enumerate(([-20, 130], [0, 210], [150, 300])):
        change.put(("cranes", row, "reach_m"), reach_m)
    added, stranded = add_ways_back(change)
    assert (added, len(stranded), "H01" in stranded) == (6, 15, True)
    assert moves(change, "H02")[-1] == "H02-E2 Slag Car"


def test_renaming_and_removing_keep_lists_chains_and_events_right():
    change = begin(SWAPPED.with_events(ev.CraneDown(60, "2", 60), ev.StationDown(0, "RH1", 9)))
    change.put(("jobs", 0, "cranes"), [1, "2"])
    for section in ("stations", "cranes", "jobs", "casts"):
        for row, table in enumerate(change.document[section]):
            change.rename(section, row, f"new {table['id']}")
    assert from_document(change.document).jobs[0].cranes == ("new 1", "new 2")
    change.remove("cranes", {1})
    change.remove("jobs", {heat(change, "H04").rows[-1]})
    shop = from_document(change.document)
    assert (shop.jobs[0].cranes, shop.job["new H04-E1"].after) == (("new 1",), None)
    assert [type(event) for event in shop.events] == [ev.Delay, ev.StationDown]


def test_comments_stay_beside_their_rows_through_changes_to_heats():
    text = (EXAMPLES / "melt-shop.toml").read_text("utf-8")
    text = text.replace('"H16-2"] },', '"H16-2"] },  # slabs')
    text = text.replace("forecast_s = 4539 },", "forecast_s = 4539 },  # trial grade")
    draft = Draft(parse_scenario(text))
    with draft.changing() as change:
        enter(change, propose(Plan(change.document), 0))
        old = heat(change, "H04")
        change_heat(change, old, old.route._replace(heat="T1"))
        remove_heats(change, [heat(change, "H03")])
        change.put(("cranes", 0, "reach_m"), [-20, 250])
        change.put(("objective", "casting_weight"), 30)
    saved = document_text(draft.document, text)
    assert parse_scenario(saved) == draft.review()[0]
    assert '"H22-2"] },  # slabs' in saved
    assert "T1-1" in next(line for line in saved.splitlines() if "# trial grade" in line)


def test_a_commented_file_of_format_1_gains_casts():
    text = "# ours\n" + document_text(to_document(empty_bay())).replace("= 1\n", "= 1  # was\n", 1)
    change = begin(parse_scenario(text))
    add_station(change, "caster")
    enter(change, propose(Plan(change.document)))
    saved = document_text(change.document, text)
    assert saved.startswith("# ours\nformat = 2  # was\n")
    assert tomllib.loads(saved)["casts"] == change.document["casts"]


@pytest.mark.parametrize("seed", range(60))
def test_no_value_however_wrong_stops_the_editing_of_heats(seed):
    rng, change = random.Random(seed), begin(random_shop(seed))
    junk = [None, "", "x", -5, 1, 1e300, True, [], ["1", "1"], [["2"]], {"a": 1}, "1", "S0"]
    for _ in range(12):
        section = rng.choice(
            [s for s in ("jobs", "jobs", "casts", "stations") if change.document[s]]
        )
        row = rng.randrange(len(change.document[section]))
        key = rng.choice([*change.document[section][row], "after"])
        change.put((section, row, key), rng.choice(junk))
    for step in range(8):
        plan = Plan(change.document)
        some, cast = rng.sample(list(plan.heats.values()), len(plan.heats))[:2], neediest_cast(plan)
        jobs = [own.last_job for own in some]
        with suppress(InputError):
            if step == 0 or not some:
                added = enter(change, propose(plan, cast))
                assert added[0] in Plan(change.document).heats
            elif step == 1:
                enter(change, Entry(some[0].route._replace(heat="new"), some[0].cast), some[0])
            elif step == 2 and cast is not None:
                move_to_cast(change, jobs, cast)
            elif step == 3:
                start_cast(change, jobs)
            elif step == 4:
                fit_times(change, some)
            elif step == 5:
                add_station(change, "slag")
                add_ways_back(change)
            elif step == 6 and cast is not None:
                remove_casts(change, {cast}, with_heats=False)
            else:
                remove_heats(change, some)
        assert tomllib.loads(document_text(change.document))["format"] == 2
