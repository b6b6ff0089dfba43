import json
import shutil
import threading

import pytest

from core.errors import InputError
from core.live.recording import unpack
from core.training.coach import Coach
from core.training.records import Records
from core.training.unfinished import load_unfinished
from cranegui.train import trainer
from tests.classes import TINY
from tests.cranegui.train.test_class import Member


def begun(start):
    me = Member(start())
    me.page.offer(TINY)
    me.begin()
    return me


def kept(home):
    return list(home.glob("unfinished/[!.]*.json"))


def test_a_lesson_is_kept_as_it_goes_and_resumed_after_a_crash(start, home, tmp_path, monkeypatch):
    me = begun(start)
    me.trainer.tell(Coach.hint)
    job = me.next_call()
    me.trainer.tell(lambda coach: (coach.assign(job, "1"), coach.pause()))
    me.settle()
    before = me.trainer.snapshot
    me.wait(lambda: kept(home) and load_unfinished(kept(home)[0]).attempt.hints)
    me.wait(lambda: events_in(kept(home)[0]) == before.history.scenario.events)
    assert json.loads(kept(home)[0].read_bytes())["format"] == 1
    second_copy = Member(start())
    second_copy.rest()
    assert not second_copy.picker.left_over.isVisible()

    # What a crash leaves is the disk as it is now, and no living owner of the lock.
    shutil.copytree(home, tmp_path / "after", ignore=shutil.ignore_patterns("*.lock*"))
    monkeypatch.setenv("CRANEGUI_HOME", str(tmp_path / "after"))
    me = Member(start())
    me.rest()
    assert "Trainee A left “Tiny” unfinished" in me.picker.left_over.text.text()
    me.click(me.picker.left_over.resume)
    after = me.trainer.snapshot
    assert (after.time_s, after.attempt, after.playing) == (before.time_s, before.attempt, False)
    me.play()
    me.back()
    assert [(entry.trainee, entry.hints) for entry in Records().entries()] == [("Trainee A", 1)]
    assert kept(tmp_path / "after") == []


def events_in(path):
    return unpack(load_unfinished(path).recording).branch.run.scenario.events


@pytest.mark.parametrize("how", ["cancel", "quit"])
def test_a_finished_attempt_outlives_its_review(start, home, monkeypatch, how):
    def endless(recording, workers, progress):
        while not threading.Event().wait(0.01):
            progress(0, 1)

    me = begun(start)
    with monkeypatch.context() as patch:
        patch.setattr(trainer, "review", endless)
        me.play()
        me.wait(lambda: me.trainer.reviewing.counts == (0, 1))
    if how == "cancel":
        me.trainer.reviewing.cancel()
    else:
        me.program.close()
        me = Member(start())
    me.rest()
    assert Records().entries() == [] and "finished “Tiny”" in me.picker.left_over.text.text()
    me.click(me.picker.left_over.resume)
    me.back()
    assert len(Records().entries()) == 1 and kept(home) == []
    assert not me.picker.left_over.isVisible()


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (b'{"kind": "cranegui unf', "damaged"),
        (b'{"kind":"cranegui unfinished","format":9}', "newer"),
    ],
)
def test_a_file_that_cannot_be_read_is_left_alone(start, home, data, said):
    (home / "unfinished").mkdir()
    (path := home / "unfinished" / "a.json").write_bytes(data)
    with pytest.raises(InputError, match=said):
        load_unfinished(path)
    me = Member(start())
    me.rest()
    assert not me.picker.left_over.isVisible() and path.read_bytes() == data
