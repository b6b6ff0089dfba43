"""A treatment that overruns, put as one of the model's events."""

from core.errors import InputError
from core.live.history import History
from core.model.events import Delay, Event, StationDown
from core.simulation.trace import at
from core.text import say


def overrun(history: History, time_s: float, station: str, by_s: float) -> Event:
    """The ladle's next move is delayed; if it has none, the station stays closed that long."""
    state = at(history.trace.stations[station], time_s)
    stay = state.in_treatment(time_s)
    if stay is None or stay.treated_s is None:
        text = say(
            "No ladle is in treatment at {station} at {then_at}. Choose another station or time.",
            station=station,
            then_at=time_s,
        )
        raise InputError(text)
    if station in history.scenario.casters:
        raise InputError(
            say("A pour keeps its length. Delay a heat, or close {station}.", station=station)
        )
    onward = at(history.trace.jobs[stay.job], time_s).onward
    if onward is not None:
        return Delay(time_s, onward, by_s)
    return StationDown(time_s, station, max(stay.treated_s, state.down_until_s) - time_s + by_s)
