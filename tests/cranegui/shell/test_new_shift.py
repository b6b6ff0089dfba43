from core.study.generate import generate
from core.study.melt_shop import generate_day


def test_file_new_generates_a_shift(user):
    user.command("Random shift")
    dialog = user.dialog()
    user.fill(dialog, cranes=3, hours=2, pace="busy", seed=8)
    user.click(dialog.ok)
    assert user.history.scenario == generate(8, 18, 3, 2)


def test_file_new_generates_a_melt_shop_of_the_usual_size(user):
    user.command("Random shift")
    dialog = user.dialog()
    user.fill(dialog, hours=2, pace="casts", seed=8)
    assert not dialog.jobs.isVisible()
    user.click(dialog.ok)
    assert user.history.scenario == generate_day(8, cranes=3, hours=2)
