from core import simulate
from core.live.session import Session
from core.model.events import CraneDown
from core.presenting.race import commentary, disturbed_day
from tests.bays import ROOT, example


def test_the_manual_gives_the_typical_days_true_figures():
    plants = [simulate(disturbed_day(), policy).plant for policy in ("nearest", "lookahead")]
    row = " | ".join(f"{plant.lost_s / 60:.1f} ({plant.breaks})" for plant in plants)
    assert row in (ROOT / "docs" / "presenting.md").read_text(encoding="utf-8")


def test_the_commentary_tells_the_latest_disturbance_and_none_to_come():
    events = CraneDown(4900, "2", 60), CraneDown(4600, "1", 60), CraneDown(60, "1", 60)
    history = Session.begin(example().with_events(*events)).branch.history
    for time_s in (100, 4599, 9000):
        assert "Only the scheduler differs" in str(commentary(history, time_s))
    assert str(events[1].describe()) in str(commentary(history, 4899))
    assert str(events[0].describe()) in str(commentary(history, 4900))
