"""What a tooltip says about a thing in the bay or on a chart."""

from core.clock import Clock
from core.live.story import Moment, Story
from cranegui.kit.language import tr
from cranegui.views.picking import Thing
from cranegui.views.wording import crane_activity, crane_name, job_status, station_kinds


def details(story: Story, moment: Moment, thing: Thing | None) -> str:
    if thing is None:
        return ""
    scenario, time_s = story.scenario, moment.time_s
    for index, crane in enumerate(scenario.cranes):
        if thing == ("crane", crane.id):
            low, high = scenario.reach_m(index)
            now = moment.cranes[index]
            place = tr(
                "At {x} m; reaches {low} to {high} m", x=round(now.state.x_m), low=low, high=high
            )
            return "\n".join([crane_name(crane.id), crane_activity(story, now, time_s), place])
    for station in scenario.stations:
        if thing == ("station", station.id):
            place = tr("{kind} at {x} m", kind=station_kinds()[station.kind], x=station.x_m)
            return f"{station.id}\n{place}"
    job = story.trace.job_at(thing.id, time_s)
    if job is None:
        return ""
    return tr(
        "Job {job}: {origin} → {destination}\nPlanned for {time}\n{status}",
        job=thing.id,
        origin=job.origin,
        destination=job.destination,
        time=Clock(scenario.start)(job.planned_s),
        status=job_status(job, time_s),
    )
