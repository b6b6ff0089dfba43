import sqlite3
import threading
from contextlib import closing

import openpyxl
import pytest
from msgspec.structs import replace
from PySide6.QtWidgets import QMessageBox

from core.classroom.delivery import copy_out
from core.classroom.folder import ClassFolder
from core.classroom.membership import joined, set_joined
from core.classroom.share import Share
from core.training.advice import undecided
from core.training.lesson import save_lesson
from core.training.records import Person, Records
from core.training.slips import Finished
from cranegui.kit import settings
from cranegui.train import library
from cranegui.train.class_dialogs import AssignDialog, JoinDialog, StartClassDialog
from cranegui.train.errand_dialog import ErrandDialog
from cranegui.train.instructor import InstructorWindow
from cranegui.train.lesson_dialog import LessonDialog
from cranegui.train.pin import NewPinDialog, PinDialog
from tests.classes import LI, TINY, attempt, new_class, played
from tests.cranegui.train.test_page import Trainee

PIN = "2468"
ANN = Person("Ann", "7")


class Member(Trainee):
    def __init__(self, user):
        super().__init__(user)
        self.classroom, self.picker = self.trainer.classroom, self.page.picker
        self.panel = self.page.class_panel
        self.wait(lambda: self.classroom.loaded)

    def rest(self):
        """Until the disk has answered."""
        roll, lanes = self.trainer.roll, (self.classroom.local, self.trainer.recovery.errands)
        self.settle()
        self.wait(
            lambda: (
                not any(
                    e.busy for e in (*lanes, self.classroom.remote, roll.collecting, roll.asking)
                )
            )
        )

    def tab(self, panel):
        self.page.tabs.setCurrentWidget(panel)
        self.rest()
        return panel

    def submit(self, kind, folder=None, **fields):
        """Returns the dialog's objection, if it has one."""
        dialog, closed = self.dialog(kind), []
        dialog.finished.connect(closed.append)
        if folder is not None:
            dialog.folder.text.setText(str(folder))
        self.fill(dialog, **fields)
        self.click(dialog.ok)
        self.wait(lambda: closed or dialog.problem.isVisible())
        self.rest()
        return "" if closed else dialog.problem.text()

    def give_pin(self, pin=PIN):
        return self.submit(PinDialog, pin=pin)

    def play(self):
        """The tiny lesson's one job, given to crane 1 as soon as it is called."""
        self.wait(lambda: self.trainer.is_live)
        self.trainer.tell(finish)

    def back(self):
        self.reviewed()
        self.tool(self.page.to_lessons)
        self.rest()


def finish(coach):
    while not coach.attempt.over:
        for job in undecided(coach.session.branch.run.trace, coach.session.time_s):
            coach.assign(job, "1")
        coach.playing = True
        coach.advance(0.2)


@pytest.fixture
def folder(tmp_path):
    made = new_class(tmp_path / "class")
    made.set_pin(PIN)
    return made


@pytest.fixture
def member(start, folder):
    """Opens the window on a computer that is in the class, with Ann at it."""

    def open_window():
        folder.read()
        set_joined(folder)
        settings.remember("trainee", ANN.name)
        settings.remember("trainee_number", ANN.number)
        opened = Member(start())
        opened.rest()
        return opened

    return open_window


def test_an_instructor_starts_a_class_assigns_and_withdraws(user, tmp_path):
    me, path = Member(user), tmp_path / "class"
    me.click(me.tab(me.panel).start)
    assert "whole path" in me.submit(StartClassDialog, "class", name="Shift A")
    assert "differ" in me.submit(StartClassDialog, path, pin=PIN, again="1")
    assert "at least" in me.submit(StartClassDialog, pin="1")
    assert not path.exists()
    assert me.submit(StartClassDialog, pin=PIN, again=PIN) == ""
    assert me.panel.board.isVisible() and PIN not in (path / "class.json").read_text().split('"')

    me.click_row(me.tab(me.picker).table, 2)
    me.click(me.picker.assign)
    me.click(me.dialog(AssignDialog).exam)
    me.submit(AssignDialog, tries=3)
    (exam,) = ClassFolder(path).read().assignments
    assert (exam.lesson, exam.exam, exam.tries) == (library.shipped()[2], True, 3)
    assert me.picker.table.texts()[0][1] == "Tries left: 3"
    me.click_row(me.picker.table, 0)
    me.click(me.picker.assign)
    me.answer("Withdraw")
    me.rest()
    assert ClassFolder(path).read().assignments == ()


