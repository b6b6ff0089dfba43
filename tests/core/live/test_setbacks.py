"""What a change is said to do to the casts."""

from core.live.difference import difference
from core.live.history import history_of
from core.live.ladles import pouring_order, swap_partners
from core.live.setbacks import casting_gap
from core.model import events as ev
from core.simulation.run import Run
from tests.bays import cast_case, example

SLOWS = cast_case("cast-slows")


def ended(scenario):
    return history_of(Run(scenario).advance())


def sentences(before, after):
    return [str(text) for text in difference(ended(before), ended(after)).sentences]


def test_a_break_comes_first_and_the_total_last():
    lines = sentences(SLOWS, SLOWS.with_events(ev.Delay(0, "B", 600)))
    assert lines[:2] == [
        "This delay breaks cast C1 at 1:15:00: job B comes 15 min late.",
        "Breaks 0 → 1, casting lost 5.0 → 60.0 min, least margin -5.0 → -15.0 min.",
    ]
    assert lines[-1].startswith("The shift's total goes from 6,612 s")


def test_a_mended_break_and_a_longer_slowdown():
    mended = sentences(SLOWS.with_events(ev.Delay(0, "B", 600)), SLOWS)
    assert mended[0] == "Cast C1 no longer breaks at 1:15:00."
    slower = sentences(SLOWS, SLOWS.with_events(ev.Delay(0, "B", 60)))
    assert slower[1] == "Cast C1 slows down at 1:05:00 for 6 min, waiting for job B."


def test_dropping_a_heat_lowers_the_total_but_is_worse():
    change = difference(ended(SLOWS), ended(SLOWS.with_events(ev.Cancel(0, "B"))))
    assert str(change.sentences[0]) == "Job B is taken out of cast C1."
    assert str(change.sentences[1]).endswith("Heats not cast: 0 → 1.")
    assert change.after.total < change.before.total
    assert casting_gap(change.before, change.after) > 0


def test_an_outage_of_a_caster_leaves_its_pour_alone():
    assert sentences(SLOWS, SLOWS.with_events(ev.StationDown(2000, "CC1", 600)))[:2] == [
        "The casts fare the same: breaks 0, casting lost 5.0 min, least margin -5.0 min.",
        "A pour at CC1 goes on: an outage stops only the hoists.",
    ]


def test_swap_partners_are_the_heats_still_to_come_at_the_same_caster():
    history = history_of(Run(example("melt-shop")).advance(9000))
    order = pouring_order(history, 9000)
    assert swap_partners(history, order, "H10-2") == ["H07-2", "H13-2", "H16-2"]
    assert swap_partners(history, order, "H04-2") == swap_partners(history, order, "H10-1") == []
