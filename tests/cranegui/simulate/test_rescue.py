from cranegui.simulate.rescue import RescueDialog
from tests.bays import cast_case, cast_in_danger


def rescue_at(user, time_s):
    user.link.seek(time_s)
    user.settle()
    user.wait(user.page.alarms.rescue.isVisible)
    user.click(user.page.alarms.rescue)
    dialog = user.page.findChild(RescueDialog)
    user.wait(lambda: dialog.task.result is not None)
    return dialog


def test_a_remedy_is_listed_previewed_and_applied(start):
    user = start(cast_in_danger())
    dialog = rescue_at(user, 2100)
    swap = ["Heat B and heat C swap places in the pouring order", "60.0 min", "1"]
    assert dialog.table.texts()[0] == swap
    user.click(dialog.preview)
    user.settle()
    assert user.link.snapshot.overlay.difference.after.casting.breaks == 0
    assert len(user.history.scenario.events) == 1
    user.wait(lambda: "60.0 → 0.0 min" in dialog.note.text())
    user.click(dialog.apply)
    user.settle()
    assert user.history.scenario.events[-1].jobs == ("B", "C2")
    assert user.link.snapshot.overlay is None
    user.wait(user.page.alarms.rescue.isHidden)


def test_it_says_so_if_nothing_helps(start):
    dialog = rescue_at(start(cast_case("cast-breaks")), 3000)
    assert dialog.note.text().startswith("Nothing helps")
    assert not dialog.apply.isEnabled()
