import tomllib

import pytest

from core import InputError, simulate
from core.training.lesson import lesson_document, lesson_of, lesson_text
from core.training.variation import varied
from tests.trainees import LESSONS, by_hints, naively, play

SEEDS = range(4)


@pytest.mark.parametrize("name", LESSONS)
def test_following_the_hints_passes_in_three_to_ten_minutes(name):
    for seed in SEEDS:
        review, minutes = play(LESSONS[name], seed, by_hints)
        assert LESSONS[name].passes(review.score, review.interlocks)
        assert 3 <= minutes <= 10


@pytest.mark.parametrize("name", [name for name in LESSONS if name != "one-move"])
def test_playing_naively_fails_and_the_costs_add_up_to_the_gap(name):
    for seed in SEEDS:
        review, _ = play(LESSONS[name], seed, naively)
        assert not LESSONS[name].passes(review.score, review.interlocks)
        costs = sum(decision.cost for decision in review.decisions)
        assert costs == pytest.approx(review.total - review.scheduler_total)


def test_there_are_at_least_eight_each_with_goals_and_hidden_trouble():
    assert len(LESSONS) >= 8
    for lesson in LESSONS.values():
        assert lesson.brief.briefing and lesson.brief.goals and lesson.scenario.events
        assert lesson_of(tomllib.loads(lesson_text(lesson))) == lesson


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
