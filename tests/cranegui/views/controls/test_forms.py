import pytest

from core.model.events import KINDS
from cranegui.views.controls.forms import all_forms
from tests.bays import EVENT_SAMPLES


# The scheduler is chosen in the toolbar.
@pytest.mark.parametrize("kind", sorted(KINDS.keys() - {"set_policy"}))
def test_every_kind_of_event_has_one_form(qtbot, kind):
    forms = list(all_forms().values())
    for form in forms:
        qtbot.addWidget(form)
    assert sum(form.load(EVENT_SAMPLES[kind]) for form in forms) == 1
