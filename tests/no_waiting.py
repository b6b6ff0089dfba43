"""The casting that a day would lose if no ladle ever waited for a crane or a place.

It shares no code with the simulation. Treatments go first come, first served, and no heat is held
back, so it is a yardstick and not a strict bound.
"""

from heapq import heapify, heappop, heappush
from math import inf

from core.model import events as ev


def loss_without_waiting(scenario):
    """Seconds lost and casts broken, under the scenario's delays and outages."""
    events = sorted(scenario.events, key=lambda event: event.at_s)
    onward = {job.after: job for job in scenario.jobs}

    def opens_s(station, time_s):
        for e in events:
            if isinstance(e, ev.StationDown) and e.station == station and e.at_s <= time_s:
                time_s = max(time_s, e.at_s + e.for_s)
        return time_s

    def lowered(job, ready_s):
        for e in events:
            if isinstance(e, ev.Delay) and e.job == job.id and e.at_s <= ready_s:
                ready_s += e.by_s
        lower_s = scenario.lower_s[job.destination]
        there_s = opens_s(job.origin, ready_s) + scenario.ideal_s(job.origin, job.destination)
        return opens_s(job.destination, there_s - lower_s) + lower_s, job.id

    firsts = [job for job in scenario.jobs if job.after is None]
    coming = [lowered(j, j.planned_s if j.release_s is None else j.release_s) for j in firsts]
    heapify(coming)
    free_s, arrived_s = {}, {}
    while coming:
        time_s, name = heappop(coming)
        job, arrived_s[name] = scenario.job[name], time_s
        if name not in scenario.turns and name in onward:
            free_s[job.destination] = max(time_s, free_s.get(job.destination, 0)) + job.dwell_s
            heappush(coming, lowered(onward[name], free_s[job.destination]))
    lost_s = breaks = 0
    for cast in sorted(scenario.casts, key=lambda cast: cast.start_s):
        caster = scenario.station[scenario.caster_of(cast)]
        needed_s = max(cast.start_s, free_s.get(caster.id, -inf) + cast.setup_s)
        for place, name in enumerate(cast.jobs):
            late_s = max(0, arrived_s[name] - needed_s)
            if place and late_s > caster.buffer_s:
                late_s, breaks = max(late_s, caster.restart_s), breaks + 1
            lost_s += late_s
            needed_s = free_s[caster.id] = needed_s + late_s + scenario.job[name].dwell_s
    return lost_s, breaks
