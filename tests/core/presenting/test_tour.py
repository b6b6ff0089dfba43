"""Each caption of the tour claims something, which the engine must really show."""

import pytest
from msgspec.structs import replace

from core import simulate
from core.live.casters import Strand
from core.live.moment import moment_of
from core.live.player import Player
from core.live.session import Session
from core.model.events import Reroute, SetWorkload, SwapPlanned
from core.presenting.chapter import stage
from core.presenting.runs import Runs
from core.presenting.tour import TOUR, chapters
from core.simulation.states import Phase
from tests.bays import example

SHOP, HEAT, GIVING_WAY, DELAY, SWAP, WORKLOAD, RISK, RESCUE, SUMMARY = range(len(TOUR))


@pytest.fixture(scope="module")
def tour():
    return chapters(example("melt-shop"), example())


def said(chapter):
    ladles = chapter.history.scenario.ladle_name
    return " ".join(beat.caption.render(ladles=ladles) for beat in chapter.beats)


def strand_at_end(chapter):
    return moment_of(chapter.history, chapter.until_s).casters["CC1"].strand


def test_it_lasts_three_minutes_and_each_caption_can_be_read(tour):
    beats = [beat for chapter in tour for beat in chapter.beats]
    assert 170 <= sum(beat.lasts_s for beat in beats) <= 190
    assert all(len(str(beat.caption).split()) / beat.lasts_s <= 3 for beat in beats)
    for chapter in tour:
        times_s = [chapter.from_s, *(beat.until_s for beat in chapter.beats)]
        assert times_s == sorted(set(times_s))


def test_a_staged_chapter_plays_its_own_run_against_its_ghost(tour):
    player, chapter = Player(Session.begin(example())), tour[DELAY]
    stage(player, chapter)
    player.advance(chapter.beats[0].lasts_s)
    now = player.snapshot()
    assert now.time_s == pytest.approx(chapter.beats[0].until_s)
    assert now.moment == moment_of(chapter.history, now.time_s)
    assert now.overlay.moment == moment_of(chapter.ghost, now.time_s) != now.moment


def test_one_heat_is_followed_from_tap_to_strand(tour):
    assert {beat.follows for beat in tour[HEAT].beats} == {
        ("station", "BOF2"),
        ("job", "H01-1"),
        ("job", "H01-2"),
        ("station", "CC1"),
    }
    assert tour[HEAT].from_s < tour[HEAT].history.trace.jobs["H01-1"][-1].lift_s
    assert strand_at_end(tour[HEAT]) is Strand.POURING
    assert "53.2 min from tap to strand" in said(tour[HEAT])


def test_the_crane_that_is_named_stands_back_for_that_long(tour):
    before, wait = tour[GIVING_WAY].beats
    crane, other = (int(wait.caption.values[name]) - 1 for name in ("crane", "other"))
    for passed_s in (1, wait.caption.values["span_s"] - 1):
        now = moment_of(tour[GIVING_WAY].history, before.until_s + passed_s).cranes[crane]
        assert (now.state.yields_to, now.moving) == (other, False)
        assert now.state.phase is not Phase.IDLE


def test_a_delay_slows_the_cast(tour):
    assert "Cast C1 slows down for 7.7 min" in said(tour[DELAY])


def test_the_papers_experiments_are_on_its_own_shift(tour):
    assert tour[SWAP].history.scenario == example().with_events(SwapPlanned(1500, ("2", "3")))
    assert "Job 3 now goes before job 2." in said(tour[SWAP])
    assert tour[WORKLOAD].history.scenario == example().with_events(SetWorkload(0, "1", 3000))
    assert "takes over 3 of its moves" in said(tour[WORKLOAD])


def test_the_cast_breaks_unless_it_is_rescued(tour):
    assert strand_at_end(tour[RISK]) is Strand.STOPPED
    assert strand_at_end(tour[RESCUE]) is Strand.POURING
    events = tour[RESCUE].history.scenario.events
    trade = [(event.job, event.to) for event in events if isinstance(event, Reroute)]
    assert trade == [("H04-1", "LF2"), ("H05-1", "LF1")]


def test_the_summary_agrees_with_fresh_runs(tour):
    for row, place in zip(tour[SUMMARY].summary[1:], (HEAT, DELAY, RISK, RESCUE), strict=True):
        plant = simulate(tour[place].history.scenario).plant
        assert list(map(str, row[1:])) == [str(plant.breaks), f"{plant.lost_s / 60:.1f} min"]


def test_another_shop_gives_other_figures(tour):
    day, paper = example("melt-shop"), example()
    stations = tuple(
        replace(it, restart_s=5400) if it.kind == "caster" else it for it in day.stations
    )
    day = replace(day, stations=stations, bay=replace(day.bay, lift_s=90, safety_m=20))
    runs = Runs(day, replace(paper, bay=replace(paper.bay, lift_s=150)))
    other = {place: said(TOUR[place].write(runs)) for place in range(HEAT, len(TOUR))}
    assert all(words != said(tour[place]) for place, words in other.items())
    assert "20 m apart" in other[GIVING_WAY] and "90 min of casting lost" in other[RISK]
