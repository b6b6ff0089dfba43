import pytest
from PySide6.QtCore import Qt

from core.model.events import CraneDown
from core.model.job import Job
from core.simulation.states import Phase
from core.training.advice import undecided
from core.training.lesson import Brief, Lesson, save_lesson
from core.training.records import Records
from cranegui.train.instructor import InstructorWindow
from tests.bays import line_bay
from tests.cranegui.user import User

Key = Qt.Key


class Trainee(User):
    """A user at the Train workspace, whose link is the trainer's."""

    def __init__(self, user):
        super().__init__(user.qtbot, user.program)
        user.tool(self.window.tabs["train"])
        self.trainer = self.page.trainer
        self.link = self.trainer.link

    @property
    def page(self):
        return self.window.page_of("train")

    def begin(self, place=None, name="Trainee A"):
        picker = self.page.picker
        self.type(picker.trainee.lineEdit(), name)
        self.type(picker.seed, 5)
        if place is not None:
            self.click_row(picker.table, place)
        self.click(picker.start)

    def key(self, key):
        self.qtbot.keyClick(self.page, key)
        self.settle()

    def next_call(self):
        """The job that awaits a crane once the clock has paused, or None at the end."""
        self.choose(self.page.transport.speed, "3600")
        while self.trainer.is_live:
            self.wait(lambda: not self.link.snapshot.playing)
            self.settle()
            if called := undecided(self.history.trace, self.link.snapshot.time_s):
                return called[0]
            if self.trainer.is_live:
                self.key(Key.Key_Space)
        return None

    def reviewed(self):
        self.wait(lambda: self.trainer.outcome)
        self.settle()
        return self.page.review


@pytest.fixture
def trainee(user):
    return Trainee(user)


def open_lesson(trainee, tmp_path, brief, *jobs, **bay):
    save_lesson(Lesson(brief, line_bay(*jobs, **bay)), tmp_path / "lesson.toml")
    trainee.window.open(tmp_path / "lesson.toml")
    trainee.begin()


def test_a_dispatch_lesson_by_mouse_and_keys_to_its_review_and_record(trainee, tmp_path):
    trainee.begin(place=6)  # balancing workload
    bay, turn = trainee.page.run_view.bay, 0
    assert not trainee.page.run_view.timeline.isVisible()
    while job := trainee.next_call():
        busy = max(trainee.history.scenario.cranes, key=lambda crane: crane.workload_s).id
        if turn == 0:
            trainee.drag(bay, trainee.spot("job", job), trainee.spot("crane", busy))
        elif turn == 1:
            trainee.click(bay, trainee.spot("crane", busy))
        elif turn == 2:
            trainee.key(Key.Key_0 + int(busy))
        else:
            trainee.key(Key.Key_H)
            assert "takes job" in trainee.page.dispatch.advice.text()
            trainee.click(trainee.page.dispatch.follow)
        turn += 1
    review = trainee.reviewed()
    (entry,) = Records().entries()
    assert (entry.trainee, entry.hints, entry.passed) == ("Trainee A", 5, False)
    assert review.score.text() == f"{entry.score} / 100"
    assert [mark.kind for mark in trainee.page.run_view.timeline.marks] == ["event", "1", "2"]

    review.tabs.setCurrentIndex(1)
    trainee.click_row(review.table, 1)
    assert "workloads ended" in review.why.text()
    assert trainee.link.snapshot.overlay.history.trace.decisions
    trainee.click(review.debrief)
    trainee.give_file(tmp_path / "debrief.pdf")
    assert (tmp_path / "debrief.pdf").stat().st_size > 5000
    trainee.click(review.retry)
    while trainee.next_call():
        trainee.key(Key.Key_H)
        trainee.click(trainee.page.dispatch.follow)
    assert trainee.reviewed().result.text() == "Practice"
    assert Records().entries()[1].score > entry.score

    trainee.tool(trainee.page.to_lessons)
    trainee.page.tabs.setCurrentIndex(1)
    records = trainee.page.records
    assert records.group.texts()[0][:4] == ["Trainee A", "0", str(entry.score), "2"]
    trainee.click(records.export)
    trainee.give_file(tmp_path / "class.xlsx")
    assert (tmp_path / "class.xlsx").exists()
    trainee.click_row(records.attempts, 1)
    trainee.click(records.open)
    assert trainee.reviewed().score.text() == f"{entry.score} / 100"
    trainee.tool(trainee.page.to_lessons)
    trainee.click(records.delete)
    trainee.answer("Delete")
    assert Records().entries() == []


