import gzip
import json
import shutil

import pytest
from msgspec.structs import replace

from core.classroom.collecting import collect, stored_of
from core.live.recording import pack
from core.model.events import Delay
from core.training.records import judged
from core.training.review import SCORING, review
from core.training.slips import Finished
from core.workers import Cancelled
from tests.bays import DATA
from tests.classes import LI, TINY, attempt, played
from tests.trainees import LESSONS, begun, by_hints


def verdict(folder, entry, stored):
    folder.receive(Finished(entry, stored))
    return next(e for e in collect(folder, workers=0) if e.uid == entry.uid)


def flags(folder, entry, stored):
    checked = verdict(folder, entry, stored)
    assert checked.verified is (not checked.flags)
    return " ".join(map(str, checked.flags))


@pytest.fixture(scope="module")
def poor():
    entry, stored = played(late_s=1500)
    assert entry.score < 70 and not entry.passed and entry.mistakes
    return entry, stored


def test_an_edited_score_is_flagged_though_the_file_was_checked_before(folder, poor):
    entry, stored = poor
    assert verdict(folder, entry, stored) == replace(entry, verified=True)
    (path,) = (folder.path / "attempts").iterdir()
    file = json.loads(path.read_bytes())
    file["entry"] |= {"score": 99, "passed": True, "verified": True}
    file["stored"]["review"]["score"] = 99
    path.write_text(json.dumps(file, indent=2), "utf-16")
    (edited,) = collect(folder)
    assert edited.verified is False and not edited.counts
    assert f"claims a score of 99, but its recording scores {entry.score}" in str(edited.flags[0])


@pytest.mark.parametrize(
    "change, words",
    [
        ({"passed": True}, "not the one that its recording earns"),
        ({"interlocks": 3}, "claims 3 interlock stops"),
        ({"lesson": "Peak"}, "not of the lesson"),
        ({"scoring": 1}, "differ from those of its own review"),
        ({"scoring": SCORING + 1}, "Update this one"),
        ({"assignment": "made up"}, "never had"),
    ],
)
def test_any_edited_claim_is_flagged(folder, poor, change, words):
    assert words in flags(folder, replace(poor[0], **change), poor[1])


def test_editing_the_scoring_down_earns_nothing(folder, poor):
    entry, stored = poor
    entry = replace(entry, score=99, passed=True, scoring=1)
    older = replace(stored.review, score=99, scoring=1)
    assert "older scoring" in flags(folder, entry, replace(stored, review=older))
    bare = replace(stored, review=replace(older, facts={}, decisions=()))
    assigned = replace(entry, uid="a" * 32, assignment=folder.assign(TINY).id)
    assert "older scoring" in flags(folder, assigned, bare)
    assert verdict(folder, replace(entry, uid="b" * 32), bare).verified is None


def test_the_events_are_scored_and_not_the_stored_trace(folder, poor):
    entry, stored = attempt()
    good, bad = (json.loads(gzip.decompress(s.recording)) for s in (stored, poor[1]))
    good["branches"][0]["events"] = bad["branches"][0]["events"]
    forged = replace(stored, recording=gzip.compress(json.dumps(good).encode()))
    assert f"recording scores {poor[0].score}" in flags(folder, entry, forged)


def test_a_recording_must_be_of_its_lesson(folder):
    easy = replace(TINY, scenario=replace(TINY.scenario, events=()))
    entry, stored = attempt()
    for recording, words in [
        (played(lesson=easy)[1].recording, "not of the lesson"),
        (played(seed=2)[1].recording, "not of the lesson"),
        (stored.recording[:-9], "cannot be played"),
    ]:
        assert words in flags(folder, attempt()[0], replace(stored, recording=recording))
    assert flags(folder, entry, stored) == ""


def test_an_attempt_must_be_at_the_assignment_that_it_claims(folder):
    easy = replace(TINY, brief=replace(TINY.brief, pass_mark=1))
    any_seed, fixed = folder.assign(TINY).id, folder.assign(TINY, seed=5).id
    exam = folder.assign(TINY, exam=True).id
    folder.withdraw(fixed)
    assert flags(folder, *played(assignment=fixed, seed=5)) == ""
    assert "not the one that was assigned" in flags(folder, *attempt(assignment=fixed))
    assert "not the one that was assigned" in flags(folder, *attempt(assignment=any_seed, seed=2))
    assert "not the one that was" in flags(folder, *played(lesson=easy, assignment=any_seed))
    assert "not taken as assigned" in flags(folder, *attempt(assignment=exam))


