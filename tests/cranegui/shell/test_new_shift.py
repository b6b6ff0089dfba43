from core.study.generate import generate


def test_file_new_generates_a_shift(user):
    user.command("Random shift")
    dialog = user.dialog()
    user.fill(dialog, cranes=3, hours=2, pace="busy", seed=8)
    user.click(dialog.ok)
    assert user.history.scenario == generate(8, 18, 3, 2)
