"""The rules a finished run must keep."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from math import inf, isclose
from typing import Final

from core.auditing.facts import Facts
from core.model import events as ev
from core.text import Text, say

_SLACK: Final = 1e-3  # seconds or metres


def _travel(facts: Facts) -> Iterator[Text]:
    bay = facts.scenario.bay
    for crane in facts.scenario.cranes:
        track, name = facts.tracks[crane.id], crane.id
        if track.corners[0] != (0, crane.x_m):
            yield say("Crane {crane} does not start where the scenario puts it.", crane=name)
        if not all(bay.rail_m[0] - _SLACK <= x <= bay.rail_m[1] + _SLACK for _, x in track.corners):
            yield say("Crane {crane} leaves the rail.", crane=name)
        low, high = crane.reach_m or bay.rail_m
        if crane.reach_m and not all(low - _SLACK <= x <= high + _SLACK for _, x in track.corners):
            yield say("Crane {crane} leaves its part of the rail.", crane=name)
        for (start_s, from_m), (end_s, to_m) in pairwise(track.corners):
            if abs(to_m - from_m) - _SLACK > (end_s - start_s) * bay.speed_mps:
                yield say("Crane {crane} is too fast at {then_at}.", crane=name, then_at=start_s)
        for outage in facts.crane_outages[name].spans:
            if track.metres(outage) > _SLACK:
                yield say("Crane {crane} moves while it is broken down.", crane=name)


def _safety(facts: Facts) -> Iterator[Text]:
    for (left, a), (right, b) in pairwise(facts.tracks.items()):
        # Both paths are straight between corners, so the gap is least at a corner.
        for time_s, _ in a.corners + b.corners:
            if b.x_m(time_s) - a.x_m(time_s) + _SLACK < facts.scenario.bay.safety_m:
                yield say(
                    "Cranes {left} and {right} are too close at {then_at}.",
                    left=left,
                    right=right,
                    then_at=time_s,
                )
                break


def _handling(facts: Facts) -> Iterator[Text]:
    cranes = {crane.id: crane for crane in facts.scenario.cranes}
    free_s: dict[str, float] = {}
    for row in sorted(facts.rows.values(), key=lambda row: row.lift_s):
        job, track = facts.jobs[row.id], facts.tracks[row.crane]
        too_heavy = job.load_t > (cranes[row.crane].capacity_t or inf)
        if too_heavy or row.crane not in (job.cranes or cranes):
            yield say(
                "Crane {crane} is not allowed to take job {job}.", crane=row.crane, job=job.id
            )
        lift_s, lower_s = facts.hoist_s(job)
        hoists = ((row.lift_s, job.origin, lift_s), (row.lower_s, job.destination, lower_s))
        for span, station, needed_s in hoists:
            if abs(track.x_m(span[0]) - facts.x_m[station]) + track.metres(span) > _SLACK:
                yield say("Job {job}: the crane is not at rest at {at}.", job=job.id, at=station)
            paused_s = facts.crane_outages[row.crane].within(span)
            if abs(span[1] - span[0] - paused_s - needed_s) > _SLACK:
                yield say(
                    "Job {job}: hoisting at {at} takes the wrong time.", job=job.id, at=station
                )
            if (
                facts.station_outages[station].within((span[0], span[0] + 2 * _SLACK))
                > 1.5 * _SLACK
            ):
                yield say("Job {job} uses {at} while it is out of service.", job=job.id, at=station)
        if row.lift_s[0] + _SLACK < max(facts.ready_times(job.id)[-1], row.arrive_s):
            yield say("Job {job} is lifted before its ladle is ready.", job=job.id)
        if row.lower_s[0] + _SLACK < row.lift_s[1]:
            yield say("Job {job} is lowered before it is lifted.", job=job.id)
        if row.lift_s[0] + _SLACK < free_s.get(row.crane, 0.0):
            yield say("Job {job} is lifted by a crane that is still loaded.", job=job.id)
        free_s[row.crane] = row.lower_s[1]


def _stations(facts: Facts) -> Iterator[Text]:
    visits: defaultdict[str, list[tuple[float, float, str]]] = defaultdict(list)
    for name, job in facts.jobs.items():
        row = facts.rows[name]
        if job.after is None:
            visits[job.origin].append((row.arrive_s, row.lift_s[1], name))
        if name in facts.onward:
            leaves_s = facts.rows[facts.onward[name]].lift_s[1]
        else:
            leaves_s = max(facts.treatments[name].ends_s, facts.kept_until_s.get(name, 0.0))
        visits[job.destination].append((row.lower_s[0], leaves_s, name))
    for station, stays in visits.items():
        stays.sort()
        departures_s, held = sorted(stay[1] for stay in stays), list[float]()
        for comes_s, leaves_s, name in stays:
            held = [*(until_s for until_s in held if until_s > comes_s + _SLACK), leaves_s]
            if len(held) > facts.stations[station].places:
                yield say("Job {job} finds {station} taken.", job=name, station=station)
            by_car = facts.jobs[name].after is None and comes_s == facts.rows[name].arrive_s
            if by_car and not _on_time(facts, name, departures_s):
                yield say("The ladle of job {job} arrives at the wrong time.", job=name)


def _on_time(facts: Facts, job: str, departures_s: list[float]) -> bool:
    """A ladle arrives when it is ready, when its origin is freed, or when a route changes.

    A heat may also be kept outside until its turn can come.
    """
    arrive_s, ready_s = facts.rows[job].arrive_s, facts.ready_times(job)[0]
    causes = [ready_s]
    for times in (departures_s, facts.route_changes_s):
        first = bisect_left(times, arrive_s - _SLACK)
        causes += times[first : first + 1]
    explained = bool(facts.scenario.casts) or any(abs(arrive_s - t) <= _SLACK for t in causes)
    return arrive_s + _SLACK >= ready_s and explained


def _casts(facts: Facts) -> Iterator[Text]:
    orders: defaultdict[str, list[str]] = defaultdict(list)
    for _, order in facts.casts:
        for name in order:
            orders[facts.jobs[name].destination].append(name)
    for caster, order in orders.items():
        for first, second in pairwise(order):
            if facts.rows[second].lower_s[0] < facts.rows[first].lower_s[0]:
                yield say(
                    "{caster} must get job {other} before job {job}.",
                    caster=caster,
                    other=first,
                    job=second,
                )
    poured = {name for order in orders.values() for name in order}
    for job in facts.jobs.values():
        if job.destination in facts.scenario.casters and job.id not in poured:
            yield say(
                "Job {job} goes to {caster} without a cast.", job=job.id, caster=job.destination
            )
    if facts.scenario.casts:
        yield from _differences(facts.result.plant, _plant(facts))


def _plant(facts: Facts) -> dict[str, float]:
    margins_s, lost_s, breaks, slowdowns = [], 0.0, 0, 0
    for _, order in facts.casts:
        for place, name in enumerate(order):
            pour = facts.treatments[name]
            margins_s.append(pour.needed_s - facts.rows[name].lower_s[1])
            lost_s += pour.opens_s - pour.needed_s
            breaks += pour.breaks
            slowdowns += place > 0 and not pour.breaks and margins_s[-1] < -_SLACK
    least_s = min(margins_s, default=0.0)
    return {"breaks": breaks, "slowdowns": slowdowns, "lost_s": lost_s, "least_margin_s": least_s}


def _lateness_of_events(facts: Facts) -> Iterator[Text]:
    added = {job.id for job in facts.scenario.jobs}
    for event, applied in facts.events:
        for name in event.jobs if isinstance(event, ev.SwapHeats) and applied else ():
            if name in facts.rows and event.at_s > facts.rows[name].lower_s[0] + _SLACK:
                yield say("An event for job {job} was applied too late.", job=name)
        if isinstance(event, ev.AddJob) and applied:
            added.add(event.job.id)
        if isinstance(event, ev.Delay | ev.Cancel | ev.Reroute) and event.job in facts.rows:
            row = facts.rows[event.job]
            deadline_s = (row.lower_s if isinstance(event, ev.Reroute) else row.lift_s)[0]
            if applied and event.at_s > deadline_s + _SLACK:
                yield say("An event for job {job} was applied too late.", job=event.job)
            in_time = event.job in added and event.at_s < deadline_s - _SLACK
            may_lock = isinstance(event, ev.Reroute) or (
                isinstance(event, ev.Cancel) and facts.scenario.pours_twice
            )
            if in_time and not applied and not may_lock:
                yield say("An event for job {job} was skipped for no reason.", job=event.job)


def _score(facts: Facts) -> Iterator[Text]:
    bay, weights = facts.scenario.bay, facts.scenario.objective
    added_s = {
        name: weights.empty_weight * track.metres((0, inf)) / bay.speed_mps
        for name, track in facts.tracks.items()
    }
    penalty = unavoidable = 0.0
    cap_s = weights.behind_cap_s
    if cap_s is None:
        cap_s = 600 if facts.scenario.casts else 3600
    for name, job in facts.jobs.items():
        row, ready_s = facts.rows[name], facts.ready_times(name)[-1]
        distance_m = abs(facts.x_m[job.destination] - facts.x_m[job.origin])
        least_s = sum(facts.hoist_s(job)) + distance_m / bay.speed_mps
        unavoidable += least_s
        if (lost_s := row.lower_s[1] - ready_s - least_s) > 1e-5:
            behind_s = sorted((-cap_s, ready_s + lost_s - job.planned_s, cap_s))[1]
            penalty += lost_s * (
                weights.empty_ladle_weight if job.empty else weights.delay_base**behind_s
            )
        loaded_m = facts.tracks[row.crane].metres((row.lift_s[1], row.lower_s[0]))
        added_s[row.crane] += sum(facts.hoist_s(job))
        added_s[row.crane] += (1 - weights.empty_weight) * loaded_m / bay.speed_mps
    loads = [added_s[name] + facts.initial_s[name] for name in added_s]
    workload = sum(added_s.values()) + weights.balance_weight * (max(loads) - min(loads))
    casting = weights.casting_weight * _plant(facts)["lost_s"]
    expected = {
        "casting_penalty": casting,
        "delay_penalty": penalty,
        "workload_penalty": workload,
        "total": penalty + workload + casting,
        "unavoidable": unavoidable,
    }
    yield from _differences(facts.result.score, expected)


def _differences(result: object, expected: dict[str, float]) -> Iterator[Text]:
    for part, value in expected.items():
        claimed = getattr(result, part, None) or 0.0
        if not isclose(claimed, value, rel_tol=1e-6, abs_tol=0.01):
            yield say("{part} is {claimed}, not {value}.", part=part, claimed=claimed, value=value)


RULES: Final = (_travel, _safety, _handling, _stations, _casts, _lateness_of_events, _score)