def test_a_trainee_joins_and_every_start_of_an_exam_spends_a_try(user, folder, tmp_path):
    exam = folder.assign(TINY, exam=True, tries=2)
    me = Member(user)
    me.click(me.tab(me.panel).join)
    assert "employee number" in me.submit(JoinDialog, tmp_path, name="Ann")
    assert "no class was found" in me.submit(JoinDialog, number="7")
    assert me.submit(JoinDialog, folder.path) == ""
    assert me.picker.table.texts()[0][:2] == ["★  Exam: Tiny", "Tries left: 2"]

    me.click(me.picker.start)
    assert "spends a try" in me.answer("Start the exam")
    me.wait(lambda: me.trainer.is_live)
    me.rest()
    assert me.trainer.snapshot.attempt.exam
    assert [(w.person, w.title) for w in ClassFolder(folder.path).working()] == [(ANN, "Tiny")]
    me.tool(me.page.to_lessons)
    me.answer("Leave")
    me.rest()
    assert me.picker.table.texts()[0][1] == "Tries left: 1"
    assert not me.picker.left_over.isVisible()

    me.click(me.picker.start)
    me.answer("Start the exam")
    me.play()
    me.back()
    assert me.picker.table.texts()[0][1] == "Tries left: 0" and not me.picker.start.isEnabled()
    assert "You have passed the course" in me.picker.status.text()
    ((_, slip),) = folder.slips("attempts")
    assert (slip.entry.person, slip.entry.assignment, slip.entry.exam) == (ANN, exam.id, True)
    assert folder.working() == []


def test_attempts_wait_while_the_folder_is_away_and_can_go_by_stick(member, folder, tmp_path):
    folder.assign(TINY)
    me = member()
    folder.path.rename(tmp_path / "gone")
    me.click(me.picker.start)
    me.play()
    me.back()
    assert "Attempts waiting to be delivered: 1" in me.picker.status.text()
    Records().add(*attempt(LI))
    (stick := tmp_path / "stick").mkdir()
    me.click(me.tab(me.panel).copy)
    me.submit(ErrandDialog, stick)
    assert "Attempts copied: 1" in me.answer()  # not those of others
    (tmp_path / "gone").rename(folder.path)
    me.classroom.sync()
    me.rest()
    assert len(folder.share.names("attempts")) == 2
    assert me.panel.delivery.text() == "Every attempt is delivered."


def test_the_board_shows_passes_and_flags_and_certifies_only_what_is_verified(
    member, folder, tmp_path
):
    lesson = folder.assign(TINY)
    honest, stored = played(LI, assignment=lesson.id)
    slow, slow_stored = played(Person("=Bob", "8"), assignment=lesson.id, late_s=900)
    folder.receive(Finished(replace(slow, score=100, passed=True), slow_stored))
    elsewhere = Records(tmp_path / "elsewhere.sqlite3")
    elsewhere.add(honest, stored)
    copy_out(elsewhere, None, tmp_path / "stick")
    ClassFolder(folder.path).report_working(Person("Cy", "9"), "Tiny")
    me = member()
    me.click(me.tab(me.panel).unlock)
    me.give_pin()
    me.command("Merge from a stick")
    me.submit(ErrandDialog, tmp_path / "stick")
    assert me.answer() == "New attempts: 1"
    me.rest()

    board = me.panel.board
    bob, li, cy = board.roster.texts()
    assert bob == ["=Bob (8)", "", "⚠", "0 / 1"]
    assert li == ["李娜 (1001)", "", f"✓ {honest.score}", "✓ Passed"]
    assert cy[1].startswith("● Tiny")
    me.click_row(board.flags, 0)
    assert "claims a score of 100" in board.reason.text() and not board.certificate.isEnabled()
    me.click_row(board.roster, 1)
    me.click(board.certificate)
    me.give_file(tmp_path / "certificate.pdf")
    assert (tmp_path / "certificate.pdf").read_bytes().startswith(b"%PDF")
    me.click(me.panel.export)
    me.give_file(tmp_path / "class.xlsx")
    book = openpyxl.load_workbook(tmp_path / "class.xlsx")
    assert [row[:3] for row in book["Course"].values][1:] == [
        ("=Bob", "8", "No"),
        ("李娜", "1001", "Yes"),
    ]
    assert "claims a score of 100" in book["Flagged"]["E2"].value

    me.click_row(board.attempts, 0)
    me.click(board.open)
    assert me.reviewed().score.text() == f"{honest.score} / 100"
    me.back()
    me.click(board.delete)
    me.answer("Delete")
    me.wait(lambda: len(board.roster.texts()) == 2)


def test_the_pin_guards_what_is_the_instructors(member):
    for person in (ANN, LI):
        Records().add(*attempt(person))
    library.keep(TINY)
    me = member()
    records = me.tab(me.page.records)
    assert [row[0] for row in records.group.texts()] == ["Ann (7)"]
    assert me.picker.trainee.count() == 0
    me.click_row(me.tab(me.picker).table, len(library.shipped()))
    for tab, command in (
        (me.picker, me.picker.edit),
        (me.picker, me.picker.remove),
        (me.picker, me.picker.assign),
        (records, records.delete),
        (me.panel, me.panel.leave),
    ):
        me.tab(tab)
        me.click(command)
        me.dialog(PinDialog).reject()
        assert not me.window.findChild(QMessageBox) and not me.window.findChild(LessonDialog)

    me.click(me.tab(records).everyone)
    assert me.give_pin("0000") == "That is not the PIN."
    me.give_pin()
    assert len(records.group.texts()) == 2
    me.click(me.tab(me.picker).edit)
    assert me.dialog(LessonDialog).title.text() == "Tiny"
    me.dialog(LessonDialog).reject()

    me.click(me.picker.start)  # which locks it again
    me.tool(me.page.instructor)
    assert not me.page.findChild(InstructorWindow)
    me.give_pin()
    assert me.page.findChild(InstructorWindow).isVisible() and not me.trainer.lock.is_open
    me.trainer.leave()
    settings.reset()
    assert joined() is not None


