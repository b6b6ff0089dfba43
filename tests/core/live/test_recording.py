import gzip
import json
import random

import pytest

from core import InputError, load_scenario, simulate
from core.files.scenario_text import save_scenario
from core.live import recording
from core.live.moment import moment_of
from core.live.recording import load_recording, pack, save_recording, unpack
from core.live.session import Bookmark, Session
from core.model.events import CraneDown, Delay
from core.opening import open_session
from core.planning.planners import PLANNERS
from core.simulation.outcome import result_of
from tests.bays import DATA, case, example


@pytest.fixture
def session():
    made = Session.begin(example("disturbed"), "rule")
    made.branch.seen_s = 9000
    made.add(CraneDown(3000, "1", 600))
    made.rename(2, "故障 <1>")
    made.bookmark(Bookmark("look", 2, 3100))
    return made


def results(session):
    return [result_of(branch.completed()) for branch in session.work.branches]


def test_a_recording_replays_the_same_after_the_planners_change(session, tmp_path, monkeypatch):
    save_recording(session, tmp_path / "a.cranerec")
    monkeypatch.setitem(PLANNERS, "rule", PLANNERS["heuristic"])
    opened = load_recording(tmp_path / "a.cranerec")
    assert results(opened) == results(session)
    assert opened.work.bookmarks == session.work.bookmarks
    assert (opened.branch.id, str(opened.branch.name)) == (2, "故障 <1>")


def test_without_its_motion_a_recording_is_simulated_again(session):
    assert results(unpack(pack(session, traces=False))) == results(session)


def test_format_1_still_opens_whole():
    opened = load_recording(DATA / "recordings" / "format-1.cranerec")
    assert [round(result.score.total, 1) for result in results(opened)] == [36278.8, 37784.8]
    assert all(branch.run.trace.decisions for branch in opened.work.branches)
    assert [mark.name for mark in opened.work.bookmarks] == ["故障"]


def test_format_2_still_opens_whole():
    (result,) = results(load_recording(DATA / "recordings" / "format-2.cranerec"))
    assert (result.plant.slowdowns, result.plant.lost_s) == (1, 380)


def test_format_3_still_opens_whole():
    session = load_recording(DATA / "recordings" / "format-3.cranerec")
    assert session.branch.completed().trace.tallies[-1].breaks == 0
    assert b'"format":3' in gzip.decompress(pack(session))


def test_acting_in_an_opened_recording_keeps_what_was_recorded(session, tmp_path):
    save_recording(session, tmp_path / "any name")
    opened = open_session(tmp_path / "any name")
    opened.add(Delay(0, "1", 60))
    assert results(opened)[:2] == results(session)


def test_a_branch_saves_as_a_scenario_that_gives_its_run(session, tmp_path):
    save_scenario(session.branch.history.scripted(), tmp_path / "branch.toml")
    again, recorded = simulate(load_scenario(tmp_path / "branch.toml")), results(session)[1]
    assert (again.jobs, again.cranes, again.score) == (
        recorded.jobs,
        recorded.cranes,
        recorded.score,
    )


def edited(session, change):
    document = json.loads(gzip.decompress(pack(session)))
    change(document)
    return gzip.compress(json.dumps(document).encode())


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda d: d.update(format=4, branches="new"), "newer than this program"),
        (lambda d: d.pop("kind"), "not a cranegui recording"),
        (lambda d: d.update(current=9), "damaged"),
        (lambda d: d["branches"][0]["trace"]["cranes"].pop(), "damaged"),
        (lambda d: d["branches"][0]["trace"]["jobs"].pop("3"), "damaged"),
        (lambda d: d["scenario"]["stations"].pop(0), "is unknown"),
    ],
)
def test_a_bad_recording_gets_a_clear_message(session, change, message):
    with pytest.raises(InputError, match=message):
        unpack(edited(session, change))


def test_a_cut_or_flipped_file_is_never_read_wrongly():
    session, rng = Session.begin(case("head-on")), random.Random(1)
    expected = results(session)
    whole = pack(session)
    for _ in range(150):
        place = rng.randrange(10, len(whole))
        with pytest.raises(InputError, match="damaged"):
            unpack(whole[:place])
        flipped = whole[:place] + bytes([whole[place] ^ 1 << rng.randrange(8)]) + whole[place + 1 :]
        try:
            assert results(unpack(flipped)) == expected
        except InputError as error:
            assert "damaged" in str(error)


def test_a_recording_with_any_value_changed_opens_or_is_refused():
    session, rng = Session.begin(case("ring")), random.Random(2)
    session.branch.finish()

    def scramble(node):
        key = rng.choice(list(node) if isinstance(node, dict) else range(len(node)))
        if isinstance(node[key], dict | list) and node[key] and rng.random() < 0.95:
            scramble(node[key])
        else:
            node[key] = rng.choice([None, -1, 7, 1e300, "x", [], {}])

    refused = 0
    for _ in range(400):
        try:
            branch = unpack(edited(session, lambda d: scramble(d["branches"][0]))).branch
        except InputError:
            refused += 1
            continue
        branch.finish()
        for share in (0, 0.3, 0.6, 1):
            moment_of(branch.history, share * branch.history.end_s)
    assert 100 < refused < 400


def test_a_small_file_that_unpacks_to_too_much_is_refused(monkeypatch):
    monkeypatch.setattr(recording, "MAX_UNPACKED_BYTES", 2 << 20)
    with pytest.raises(InputError, match="more than the limit of 2 MB"):
        unpack(gzip.compress(b" " * (5 << 20)))
