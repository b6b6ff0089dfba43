import random

import pytest
from msgspec.structs import replace

from core import InputError, audit, simulate
from core.live.moment import moment_of
from core.live.overrun import overrun
from core.live.player import Player
from core.live.recording import pack, unpack
from core.live.session import Bookmark, Session
from core.live.stops import Stops
from core.model import events as ev
from core.model.job import Job
from core.simulation.outcome import result_of
from core.simulation.states import Phase
from tests.bays import example, line_bay, random_bay


def player_at(time_s=0.0, scenario=None):
    player = Player(Session.begin(scenario or example()))
    go_to(player, time_s)
    return player


def go_to(player, time_s):
    player.seek(time_s)
    player.advance(0)


def result(player):
    player.work_ahead()
    return result_of(player.session.branch.run)


def telling_moments(trace, rng):
    """One in each phase of a crane's work, and one at an instant of the run."""
    moments = {state.phase: state.at_s + 1 for states in trace.cranes for state in states[1:]}
    assert {Phase.LIFTING, Phase.CARRYING, Phase.LOWERING} <= moments.keys()
    return [*moments.values(), rng.choice(trace.instants)]


def test_the_random_bays_below_hold_all_eight_kinds_of_event():
    kinds = {type(e) for seed in range(8) for e in random_bay(seed, ladles=4, events=8).events}
    assert len(kinds) == 8


@pytest.mark.parametrize("seed", range(8))
def test_rewinding_saving_and_opening_all_give_the_original_run(seed):
    scenario = random_bay(seed, ladles=4, events=8)
    original = player_at(scenario=scenario)
    expected, history = result(original), original.session.branch.history
    for time_s in telling_moments(history.trace, random.Random(seed)):
        time_s = min(time_s, history.end_s - 1)
        player = player_at(time_s, scenario)
        assert player.snapshot().moment == moment_of(history, time_s)
        # Adding an event and taking it out again makes the run be simulated anew from there.
        extra = ev.SetWorkload(time_s, scenario.cranes[0].id, 12_345)
        player.inject(extra, now=False)
        player.edit(extra, None)
        assert result(Player(unpack(pack(player.session)))) == expected
        assert result(player) == expected
    reopened = unpack(pack(original.session)).branch.run
    assert reopened.finished
    assert reopened.trace == history.trace


@pytest.mark.parametrize("seed", range(4))
def test_events_issued_live_give_the_scripted_run(seed):
    scenario = random_bay(seed, ladles=4, events=8)
    script = sorted(scenario.events, key=lambda event: event.at_s)
    rush = [event for event in script if isinstance(event, ev.AddJob)]
    others = [event for event in script if event not in rush]
    player = player_at(scenario=replace(scenario, events=()))
    player.inject(*rush, now=False)  # first, since the others may name their jobs
    for event in others:
        go_to(player, event.at_s)
        player.inject(event, now=False)
    assert result(player) == simulate(replace(scenario, events=(*rush, *others)))


def test_acting_in_the_past_starts_a_branch_and_keeps_the_old_one():
    player = player_at(9000)
    player.inject(ev.Delay(0, "10", 60))
    assert len(player.session.work.branches) == 1
    first = result(player)
    go_to(player, 1900)
    player.inject(ev.CraneDown(0, "1", 600))
    assert [b.fork_s for b in player.snapshot().branches] == [0, 1900]
    assert result(player) != first
    player.switch(1)
    assert result(player) == first


def test_undo_and_redo():
    player = player_at(1900)
    player.inject(ev.CraneDown(0, "1", 600))
    broken = result(player)
    player.undo()
    assert result(player) == simulate(example())
    player.redo()
    assert result(player) == broken
    assert not player.snapshot().can_redo


def test_a_preview_changes_nothing_until_it_is_accepted():
    player = player_at(1900)
    player.preview(ev.CraneDown(0, "1", 600))
    assert result(player) == simulate(example())
    promised = player.snapshot().overlay.difference.after.total
    player.accept_preview()
    assert result(player).score.total == promised
    assert player.snapshot().overlay is None


@pytest.mark.parametrize("time_s", [1900.0004, 1900.0006])
def test_an_accepted_preview_shows_while_the_clock_is_still_paused(time_s):
    player = player_at(time_s)
    player.preview(ev.CraneDown(round(time_s, 3), "1", 600), now=False)
    player.accept_preview()
    player.advance(0)
    assert player.snapshot().moment.cranes[0].down


def test_deleting_a_branch_takes_its_bookmarks_and_can_be_undone():
    player = player_at(5000)
    go_to(player, 100)
    player.inject(ev.Cancel(0, "5"))
    session = player.session
    session.bookmark(Bookmark("here", 2, 100))
    session.delete(2)
    assert (session.work.current, session.work.bookmarks) == (1, ())
    with pytest.raises(InputError, match="only branch"):
        session.delete(1)
    session.undo()
    assert len(session.work.bookmarks) == 1


@pytest.mark.parametrize(
    ("stops", "time_s"),
    [
        (Stops(on_rescheduling=True), 1542),
        (Stops(on_disturbance=True), 1600),
        (Stops(on_delay_s=60), 1542),
    ],
)
def test_the_clock_pauses_exactly_at_a_stop_and_then_goes_on(stops, time_s):
    player = player_at(scenario=example().with_events(ev.Delay(1600, "9", 60)))
    player.set_stops(stops)
    player.set_speed(3600)
    for reached in (lambda now_s: now_s == time_s, lambda now_s: now_s > time_s):
        player.play()
        while player.playing:
            player.advance(0.4)
        assert reached(player.session.time_s)


@pytest.mark.parametrize("at_s", range(900, 1700, 55))
@pytest.mark.parametrize("crane", ["1", "2"])
def test_a_repaired_crane_never_moves_into_a_neighbour(at_s, crane):
    scenario = line_bay(Job("1", "A", "E", 1000), Job("2", "D", "B", 1000))
    player = player_at(at_s, scenario)
    player.inject(ev.CraneDown(0, crane, 333))
    assert audit(player.session.branch.run.scenario, result(player)) == []


@pytest.mark.parametrize("at_s", [1750, 1850, 2030, 2100, 2300, 2450])
def test_swapping_jobs_that_are_already_assigned_never_deadlocks(at_s):
    player = player_at(at_s)
    for pair in (("1", "2"), ("2", "3"), ("3", "4")):
        player.inject(ev.SwapPlanned(0, pair))
    assert len(result(player).jobs) == 30
    assert audit(player.session.branch.run.scenario, result(player)) == []


def test_an_overrun_holds_up_the_next_move_or_else_the_next_ladle():
    jobs = (
        Job("1", "A", "B", 100, dwell_s=1000),
        Job("2", "B", "C", 1600, dwell_s=1000, after="1"),
        Job("3", "E", "C", 2400),
    )
    for time_s, station, job in ((900, "B", 1), (2500, "C", 2)):
        player = player_at(time_s, line_bay(*jobs))
        before = result(player).jobs[job].lower_s[0]
        player.inject(overrun(player.session.branch.history, time_s, station, 240))
        assert result(player).jobs[job].lower_s[0] == pytest.approx(before + 240)
    with pytest.raises(InputError, match="No ladle is in treatment at D"):
        overrun(player.session.branch.history, 900, "D", 60)
