import pytest

from core import simulate
from core.live.history import history_of
from core.live.race import RacePlayer, delay_so_far_s
from core.live.session import Session
from core.model.events import CraneDown
from core.simulation.run import Run
from tests.bays import example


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


@pytest.mark.parametrize("trouble", [(), (CraneDown(1900, "1", 600),)])
def test_runs_from_elsewhere_are_adopted_only_while_they_are_the_ones_raced(trouble):
    player = RacePlayer(Session.begin(example()))
    player.race("rule", "rolling")
    player.expect_runs()
    player.work_ahead()
    assert not player.snapshot().settled
    player.inject(*trouble, now=False)
    player.adopt([history_of(Run(example(), name).advance()) for name in ("rule", "heuristic")])
    now = player.snapshot()
    for history, policy in ((now.history, "heuristic"), (now.overlay.history, "rule")):
        assert (history.scenario.events, history.policy) == (trouble, policy)
        assert history.finished == (not trouble)
