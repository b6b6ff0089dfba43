"""Every kind of event must be known to every layer. A new kind starts by failing here."""

from typing import get_args

import pytest
from msgspec.structs import replace

from core import InputError, audit, simulate
from core.live.recording import pack, unpack
from core.live.session import Session
from core.model import events as ev
from core.model.document import checked
from core.model.event_base import BaseEvent
from tests.bays import EVENT_SAMPLES, sample_bay

each_kind = pytest.mark.parametrize("kind", ev.KINDS)


def test_every_event_class_is_in_the_union():
    assert set(BaseEvent.__subclasses__()) == set(get_args(ev.Event))


@each_kind
def test_it_is_described_stored_applied_and_audited(kind):
    event = EVENT_SAMPLES[kind]
    scenario = sample_bay().with_events(event)
    assert "{" not in str(event.describe())
    assert checked(scenario) == scenario
    assert unpack(pack(Session.begin(scenario))).branch.run.scenario.events == (event,)
    result = simulate(scenario)
    assert not result.skipped
    assert result != simulate(sample_bay())
    assert audit(scenario, result) == []


@each_kind
def test_every_name_in_it_is_checked(kind):
    event = EVENT_SAMPLES[kind]
    for key in event.__struct_fields__:
        value = getattr(event, key)
        if isinstance(value, str | tuple):
            wrong = "nothing" if isinstance(value, str) else (value[0], "nothing")
            with pytest.raises(InputError, match='"nothing" is unknown'):
                checked(sample_bay().with_events(replace(event, **{key: wrong})))
