import tomllib

import pytest

from core import InputError, simulate
from core.training.grading import grade
from core.training.lesson import lesson_document, lesson_of, lesson_text
from core.training.variation import varied
from tests.fallible_trainees import by_rules_of_thumb, late_once, pushily, without_pauses
from tests.trainees import LESSONS, by_hints, play

EXAM = "full-shift"
#: In teaching order, each with what a naive trainee gets wrong in it.
TEACHES = {
    "one-move": None,
    "giving-way": "interlocks",
    "first-dispatch": "crane",
    "reach-limits": "crane",
    "full-station": "crane",
    "behind-plan": "order",
    "workload": "balance",
    "breakdown": "trouble",
    "peak": "crane",
    "keep-casting": "order",
    "clear-turret": "crane",
    "light-crane": "crane",
    "light-crane-cab": "blocking",
    "crane-fails": "trouble",
    "swap-heats": "swap",
    EXAM: "breaks",
}


def seeds(name):
    """Driving and a whole shift are slow to play."""
    return range(1 if name == EXAM else 2 if LESSONS[name].brief.mode == "drive" else 4)


def test_the_files_sort_in_teaching_order():
    assert list(LESSONS) == list(TEACHES)


def test_released_titles_stay_since_records_go_by_them():
    assert [lesson.brief.title for lesson in LESSONS.values()][:9] == [
        "One move",
        "Giving way",
        "Choosing the crane",
        "Reach limits",
        "A full station and double refining",
        "A ladle behind plan",
        "Balancing workload",
        "A breakdown",
        "Three cranes at peak",
    ]


@pytest.mark.parametrize("name", [name for name in LESSONS if name != EXAM])
def test_the_hinted_play_meets_every_goal_in_three_to_ten_minutes(name):
    for seed in seeds(name):
        review, minutes = play(LESSONS[name], seed, by_hints)
        result = grade(LESSONS[name], review)
        assert result.passed and all(result.goals)
        assert 3 <= minutes <= 10


def test_the_exam_can_be_passed_by_rules_of_thumb_with_time_to_think():
    review, minutes = without_pauses(LESSONS[EXAM], 1, by_rules_of_thumb())
    assert grade(LESSONS[EXAM], review).passed
    assert 10 <= minutes <= 30


@pytest.mark.parametrize("name", [name for name, check in TEACHES.items() if check])
def test_playing_naively_misses_what_the_lesson_teaches(name):
    lesson = LESSONS[name]
    for seed in seeds(name):
        review, _ = play(lesson, seed, pushily())
        result = grade(lesson, review)
        goals = zip(lesson.brief.aims, result.goals, strict=True)
        assert not result.passed
        assert TEACHES[name] in [goal.check for goal, met in goals if not met]
        if lesson.brief.mode == "dispatch":
            costs = sum(decision.cost for decision in review.decisions)
            assert costs == pytest.approx(review.total - review.scheduler_total)


@pytest.mark.parametrize("name", [name for name in LESSONS if name != EXAM])
def test_one_decision_a_minute_late_still_passes(name):
    for seed in seeds(name):
        review, _ = play(LESSONS[name], seed, late_once(turn=2 * seed + 1))
        assert grade(LESSONS[name], review).passed


@pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)
def test_each_has_a_briefing_checked_goals_and_hidden_trouble(lesson):
    assert lesson.brief.briefing and lesson.scenario.events
    assert all(goal.check for goal in lesson.brief.aims)
    assert any(goal.required for goal in lesson.brief.aims)
    assert lesson_of(tomllib.loads(lesson_text(lesson))) == lesson


@pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)
def test_steel_never_goes_back_to_a_converter_or_leaves_a_caster(lesson):
    kinds = {station.id: station.kind for station in lesson.scenario.stations}
    for job in lesson.scenario.jobs:
        assert job.empty or kinds[job.destination] in ("refining", "caster"), job.id
        assert job.empty or kinds[job.origin] != "caster", job.id


@pytest.mark.parametrize("name", LESSONS)
def test_a_seed_varies_a_lesson_but_not_how_hard_it_is(name):
    versions = [varied(LESSONS[name], seed) for seed in range(12)]
    assert varied(LESSONS[name], 3) == versions[3]
    assert len({version.scenario for version in versions}) == 12
    assert len({version.scenario.stations for version in versions}) == 2  # as drawn, and mirrored
    totals = [simulate(version.scenario).score.total for version in versions]
    assert max(totals) < 1.5 * min(totals)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"crane": "9"}, "crane to drive"),
        ({"pass_mark": 101}, "pass_mark"),
        ({"tilte": ""}, "tilte"),
        ({"mode": "Drive."}, 'Did you mean "drive"'),
    ],
)
def test_a_bad_lesson_names_its_key(change, message):
    document = lesson_document(LESSONS["one-move"])
    with pytest.raises(InputError, match=message):
        lesson_of({**document, "lesson": {**document["lesson"], **change}})
