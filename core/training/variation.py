"""The version of a lesson that a seed gives, so that its answers cannot be learnt by heart."""

import random

from msgspec.structs import replace

from core.editing.mentions import follow
from core.model.document import MAX_ID_LENGTH, Document, from_document, to_document
from core.model.scenario import MAX_TIME_S
from core.training.lesson import Lesson

_TIMES = ("planned_s", "release_s", "forecast_s", "call_s", "known_s")


def varied(lesson: Lesson, seed: int) -> Lesson:
    brief, rng = lesson.brief, random.Random(seed)
    document = to_document(lesson.scenario)
    if brief.vary_s:
        _move_ladles(document, rng, brief.vary_s)
    if brief.mirror:
        _renumber(document, rng)
        if rng.random() < 0.5:
            brief = replace(brief, crane=_mirror(document).get(brief.crane or ""))
    return Lesson(brief, from_document(document))


def _move_ladles(document: Document, rng: random.Random, most_s: float) -> None:
    """All moves of one ladle shift together, and each disturbance lasts a little more or less."""
    jobs, shifts = {job["id"]: job for job in document["jobs"]}, dict[str, int]()
    for job in jobs.values():
        first = job
        while "after" in first:
            first = jobs[first["after"]]
        shift_s = shifts.setdefault(first["id"], round(rng.uniform(-most_s, most_s)))
        for key in job.keys() & _TIMES:
            job[key] = min(MAX_TIME_S, max(0, job[key] + shift_s))
    for event in document["events"]:
        for key in event.keys() & {"by_s", "for_s"}:
            event[key] = min(MAX_TIME_S, round(event[key] * rng.uniform(0.85, 1.15)))


def _renumber(document: Document, rng: random.Random) -> None:
    """Heats exchange their names, and take along the jobs that are named after them."""

    def shuffled(names: list[str]) -> dict[str, str]:
        return dict(zip(names, rng.sample(names, len(names)), strict=True))

    jobs = document["jobs"]
    heats = shuffled(list(dict.fromkeys(job["heat"] for job in jobs if "heat" in job)))
    ids = {
        job["id"]: heats[job["heat"]] + job["id"].removeprefix(job["heat"])
        for job in jobs
        if "heat" in job and job["id"].startswith(job["heat"])
    }
    ids |= shuffled([job["id"] for job in jobs if job["id"] not in ids])
    added = {event["id"] for event in document["events"] if "id" in event}
    distinct = len({*ids.values(), *added}) == len(ids) + len(added)
    if not distinct or any(len(name) > MAX_ID_LENGTH for name in ids.values()):
        ids = shuffled(list(ids))
    for job in jobs:
        job["id"] = ids[job["id"]]
    for row in (*jobs, *document["events"]):
        if row.get("heat") in heats:
            row["heat"] = heats[row["heat"]]
    follow(document, "jobs", ids)


def _mirror(document: Document) -> dict[str, str]:
    """Turn the bay round. Cranes are still numbered from the left, so returns their new ids."""
    ends, cranes = sum(document["bay"]["rail_m"]), document["cranes"]
    for thing in (*document["stations"], *cranes):
        thing["x_m"] = round(ends - thing["x_m"], 9)
        if "reach_m" in thing:
            thing["reach_m"] = [round(ends - x_m, 9) for x_m in reversed(thing["reach_m"])]
    names = {old["id"]: new["id"] for old, new in zip(cranes, reversed(cranes), strict=True)}
    document["cranes"] = [{**crane, "id": names[crane["id"]]} for crane in reversed(cranes)]
    follow(document, "cranes", names)
    return names
