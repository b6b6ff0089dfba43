from itertools import pairwise

import pytest

from core.live.history import history_of
from core.live.moment import moment_of
from core.live.visits import pours, visits
from core.model.casting import Setback
from core.simulation.run import Run
from core.simulation.states import Stage
from tests.bays import cast_case, random_shop


def run_of(scenario):
    return history_of(Run(scenario, "heuristic", "rolling").advance())


@pytest.mark.parametrize("seed", range(25))
def test_visits_join_up_into_routes_and_never_share_a_place(seed):
    history = run_of(random_shop(seed))
    end_s, trace = 2 * history.end_s + 1e5, history.trace
    found = {name: visits(history, name, 0, end_s, end_s) for name in trace.stations}
    left = {(name, it.stay.place, it.until_s) for name in found for it in found[name]}
    moves = [it.came_from for stays in found.values() for it in stays if it.came_from]
    assert all((move.station, move.place, move.at_s) in left for move in moves)
    assert len(moves) == sum(job[-1].stage is Stage.DELIVERED for job in trace.jobs.values() if job)
    for stays in found.values():
        for one, other in pairwise(sorted(stays, key=lambda it: (it.stay.place, it.from_s))):
            assert one.stay.place != other.stay.place or one.until_s <= other.from_s


def test_a_visit_keeps_its_true_start_and_has_no_end_before_it_is_over():
    history = run_of(cast_case("twin-station"))
    (twin,) = (s.id for s in history.scenario.stations if s.places == 2 and s.kind == "refining")
    first, second = visits(history, twin, 2500, 2600, 2600)
    assert (first.stay.place, second.stay.place) == (0, 1)
    assert second.from_s + history.scenario.lower_s[twin] == pytest.approx(1830)
    assert (second.stay.opens_s, second.until_s) == (pytest.approx(3050), None)


def test_a_break_is_found_from_within_its_gap_both_before_and_after_the_ladle_comes():
    history = run_of(cast_case("cast-breaks"))
    (caster,), end = history.scenario.casters, moment_of(history, history.end_s)
    late = pours(history, end, caster, 0, 1e6)[-1]
    assert (late.setback, late.lost_s) == (Setback.BREAK, 3600)
    for moment in (end, moment_of(history, late.needed_s + 30)):
        (pour,) = pours(history, moment, caster, late.needed_s + 10, late.needed_s + 20)
        assert (pour.job, pour.setback) == (late.job, Setback.BREAK)
