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
