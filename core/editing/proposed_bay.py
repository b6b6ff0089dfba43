"""A bay for a plan that came without one, for the user to drag into place."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from math import ceil
from statistics import fmean
from typing import Final

from msgspec import convert
from msgspec.structs import replace

from core.editing.draft import Change
from core.editing.heats import Plan
from core.editing.layout import CASTER_PLACES, add_station
from core.editing.way_back import add_ways_back, missing_kinds, without_way_back
from core.model import usual_sizes as usual
from core.model.casting import Cast
from core.model.document import from_document, to_document
from core.model.job import Job, id_key
from core.model.scenario import MAX_CRANES, MAX_PLACES, Bay, Crane, Scenario, Station
from core.model.units import unit_of
from core.text import Text

_PACES: Final = Bay((0, 0), safety_m=22, speed_mps=1, lift_s=100, lower_s=120)
_SPACING_M: Final = 20
#: Cranes that are busier than this in the plan's busiest hours keep the casters waiting.
_BUSY_SHARE: Final = 0.42
_PEAK_S: Final = 2 * 3600
#: What an empty ladle's two moves take of a crane, travel included.
_WAY_BACK_S: Final = 420
_FLOW: Final = ("converter", "refining", "caster", "slag", "transfer")


def propose_bay(kinds: Mapping[str, str], jobs: Sequence[Job], casts: Sequence[Cast]) -> Scenario:
    """Stations of these `kinds` and cranes, with which the jobs can be worked. It has no jobs."""
    jobs = [job for job in jobs if job.origin in kinds and job.destination in kinds]
    with_steel = {name for job in jobs if not job.empty for name in (job.origin, job.destination)}
    stations = []
    for place, name in enumerate(_along_the_rail(kinds, jobs)):
        light = kinds[name] in ("slag", "transfer") and name not in with_steel
        hoist_s = usual.EMPTY_HOIST_S if light else None
        stations.append(Station(name, place * _SPACING_M, kinds[name], 1, hoist_s, hoist_s))
    bay = Scenario(_PACES, tuple(stations), ())
    places, poured = _places(bay, jobs), {name for cast in casts for name in cast.jobs}
    places |= {job.destination: CASTER_PLACES for job in jobs if job.id in poured}
    bay = replace(bay, stations=tuple(replace(it, places=places.get(it.id, 1)) for it in stations))
    return _on_a_rail(bay, _crane_names(bay, jobs), jobs)


def _along_the_rail(kinds: Mapping[str, str], jobs: Sequence[Job]) -> list[str]:
    """An order that keeps moves short, and each unit's stations in the order of their numbers."""
    links: dict[str, Counter[str]] = {name: Counter() for name in kinds}
    for job in jobs:
        if job.origin != job.destination:
            links[job.origin][job.destination] += 1
            links[job.destination][job.origin] += 1
    units = defaultdict[tuple[str, str], list[str]](list)
    for name in sorted(kinds, key=id_key):
        units[kinds[name], unit_of(Station(name, 0, kinds[name]))].append(name)
    unit = {name: key for key, names in units.items() for name in names}
    # At first each unit is spread over the whole bay, which brings BOF1, LF1 and CC1 together.
    share = {it: (k + 0.5) / len(names) for names in units.values() for k, it in enumerate(names)}
    order = sorted(kinds, key=lambda name: (share[name], _FLOW.index(kinds[name])))

    def slide(name: str) -> bool:
        """Take a station to its best place between its unit's neighbours."""
        at, own = order.index(name), links[name]
        place = {it: k for k, it in enumerate(order)}
        best = (0, at)
        for step in (-1, 1):
            to, longer = at, 0
            pull = sum(n if (place[it] - at) * step > 0 else -n for it, n in own.items())
            while 0 <= to + step < len(order) and unit[order[to + step]] != unit[name]:
                to += step
                other = order[to]
                theirs = (
                    n if (place[it] - to) * step > 0 else -n
                    for it, n in links[other].items()
                    if it != name
                )
                longer += sum(theirs) - (pull - own[other])
                pull -= 2 * own[other]
                if longer < best[0]:
                    best = longer, to
        order.insert(best[1], order.pop(at))
        return best[1] != at

    for _ in range(6):
        if not sum(slide(name) for name in kinds):
            break
    return order


def _places(bay: Scenario, jobs: Sequence[Job]) -> dict[str, int]:
    """The most ladles that the plan has at each station at once, hoisting included."""
    onward = {job.after: job for job in jobs}
    steps = defaultdict[str, list[tuple[float, int]]](list)
    for job in jobs:
        there = job.destination
        lowered_s = job.planned_s + bay.ideal_s(job.origin, there)
        gone_s = lowered_s + job.dwell_s
        if job.id in onward:
            gone_s = max(gone_s, onward[job.id].planned_s) + bay.lift_s[there]
        steps[there] += [(lowered_s - bay.lower_s[there], 1), (gone_s, -1)]
    return {
        name: min(MAX_PLACES, max(1, *accumulate(step for _, step in sorted(own))))
        for name, own in steps.items()
    }


