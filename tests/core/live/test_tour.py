"""Each caption of the tour claims something, which the engine must really show."""

import pytest

from core import simulate
from core.live.player import Player
from core.live.race import RacePlayer, delay_so_far_s
from core.live.session import Session
from core.live.tour import CHAPTERS, stage
from core.model.events import CraneDown
from core.simulation.states import Phase
from tests.bays import example


def watched(place):
    """A snapshot for each second of a chapter."""
    player, chapter = Player(Session.begin(example())), CHAPTERS[place]
    stage(player, example(), chapter)
    player.work_ahead()
    snapshots = []
    for _ in range(int(chapter.lasts_s)):
        player.advance(1)
        snapshots.append(player.snapshot())
    assert snapshots[-1].time_s == pytest.approx(chapter.until_s)
    return snapshots


def taken_over_by_crane_2(place):
    chapter, changes = CHAPTERS[place], watched(place)[0].overlay.difference.jobs
    in_view = [c for c in changes if chapter.from_s < c.before.lift_s < chapter.until_s]
    return [c.job for c in in_view if (c.after.crane, c.before.crane) == (0, 1)]


def test_it_lasts_about_three_minutes():
    assert 170 <= sum(chapter.lasts_s for chapter in CHAPTERS) <= 190


def test_the_bay_shows_both_cranes_at_work():
    phases = [[c.state.phase for c in s.moment.cranes] for s in watched(0)]
    assert all(Phase.LIFTING in own for own in zip(*phases, strict=True))


def test_crane_2_gives_way_with_its_ladle():
    cranes = [snapshot.moment.cranes[1] for snapshot in watched(1)]
    waiting = [c for c in cranes if c.state.yields_to == 0 and not c.moving]
    assert len(waiting) >= 8 and {c.state.phase for c in waiting} == {Phase.CARRYING}


def test_the_plan_is_made_again_several_times():
    decisions = watched(2)[0].history.trace.decisions
    assert sum(CHAPTERS[2].from_s < d.at_s < CHAPTERS[2].until_s for d in decisions) >= 3


def test_job_3_goes_first():
    jobs = watched(3)[0].history.trace.jobs
    assert jobs["3"][-1].lowered_s < jobs["2"][-1].lowered_s < CHAPTERS[3].until_s


def test_the_workload_moves_jobs_to_crane_2():
    assert taken_over_by_crane_2(4)


def test_crane_1_fails_and_crane_2_takes_over():
    snapshots = watched(5)
    assert any(snapshot.moment.cranes[0].down for snapshot in snapshots)
    assert taken_over_by_crane_2(5) == ["5"]
    assert snapshots[0].history.trace.jobs["5"][-1].delay_s < 5


def test_a_race_gives_both_the_same_trouble_and_runs_until_both_are_done():
    player = RacePlayer(Session.begin(example()))
    player.race("rule", "realtime")
    player.seek(1900)
    player.inject(CraneDown(0, "1", 600))
    player.play()
    while player.playing:
        player.advance(2)
    player.work_ahead()
    end, troubled = player.snapshot(), example().with_events(CraneDown(1900, "1", 600))
    for run, scheduler in ((end, ()), (end.overlay, ("rule", "realtime"))):
        delays_s = sum(job.delay_s for job in simulate(troubled, *scheduler).jobs)
        assert delay_so_far_s(run.history, run.moment) == pytest.approx(delays_s)