def test_a_drive_lesson_by_keys_to_its_review_and_record(trainee):
    trainee.begin(place=0)
    page, qtbot = trainee.page, trainee.qtbot
    x_m = {station.id: station.x_m for station in trainee.history.scenario.stations}

    def crane():
        return trainee.link.snapshot.moment.cranes[0].state

    def let_pass(seconds):
        """The clock is moved by hand, so that a slow machine cannot make the driver overshoot."""

        def tick(coach):
            coach.speed, coach.skips_idle, coach.playing = 1e-9, False, True
            coach.session.time_s += seconds

        trainee.trainer.tell(tick)
        trainee.wait(lambda: trainee.link.caught_up)

    def go_and(station, key):
        gap_m = x_m[station] - crane().x_m
        way = Key.Key_Right if gap_m > 0 else Key.Key_Left
        qtbot.keyPress(page, way)
        let_pass((abs(gap_m) - 1) * 1.5)
        qtbot.keyRelease(page, way)
        while crane().phase is Phase.FETCHING and crane().awaits_ladle:
            let_pass(5)
        trainee.key(key)
        trainee.wait(lambda: page.drive.distance.text().startswith(f"Over {station}"))

    let_pass(0)
    while trainee.trainer.is_live:
        if crane().phase in (Phase.FETCHING, Phase.CARRYING):
            job, carries = trainee.job(crane().job), crane().phase is Phase.CARRYING
            go_and(*((job.destination, Key.Key_Down) if carries else (job.origin, Key.Key_Up)))
        let_pass(10)
    assert trainee.reviewed().result.text() == "Passed"
    (entry,) = Records().entries()
    assert (entry.lesson, entry.passed, entry.interlocks) == ("One move", True, 0)
    assert len(page.review.table.texts()) == 8


def test_an_illegal_choice_shows_its_reason_and_the_future_stays_hidden(trainee, tmp_path):
    jobs = Job("1", "A", "B", 300), Job("2", "C", "D", 2400)
    open_lesson(trainee, tmp_path, Brief("<b>Mine</b>", "dispatch"), *jobs, cranes=(0, 100, 200))
    trainee.key(Key.Key_3)
    assert "Crane 3 cannot reach A" in trainee.page.dispatch.refusal.text()
    assert [line[0] for line in trainee.page.dispatch.table.texts()] == ["1"]
    assert [entity.id for _, entity in trainee.page.chart.spots] == ["1"]


def test_priority_is_changed_by_dragging_one_ladle_onto_another(trainee, tmp_path):
    jobs = Job("1", "A", "D", 300), Job("2", "E", "B", 300)
    open_lesson(trainee, tmp_path, Brief("Two", "dispatch"), *jobs)
    trainee.key(Key.Key_1)
    trainee.key(Key.Key_2)
    trainee.drag(trainee.page.run_view.bay, trainee.spot("job", "2"), trainee.spot("job", "1"))
    assert [line[0] for line in trainee.page.dispatch.table.texts()] == ["2", "1"]
    trainee.click(trainee.page.dispatch.later)
    assert [line[0] for line in trainee.page.dispatch.table.texts()] == ["1", "2"]


def test_an_instructor_makes_a_lesson_from_a_branch_and_trouble_from_a_second_window(user):
    user.disturb("cancel", job="5")
    user.command("Make a lesson")
    dialog = user.dialog()
    user.fill(dialog, title="Night shift", mark=80)
    user.click(dialog.ok)
    trainee = Trainee(user)
    assert trainee.page.picker.title.text() == "Night shift"
    trainee.begin()
    trainee.next_call()
    assert trainee.history.scenario.events[0] == user.history.scenario.events[0]
    trainee.tool(trainee.page.instructor)
    panel = trainee.page.findChild(InstructorWindow).disturb
    trainee.click(panel.kinds["breakdown"])
    trainee.click(panel.apply)
    assert isinstance(trainee.history.scenario.events[-1], CraneDown)
    assert trainee.link.snapshot.moment.cranes[0].down
    assert len(user.history.scenario.events) == 1
