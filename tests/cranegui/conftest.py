import gc

import pytest


@pytest.fixture
def start(qtbot, qapp):
    """Opens the real window, paused at the start of a scenario, and checks for leaks after."""
    from PySide6.QtCore import QEvent, QTimer

    from cranegui.shell.application import Program
    from tests.cranegui.user import User, session_of

    programs = []

    def open_window(scenario=None, **options):
        programs.append(Program(session_of(scenario), **options))
        programs[-1].window.resize(1366, 768)
        programs[-1].window.show()
        user = User(qtbot, programs[-1])
        user.settle()
        return user

    yield open_window
    for program in programs:
        program.close()
        program.window.deleteLater()
        assert not any(timer.isActive() for timer in program.link.findChildren(QTimer))
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    assert [widget for widget in qapp.topLevelWidgets() if widget.isVisible()] == []


@pytest.fixture
def user(start):
    return start()
