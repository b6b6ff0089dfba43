import pytest
from msgspec.structs import replace

from core import InputError
from core.model.events import CraneDown
from core.model.job import Job
from core.study import questions as ask
from core.study.answers import Findings, Prices
from core.study.compare import Scheduler
from core.study.study import Design, asking, shift_of, study
from tests.bays import cast_case, example, line_bay, random_shop

NEAREST = Scheduler("nearest", "rolling")
SHOP = example("melt-shop")
#: Two ladles are ready at once, far apart. Alone, a crane leaves the second waiting 510 s.
APART = Job("1", "A", "B", 600), Job("2", "D", "E", 600)


def answered(scenario, question, prices=None, per_hour=0, runs=2):
    done = study(scenario, asking(question, NEAREST, runs, per_hour=per_hour), 0)
    findings = Findings(scenario, done, prices or Prices())
    return str(findings.answers()[0]), findings.difference(done.arms[1]).minutes.value


def test_a_second_crane_ends_the_wait_and_one_too_weak_does_not():
    bay = line_bay(*(replace(job, load_t=300) for job in APART), cranes=(40,))
    words, change = answered(bay, ask.AnotherCrane(450, 2))
    assert change < -5 and "min less ladle delay" in words and "busiest crane" in words
    assert "no difference that these runs can show" in answered(bay, ask.AnotherCrane(100, 2))[0]


def test_faster_cranes_save_a_cast():
    words, change = answered(cast_case("save-the-cast"), ask.Faster(100, 100))
    assert change < -50 and "one break fewer" in words


def test_another_place_helps_only_where_ladles_queue():
    bay = line_bay(Job("1", "A", "C", 600, dwell_s=3000), Job("2", "B", "C", 1500), cranes=(40,))
    assert ask.AnotherPlace.usual(bay).station == "C"
    assert answered(bay, ask.AnotherPlace("C"))[1] < -30
    assert answered(bay, ask.AnotherPlace("E"))[0] == (
        "With another place at E: no difference that these runs can show."
    )


def test_a_crane_away_makes_ladles_wait():
    words, change = answered(line_bay(*APART, cranes=(40, 130)), ask.Maintenance("2"))
    assert change > 5 and "min more ladle delay" in words


def test_a_parked_crane_shuts_others_in_and_may_be_indispensable():
    assert [crane.id for crane in ask.Maintenance("2").applied(SHOP).cranes] == ["1"]
    assert "idle behind it: 3" in str(ask.Maintenance("2").notes(SHOP)[-1])
    with pytest.raises(InputError, match=r"Crane 1 cannot be spared.*job A from BOF1"):
        shop = ask.AnotherCrane(150, 2).applied(cast_case("save-the-cast"))
        ask.Maintenance("1").applied(shop)


def test_a_better_scheduler_in_minutes_breaks_tonnes_and_money():
    question = ask.BetterScheduler("heuristic")  # it loses 380 s, and `nearest` 3600 s
    assert answered(cast_case("save-the-cast"), question, Prices(6, 100, "EUR"))[0] == (
        "With Heuristic instead of Nearest crane: 54 min less casting lost per 1-hour day (much "
        "the same in every run) and one break fewer, which gains about 322 t of steel, or "
        "32,200 EUR."
    )


def test_trouble_strikes_the_same_cranes_when_one_is_added_or_away():
    def trouble(question, value):
        return shift_of(SHOP, asking(question, NEAREST, 1, per_hour=20), 0, value).events

    today = trouble(ask.Faster(), 0)
    assert {event.crane for event in today if isinstance(event, CraneDown)} == {"1", "2", "3"}
    assert trouble(ask.AnotherCrane(450, 1), 1) == today
    kept = tuple(event for event in today if getattr(event, "crane", "") != "1")
    assert trouble(ask.Maintenance("1"), 1) == kept


def test_a_sweep_never_compares_across_schedulers():
    design = Design(2, 1, 0, (NEAREST, Scheduler("rule", "rolling")), "cranes", (1, 2))
    arms = study(line_bay(*APART), design, 0).arms
    assert [(arms[arm.against].policy, arms[arm.against].value) for arm in arms] == [
        (arm.policy, 2) for arm in arms
    ]


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("kind", ["crane", "faster", "place", "maintenance"])
def test_any_shop_can_be_asked(seed, kind):
    shop = random_shop(seed)
    try:
        words = answered(shop, ask.QUESTIONS[kind].usual(shop), per_hour=2)[0]
    except InputError as error:
        assert "cannot be spared" in str(error)
    else:
        assert words.startswith("With ")


def test_a_short_stop_costs_only_if_it_meets_work():
    bay = line_bay(Job("1", "A", "B", 7200), cranes=(40,))
    assert answered(bay, ask.Maintenance("1", 1, 0))[1] == 0
    words, change = answered(bay, ask.Maintenance("1", 1, 1.5))
    assert words.startswith("With crane 1 stopped for 1 h from hour 1.5: ") and 29 < change < 33
    with pytest.raises(InputError, match="Begin it by hour 2"):
        answered(bay, ask.Maintenance("1", 1, 3))
    with pytest.raises(InputError, match="how many hours"):
        answered(bay, ask.Maintenance("1", 0, 1))


def test_a_study_with_casts_is_judged_by_breaks_and_minutes():
    shop = cast_case("save-the-cast")
    done = study(shop, Design(2, 1, 0, (Scheduler("heuristic", "rolling"), NEAREST)), 0)
    rows = [list(map(str, row[1:])) for row in Findings(shop, done).verdicts().rows]
    assert rows == [
        ["0", "6.3", "", "", "baseline"],
        ["1", "60", "+54", "+54 … +54", "one break more"],
    ]
