"""The version of a lesson that a seed gives, so that its answers cannot be learnt by heart."""

import random
from typing import Any

from msgspec.structs import replace

from core.model.document import Document, from_document, to_document
from core.model.scenario import MAX_TIME_S
from core.training.lesson import Lesson

_TIMES = ("planned_s", "release_s", "forecast_s", "call_s", "known_s")


def varied(lesson: Lesson, seed: int) -> Lesson:
    brief, rng = lesson.brief, random.Random(seed)
    document = to_document(lesson.scenario)
    if brief.vary_s:
        _move_ladles(document, rng, brief.vary_s)
    if brief.mirror:
        ids = [job["id"] for job in document["jobs"]]
        _rename(
            document,
            ("id", "after", "job", "jobs"),
            dict(zip(ids, rng.sample(ids, len(ids)), strict=True)),
        )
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


def _rename(document: Document, keys: tuple[str, ...], names: dict[str, str]) -> None:
    def renamed(value: Any) -> Any:
        return list(map(renamed, value)) if isinstance(value, list) else names.get(value, value)

    for row in (*document["jobs"], *document["events"]):
        for key in row.keys() & keys:
            row[key] = renamed(row[key])


def _mirror(document: Document) -> dict[str, str]:
    """Turn the bay round. Cranes are still numbered from the left, so returns their new ids."""
    ends, cranes = sum(document["bay"]["rail_m"]), document["cranes"]
    for thing in (*document["stations"], *cranes):
        thing["x_m"] = round(ends - thing["x_m"], 9)
    names = {old["id"]: new["id"] for old, new in zip(cranes, reversed(cranes), strict=True)}
    document["cranes"] = [{**crane, "id": names[crane["id"]]} for crane in reversed(cranes)]
    _rename(document, ("crane",), names)
    return names
