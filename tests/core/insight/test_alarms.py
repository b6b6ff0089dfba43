"""Alarms for casts: when they come, and which reason they give."""

import pytest
from msgspec.structs import replace

from core.insight.alarms import alarms, new_cast_alarm
from core.insight.heats import HeatRows
from core.insight.why import cast_outlook, telling_jobs, why
from core.live.history import history_of
from core.live.moment import moment_of
from core.live.player import Player
from core.live.session import Session
from core.live.stops import Stops
from core.model import events as ev
from core.model.casting import Cast
from core.model.job import Job
from core.simulation.run import Run
from tests.bays import cast_case, example, random_shop


def told(scenario, policy="heuristic", until_s=float("inf")):
    return history_of(Run(scenario, policy, explain=True).advance(until_s))


def said(history, time_s, late_s=300):
    found = alarms(history, moment_of(history, time_s), late_s)
    return [alarm.text.render(ladles=history.scenario.ladle_name) for alarm in found]


def shop(*jobs, events=(), cast=("A", "B")):
    """A pours from 1500 to 3900. From BOF2 a ladle needs 280 s to the caster, from LF1 250 s."""
    base = cast_case("cast-slows")
    casts = (Cast("C1", 1500, cast),)
    return replace(base, jobs=(base.jobs[0], *jobs), casts=casts, events=tuple(events))


def direct(planned_s=3500, **more):
    return Job("B", "BOF2", "CC1", planned_s, dwell_s=2400, **more)


REFINED = (
    Job("B1", "BOF2", "LF1", 2000, dwell_s=1200),
    Job("B", "LF1", "CC1", 3430, dwell_s=2400, after="B1"),
)


@pytest.mark.parametrize(
    ("scenario", "time_s", "late", "reason"),
    [
        (shop(direct(release_s=3920)), 3100, "5 min", "tapping at BOF2 is running 7 min late"),
        (shop(direct(release_s=3920)), 3950, "5 min", "tapped 7 min late at BOF2"),
        (shop(direct(3920)), 3100, "5 min", "planned 5 min too late for its caster"),
        (
            shop(*REFINED, events=[ev.Delay(2500, "B", 520)]),
            2500,
            "5 min",
            "held 8.7 min at LF1 by a delay",
        ),
        (
            shop(direct(), events=[ev.CraneDown(3500, "1", 420)]),
            3500,
            "5 min",
            "5 min lost to the breakdown of crane 1",
        ),
        (
            shop(direct(), events=[ev.StationDown(3000, "CC1", 1100)]),
            3000,
            "5 min",
            "5 min lost to the outage of CC1",
        ),
        (
            shop(*REFINED, Job("X", "BOF1", "LF1", 1500, dwell_s=1000)),
            2300,
            "5 min",
            "8.7 min queueing for treatment at LF1",
        ),
        (
            shop(
                direct(),
                Job("C", "BOF1", "CC1", 3900, dwell_s=2400),
                cast=("A", "B", "C"),
                events=[ev.Cancel(3000, "B")],
            ),
            3000,
            "5 min",
            "needed 5 min sooner, as the pouring order has changed",
        ),
    ],
)
def test_an_alarm_names_the_late_ladle_and_the_reason(scenario, time_s, late, reason):
    text = said(told(scenario), time_s)[0]
    assert text.startswith("Cast C1 ") and text.endswith(f" is {late} late ({reason})")


def test_a_ladle_that_waits_for_a_busy_crane():
    text = said(told(cast_case("save-the-cast"), "nearest"), 3800)[0]
    assert text.startswith("Cast C1 will break at 1:15:00: job B is")
    assert "waiting for a crane at BOF2" in text


def test_a_full_turret_names_the_ladle_in_the_way():
    scenario = shop(
        direct(3000),
        Job("AE", "CC1", "Slag", 3900, after="A", empty=True, heat="H1"),
        events=[ev.Delay(0, "AE", 120)],
    )
    stations = [replace(s, places=1) if s.id == "CC1" else s for s in scenario.stations]
    text = said(told(replace(scenario, stations=tuple(stations))), 3200)[0]
    assert "waiting for empty ladle H1 to leave the turret" in text


def test_an_alarm_follows_a_break_until_the_restart():
    history = told(cast_case("cast-breaks"))
    assert said(history, 0)[0].startswith("Cast C1 will break at 1:15:00")
    assert said(history, 5000)[0].startswith("Cast C1 has broken, and restarts at 2:05:00")
    assert said(history, 7600) == []


def test_a_late_start():
    assert said(told(cast_case("cast-order")), 0)[0].startswith("Cast C1 will start late, at")


def test_an_alarm_knows_nothing_of_the_future():
    assert said(told(shop(direct(release_s=3920))), 2000) == []
    assert said(told(shop(direct(), events=[ev.Delay(3000, "B", 900)])), 2999) == []


def test_empty_ladles_and_those_that_wait_for_their_turn_raise_no_alarm():
    history = told(cast_case("empty-first"))
    waits = [(plan.at_s, s) for plan in history.trace.plans for s in plan.steps if s.delay_s > 60]
    assert waits
    assert all(said(history, at_s, late_s=0) == [] for at_s, _ in waits)


def test_no_setback_of_a_day_comes_unannounced():
    history = told(example("melt-shop").with_events(ev.CraneDown(9000, "1", 2000)), "nearest")
    late = [entry.job for entry in history.trace.log if entry.kind == "cast"]
    assert len(late) >= 2
    for job in late:
        moment = moment_of(history, history.trace.jobs[job][-1].lift_s - 60)
        assert job in [alarm.job for alarm in alarms(history, moment) if alarm.pour]


@pytest.mark.parametrize("speed", [200, 3600])
def test_the_clock_pauses_once_when_a_setback_is_first_foreseen(speed):
    player = Player(Session.begin(shop(direct(release_s=3920))))
    player.set_stops(Stops(on_alarm=new_cast_alarm))
    player.set_speed(speed)
    pauses = []
    while not pauses or pauses[-1] < player.session.branch.history.end_s:
        player.play()
        while player.playing:
            player.advance(0.1)
        pauses.append(player.session.time_s)
    assert len(pauses) == 2 and 2720 < pauses[0] <= 3080
    assert str(player.notices[0].lines[0]).startswith("Cast C1 will slow down at 1:05:00")


def test_why_puts_the_cast_first():
    history = told(cast_case("save-the-cast"), "exhaustive")
    decision = next(d for d in history.trace.decisions if d.job == "B")
    assert str(why(history, decision)) == (
        "Job B goes before job X: the other way round, cast C1 would break, waiting for job B."
    )
    winner, rival = (cast_outlook(history, decision.at_s, c) for c in decision.candidates)
    assert (winner, rival[:2]) == ((0, 380, -380), (1, 3600))
    assert telling_jobs(decision, 1) == {"B", "X"}


@pytest.mark.parametrize("seed", range(12))
def test_what_is_said_of_a_tangled_shop_is_whole_and_needs_no_later_record(seed):
    scenario = random_shop(seed)
    whole, run = told(scenario), Run(scenario)
    rows = HeatRows(scenario)
    for time_s in whole.trace.instants[:-1:4]:
        so_far = history_of(run.advance(time_s))
        lines = said(whole, time_s)
        assert lines == said(so_far, time_s) or time_s >= whole.end_s
        assert not any("{" in line or "(0 s" in line or "(-" in line for line in lines), lines
        assert rows.all(whole, moment_of(whole, time_s)) == rows.all(
            so_far, moment_of(so_far, time_s)
        )
    for decision in whole.trace.decisions:
        assert "{" not in str(why(whole, decision))
