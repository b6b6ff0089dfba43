"""Causes of loss: the plain cases, and that they always add up."""

import ast
import inspect

import pytest

from core.insight import lateness, obstacles
from core.insight.losses import CASTING_CAUSES, conclusion, losses
from core.model import events as ev
from core.simulation.score import score_at
from tests.bays import cast_case, random_bay, random_shop
from tests.core.insight.test_alarms import REFINED, direct, shop, told


def score_of(history):
    return score_at(history.scenario, history.trace, history.trace.instants[-1], over=True)


@pytest.mark.parametrize(
    ("scenario", "cause", "place"),
    [
        (shop(direct(release_s=3920)), "Late tapping", "BOF2"),
        (shop(direct(3920)), "Plan too tight", "CC1"),
        (shop(*REFINED, events=[ev.Delay(2500, "B", 520)]), "Ladle held by a delay", "LF1"),
        (shop(direct(), events=[ev.CraneDown(3500, "1", 420)]), "Crane broken down", "Crane 1"),
        (shop(direct(), events=[ev.StationDown(3000, "CC1", 1100)]), "Station out of", "CC1"),
    ],
)
def test_a_single_cause_takes_the_whole_loss(scenario, cause, place):
    (loss,) = losses(told(scenario))
    assert str(loss.cause).startswith(cause) and loss.lost_s == pytest.approx(300)
    assert [str(name) for name, _ in loss.places] == [place]
    assert [name for name, _ in loss.ladles] == ["B"]


def test_a_restart_is_shared_in_proportion_and_the_conclusion_names_the_larger_part():
    history = told(shop(direct(3920, release_s=4520)))  # planned 300 s late, tapped 600 s later
    found = losses(history)
    assert {str(loss.cause): loss.lost_s for loss in found} == pytest.approx(
        {"Late tapping": 2400, "Plan too tight": 1200}
    )
    assert str(conclusion(score_of(history), found)) == (
        "One cast broke and 60.0 min of casting were lost; "
        "the largest cause was “Late tapping” (40.0 min)."
    )


def test_a_shift_without_loss_names_no_cause():
    history = told(cast_case("cast-on-time"))
    text = conclusion(score_of(history), losses(history))
    assert str(text) == "No cast broke and no casting time was lost."


@pytest.mark.parametrize("make", [random_shop, random_bay])
@pytest.mark.parametrize("seed", range(25))
def test_the_causes_add_up_to_the_loss(make, seed):
    history = told(make(seed), "nearest")
    score, found = score_of(history), losses(history)
    lost_s = score.casting.lost_s if score.casting else score.delay_s
    assert sum(loss.lost_s for loss in found) == pytest.approx(lost_s, abs=0.05)
    for loss in found:
        assert sum(span_s for _, span_s in loss.places) == pytest.approx(loss.lost_s)


@pytest.mark.parametrize("module", [lateness, obstacles])
def test_every_reason_for_a_late_heat_has_one_cause(module):
    texts = [
        node.value
        for node in ast.walk(ast.parse(inspect.getsource(module)))
        if isinstance(node, ast.Constant) and "{span_s}" in str(node.value)
    ]
    assert texts
    for text in texts:
        assert sum(any(mark in text for mark in marks) for marks in CASTING_CAUSES) == 1, text