def _crane_names(bay: Scenario, jobs: Sequence[Job]) -> list[str]:
    """From left to right: those that the jobs name, or else as many as the load needs."""
    works_m = defaultdict[str, list[float]](list)
    for job in jobs:
        for name in job.cranes or ():
            works_m[name] += [bay.station[job.origin].x_m, bay.station[job.destination].x_m]
    if works_m:
        return sorted(works_m, key=lambda name: (fmean(works_m[name]), id_key(name)))
    followed, busy_s = {job.after for job in jobs}, defaultdict[int, float](float)
    for job in jobs:
        origin, to = bay.station[job.origin], bay.station[job.destination]
        # The crane also has to get there; and empty ladles go back even if the plan omits them.
        work_s = bay.ideal_s(origin.id, to.id) + abs(to.x_m - origin.x_m) / _PACES.speed_mps
        work_s += _WAY_BACK_S * (to.kind == "caster" and job.id not in followed)
        busy_s[int(job.planned_s // _PEAK_S)] += work_s
    needed = ceil(max(busy_s.values(), default=0) / (_PEAK_S * _BUSY_SHARE))
    # More than fit over the stations would only stand in each other's way.
    most = min(MAX_CRANES, len(bay.stations) // 3)
    return [str(number + 1) for number in range(max(2, min(needed, most)))]


def _on_a_rail(bay: Scenario, names: list[str], jobs: Sequence[Job]) -> Scenario:
    """With room at each end for up to two cranes to stand aside, or more if a move needs it."""
    safety_m, width_m = _PACES.safety_m, (len(bay.stations) - 1) * _SPACING_M
    moves = {(job.origin, job.destination, job.cranes): job for job in jobs}.values()
    pitch_m = max(safety_m, width_m // len(names))
    for aside in range(min(2, len(names) - 1), len(names)):
        end_m = aside * safety_m + _SPACING_M // 2
        length_m = max(width_m + 2 * end_m, pitch_m * (len(names) - 1))
        first_m = (length_m - pitch_m * (len(names) - 1)) // 2
        proposed = Scenario(
            replace(_PACES, rail_m=(0, length_m)),
            tuple(replace(it, x_m=it.x_m + end_m) for it in bay.stations),
            tuple(Crane(name, first_m + k * pitch_m) for k, name in enumerate(names)),
        )
        if all(proposed.able(job, job.origin, job.destination) for job in moves):
            break
    return proposed


def short_turrets(scenario: Scenario) -> list[str]:
    """The casters with casts where the next ladle cannot wait, so that every heat comes late."""
    return [name for name in scenario.casters if scenario.station[name].places < CASTER_PLACES]


def with_turrets(scenario: Scenario) -> Scenario:
    short = short_turrets(scenario)
    stations = (
        replace(it, places=CASTER_PLACES) if it.id in short else it for it in scenario.stations
    )
    return replace(scenario, stations=tuple(stations))


def lacks_way_back(scenario: Scenario) -> bool:
    return bool(without_way_back(Plan(Change(to_document(scenario)).document)))


def with_ways_back(scenario: Scenario) -> tuple[Scenario, list[Text]]:
    """With each empty ladle taken to a slag pot and a car, and notes on what that added."""
    change = Change(to_document(scenario))
    if not without_way_back(plan := Plan(change.document)):
        return scenario, []
    new = [add_station(change, kind) for kind in missing_kinds(plan)]
    if new and _is_proposed(scenario):
        change = _with_room(change)
    notes = add_ways_back(change).notes(new)
    return from_document(change.document), notes


def _is_proposed(bay: Scenario) -> bool:
    """Whether it is still as `propose_bay` left it. A user's own bay is never rearranged."""
    gaps_m = {right.x_m - left.x_m for left, right in pairwise(bay.stations)}
    plain = all(crane == Crane(crane.id, crane.x_m) for crane in bay.cranes)
    return plain and gaps_m == {_SPACING_M} and replace(bay.bay, rail_m=(0, 0)) == _PACES


def _with_room(change: Change) -> Change:
    """Laid out afresh on a longer rail, with the ways back counted among the moves."""
    old, trial = from_document(change.document), Change(change.document)
    trial.document["cranes"] = [{"id": "1", "x_m": 0}]  # alone, it reaches everything
    add_ways_back(trial)
    jobs = convert(trial.document["jobs"], list[Job])
    new = propose_bay({it.id: it.kind for it in old.stations}, jobs, old.casts)
    stations = (replace(old.station[it.id], x_m=it.x_m) for it in new.stations)
    laid_out = replace(old, bay=new.bay, stations=tuple(stations), cranes=new.cranes)
    return Change(to_document(laid_out))
