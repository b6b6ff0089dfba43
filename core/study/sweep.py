"""A scenario with one of its parameters changed."""

import random
import re
import unicodedata
from typing import Final, NamedTuple

from msgspec.structs import replace

from core.errors import InputError, shown
from core.model.document import checked
from core.model.job import KNOWN_LEAD_S, Job
from core.model.scenario import MAX_CRANES, Scenario
from core.study.fleet import refitted
from core.text import Text, say


class Parameter(NamedTuple):
    name: Text
    least: float
    most: float
    usual: tuple[float, ...]


PARAMETERS: Final = {
    "cranes": Parameter(say("Cranes"), 1, MAX_CRANES, (1, 2, 3)),
    "speed": Parameter(say("Speed (m/s)"), 0.01, 100, (0.5, 0.67, 1, 1.5)),
    "safety": Parameter(say("Safety distance (m)"), 0, 10_000, (14, 20, 26)),
    "error": Parameter(say("Forecast error (s)"), 0, 7200, (0, 60, 180, 300)),
    "lead": Parameter(say("Lead of the call (s)"), 0, 7200, (0, 120, 300, 600)),
}


def varied(scenario: Scenario, parameter: str, value: float, seed: int = 0) -> Scenario:
    """Raises an InputError if the value is out of range, or leaves a job that no crane can do."""
    name, least, most, _ = PARAMETERS[parameter]
    if not least <= value <= most or (parameter == "cranes" and value % 1):
        text = say(
            "{name} = {value} cannot be used. Give a value from {least} to {most}.",
            name=name,
            value=value,
            least=least,
            most=most,
        )
        raise InputError(text)
    if parameter == "cranes":
        changed = refitted(scenario, int(value), scenario.bay.safety_m)
    elif parameter == "safety":
        changed = refitted(scenario, len(scenario.cranes), value)
    elif parameter == "speed":
        changed = replace(scenario, bay=replace(scenario.bay, speed_mps=value))
    else:
        jobs = [
            _with_lead(job, value) if parameter == "lead" else _with_error(job, value, seed)
            for job in scenario.jobs
        ]
        changed = replace(scenario, jobs=tuple(jobs))
    try:
        return checked(changed)
    except InputError as error:
        rule = error.problems[0].text
        text = say("With {name} = {value}, {rule}", name=name, value=value, rule=rule)
        raise InputError(text) from None


def _release_s(job: Job) -> float:
    return job.planned_s if job.release_s is None else job.release_s


def _with_lead(job: Job, lead_s: float) -> Job:
    if job.after is not None:
        return job  # its times follow from the treatment before it
    call_s = max(0.0, _release_s(job) - lead_s)
    known_s = max(0.0, _release_s(job) - KNOWN_LEAD_S) if job.known_s is None else job.known_s
    return replace(job, call_s=call_s, known_s=min(known_s, call_s))


def _with_error(job: Job, deviation_s: float, seed: int) -> Job:
    if job.after is not None:
        return job
    error_s = random.Random(f"{seed} {job.id}").gauss(0, 1) * deviation_s
    return replace(job, forecast_s=max(0.0, float(round(_release_s(job) + error_s))))


def read_values(text: str) -> tuple[float, ...]:
    """Numbers as a user lists them. With semicolons between them, a comma is a decimal comma."""
    text = unicodedata.normalize("NFKC", text)
    parts = re.split(r"[;、\s]+", text.replace(",", "." if ";" in text else " "))
    try:
        return tuple(float(part) for part in parts if part)
    except ValueError:
        rule = say("{value} is not a list of numbers. Write it like 1, 2, 3.", value=shown(text))
        raise InputError(rule) from None
