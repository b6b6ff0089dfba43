"""What a tooltip says about an entity in the bay or on a chart."""

from core.clock import Clock
from core.live.history import History
from core.live.moment import Moment
from cranegui.kit.language import tr
from cranegui.views.picking import Entity
from cranegui.views.wording import crane_activity, crane_name, job_status, station_kinds


def details(history: History, moment: Moment, entity: Entity | None) -> str:
    if entity is None:
        return ""
    scenario, time_s = history.scenario, moment.time_s
    for index, crane in enumerate(scenario.cranes):
        if entity == ("crane", crane.id):
            low, high = scenario.reach_m(index)
            now = moment.cranes[index]
            place = tr(
                "At {x} m; reaches {low} to {high} m", x=round(now.state.x_m), low=low, high=high
            )
            return "\n".join([crane_name(crane.id), crane_activity(history, now, time_s), place])
    for station in scenario.stations:
        if entity == ("station", station.id):
            place = tr("{kind} at {x} m", kind=station_kinds()[station.kind], x=station.x_m)
            return f"{station.id}\n{place}"
    job = history.trace.job_at(entity.id, time_s)
    if job is None:
        return ""
    return tr(
        "Job {job}: {origin} → {destination}\nPlanned for {time}\n{status}",
        job=entity.id,
        origin=job.origin,
        destination=job.destination,
        time=Clock(scenario.start)(job.planned_s),
        status=job_status(job, time_s),
    )
