import pytest

from core.text import duration, elapsed, say


def test_values_are_shown_by_their_names():
    text = say("{job} {by_s} {then_at} {x}", job="7", by_s=90, then_at=3725, x=2.0)
    assert str(text) == "7 1.5 min 1:02:05 2"
    assert text.render(clock=lambda _: "noon") == "7 1.5 min noon 2"


def test_templates_are_translated_and_users_text_is_not():
    words = {"Job {job}: {why}": "任务 {job}：{why}", "late": "晚点"}
    text = say("Job {job}: {why}", job="late {why}", why=say("late"))
    assert text.render(words.__getitem__) == "任务 late {why}：晚点"


@pytest.mark.parametrize(
    ("seconds", "shown"), [(0, "0 s"), (59.6, "1 min"), (-90, "-1.5 min"), (10_800, "3 h")]
)
def test_duration(seconds, shown):
    assert str(duration(seconds)) == shown


def test_elapsed_time_ignores_rounding_noise_and_passes_a_day():
    assert elapsed(90_000 - 1e-7) == "25:00:00"


def test_a_job_with_a_heat_is_called_by_it():
    heats = {"7": say("heat {heat}", heat="H07"), "8": say("heat {heat}", heat="H08")}.get
    lifts = say("Crane {crane} lifts job {job}", crane="7", job="7")
    assert say("Now: {event}", event=lifts).render(ladles=heats) == "Now: Crane 7 lifts heat H07"
    swap = say("Jobs {first} and {second} swap", first="7", second="8")
    assert swap.render(ladles=heats) == "Heat H07 and heat H08 swap"
    assert say("Job {job} waits", job="9").render(ladles=heats) == "Job 9 waits"
    chinese = {"Job": "任务", "heat {heat}": "炉次 {heat}", "Job {job} waits": "任务 {job} 在等待"}
    assert say("Job {job} waits", job="7").render(chinese.get, ladles=heats) == "炉次 H07 在等待"