@pytest.mark.parametrize(
    "help_, words",
    [
        (lambda coach: coach.inject(Delay(0, "1", 90)), "trouble was added"),
        (lambda coach: coach.retry(0), "hints or retries"),
        (lambda coach: setattr(coach, "attempt", replace(coach.attempt, hints=1)), "with hints"),
    ],
)
def test_help_and_live_trouble_are_flagged_only_in_an_exam(folder, help_, words):
    entry, stored = played(first=help_)
    assert flags(folder, entry, stored) == ""
    assert words in flags(folder, replace(entry, uid="e" * 32, exam=True, retried=False), stored)


def test_files_that_are_amiss_are_named_and_the_rest_are_listed(folder):
    attempts, (one, stored), (other, _) = folder.path / "attempts", attempt(), attempt()
    for entry in (one, other):
        folder.receive(Finished(entry, stored))
    data = (attempts / f"{one.uid}.attempt").read_bytes()
    (attempts / f"{other.uid}.attempt").rename(attempts / "李娜.txt")
    (attempts / "old").mkdir()
    amiss = {
        "half.attempt": (data[:500], "partly written"),
        "empty.attempt": (b"", "partly written"),
        "typed.attempt": (data.replace(b'"hints":0', b'"hints":"none"'), "entry.hints"),
        "path.attempt": (data.replace(one.uid.encode(), b"../x"), "hexadecimal"),
        "notes.txt": (b"Bring a helmet", "not one of"),
        "next.attempt": (json.dumps(json.loads(data) | {"format": 2}).encode(), "newer"),
        f"{one.uid} - Copy.attempt": (data, f"copy of {one.uid}.attempt"),
    }
    for name, (content, _) in amiss.items():
        (attempts / name).write_bytes(content)
    (attempts / "Thumbs.db").write_bytes(b"\0")
    expected = {n: words for n, (_, words) in amiss.items()} | {
        "李娜.txt": "renamed",
        "old": "read",
    }
    for _ in ("afresh", "from the cache"):
        problems = []
        entries = collect(folder, skipped=problems.append, workers=0)
        assert sorted(e.uid for e in entries if e.verified) == sorted([one.uid, other.uid])
        said = {problem.source: str(problem) for problem in problems}
        assert len(problems) == len(expected)
        assert all(words in said[str(attempts / name)] for name, words in expected.items())
    assert stored_of(folder, one.uid) == stored_of(folder, other.uid) == stored


def test_verdicts_are_remembered_outside_the_class_folder(folder, monkeypatch):
    folder.receive(Finished(*attempt()))
    before, first = set(folder.path.rglob("*")), collect(folder, workers=0)
    monkeypatch.delattr("core.classroom.collecting.rescored")
    assert collect(folder, workers=0) == first
    assert set(folder.path.rglob("*")) == before


def test_collecting_can_be_cancelled(folder):
    def cancel(done, count):
        raise Cancelled

    folder.receive(Finished(*attempt()))
    with pytest.raises(Cancelled):
        collect(folder, cancel, workers=0)


def test_format_1_still_opens(folder):
    shutil.copytree(DATA / "class-format-1", folder.path, dirs_exist_ok=True)
    (entry,) = collect(folder, workers=0)
    assert (entry.person.label, entry.score, entry.flags) == ("李娜 (1001)", 100, ())
    assert folder.read().find(entry.assignment).tries == 2 and len(folder.tries().starts) == 1


@pytest.mark.parametrize("name", ["one-move", "first-dispatch"])
def test_an_honest_attempt_at_a_mirrored_lesson_is_not_flagged(folder, name):
    assignment = folder.assign(LESSONS[name])
    coach = begun(assignment.lesson, seed=3)
    drives = coach.attempt.driven is not None
    while not coach.attempt.over:
        if drives or not coach.playing:
            by_hints(coach)
            coach.playing = True
        coach.advance(0.1 if drives else 0.5)
    coach.session.branch.finish()
    recording = pack(coach.session)
    made = judged(LI, coach.attempt, recording, review(recording), assignment.id)
    assert flags(folder, *made) == ""