def test_an_assigned_lesson_counts_from_its_place_in_the_library_too(member, folder):
    assigned = folder.assign(library.shipped()[2])
    me = member()
    me.click_row(me.picker.table, 3)
    me.click(me.picker.start)
    assert me.trainer.sitting.assignment == assigned.id


def test_a_computer_in_no_class_can_have_a_pin_of_its_own(user):
    me = Member(user)
    me.click(me.tab(me.panel).own_pin)
    me.submit(NewPinDialog, pin=PIN, again=PIN)
    me.click(me.tab(me.page.records).shut)
    me.click(me.tab(me.panel).start)
    me.give_pin()
    me.dialog(StartClassDialog).reject()


def test_a_deleted_trainee_leaves_no_name_behind(user, home):
    me = Member(user)
    me.page.offer(TINY)
    me.begin(name="Zebedee")
    me.play()
    me.back()
    me.click(me.picker.start)
    me.trainer.leave(keep=True)
    me.click(me.tab(me.page.records).delete)
    me.answer("Delete")
    me.rest()
    assert me.picker.trainee.currentText() == ""
    assert [p for p in home.rglob("*") if p.is_file() and b"Zebedee" in p.read_bytes()] == []


def test_a_dead_drive_holds_up_neither_a_lesson_nor_quitting(member, folder, monkeypatch):
    folder.assign(TINY)
    me, revived, threads = member(), threading.Event(), set()

    def hang(share):
        threads.add(threading.current_thread())
        revived.wait(120)
        raise share.away()

    monkeypatch.setattr(Share, "top", hang)
    try:
        me.click(me.picker.start)
        me.play()
        me.reviewed()
        me.tool(me.page.to_lessons)
        me.wait(lambda: "delivered: 1" in me.picker.status.text())
        me.page.tabs.setCurrentWidget(me.panel)
        me.trainer.lock.open(me.classroom.pin)
        me.wait(lambda: len(threads) == 3)
        me.program.close()
        assert all(thread.is_alive() and thread.daemon for thread in threads)
    finally:
        revived.set()


def test_locked_records_lose_no_attempt(member, folder):
    folder.assign(TINY)
    me = member()
    with closing(sqlite3.connect(Records().path, isolation_level=None)) as other:
        other.execute("BEGIN EXCLUSIVE")
        me.click(me.picker.start)
        me.play()
        me.reviewed()
    assert [entry.person for entry in Records().entries()] == [ANN]


def test_neither_a_lesson_file_nor_quitting_makes_an_exam_stand_still(member, folder, tmp_path):
    folder.assign(TINY, exam=True, tries=1)
    me = member()
    me.click(me.picker.start)
    me.answer("Start the exam")
    me.wait(lambda: me.trainer.is_live)
    save_lesson(replace(TINY, brief=replace(TINY.brief, title="Other")), tmp_path / "other.toml")
    me.window.open(tmp_path / "other.toml")
    assert "The exam goes on" in me.answer()
    me.rest()
    assert me.trainer.is_live and me.trainer.snapshot.playing
    assert me.picker.table.texts()[-1][0].endswith("Other")
    me.program.close()

    me = member()
    me.click(me.picker.left_over.resume)
    me.rest()
    assert me.trainer.snapshot.attempt.exam and me.trainer.snapshot.playing


def test_waiting_attempts_are_delivered_though_train_is_never_opened(start, folder, monkeypatch):
    monkeypatch.setattr("cranegui.train.workspace._DELIVER_MS", 0)
    set_joined(folder)
    Records().add(*attempt(LI))
    user = start()
    user.wait(lambda: list(folder.path.glob("attempts/*.attempt")))
    assert "train" not in user.window.pages
    me = Member(user)
    me.click(me.tab(me.panel).unlock)
    me.give_pin()
    assert [row[0] for row in me.panel.board.roster.texts()] == [LI.label]


def test_a_skipped_file_gives_its_whole_reason(member, folder):
    (folder.path / "attempts").mkdir(exist_ok=True)
    (folder.path / "attempts" / "torn.attempt").write_text("{")
    me = member()
    me.click(me.tab(me.panel).unlock)
    me.give_pin()
    board = me.panel.board
    me.click_row(board.flags, 0)
    board.show_course(me.classroom.course)  # as it is renewed every few seconds
    name, why = board.flags.texts()[0]
    assert board.reason.isVisible() and name in board.reason.text() and why in board.reason.text()
