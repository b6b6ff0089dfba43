"""Bringing the traces of older recordings up to date."""

import msgspec
from msgspec.structs import replace

from core.model.scenario import Scenario
from core.simulation.states import Record, StationState, Stay
from core.simulation.trace import Trace


class _OnePlace(Record, frozen=True):
    """A station in format 1, which held one ladle."""

    job: str | None = None
    treated_s: float | None = None
    down_until_s: float = 0.0


class _Trace1(Trace):
    stations: dict[str, list[_OnePlace]]  # type: ignore[assignment]


def trace_of_format_1(data: msgspec.Raw, scenario: Scenario) -> Trace | None:
    old: _Trace1 | None = msgspec.json.decode(data, type=_Trace1 | None)
    if old is None:
        return None

    def station(state: _OnePlace) -> StationState:
        if state.job is None:
            return StationState(state.at_s, (), state.down_until_s)
        treated_s = state.treated_s
        opens_s = None if treated_s is None else treated_s - scenario.job[state.job].dwell_s
        stay = Stay(state.job, 0, opens_s, treated_s)
        return StationState(state.at_s, (stay,), state.down_until_s, treated_s)

    return Trace(
        old.instants,
        old.cranes,
        {
            job: [replace(s, opens_s=s.lowered_s) for s in states]
            for job, states in old.jobs.items()
        },
        {name: list(map(station, states)) for name, states in old.stations.items()},
        old.plans,
        old.tallies,
        old.decisions,
        old.log,
    )
