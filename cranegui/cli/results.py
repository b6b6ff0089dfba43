"""Printing and saving the result of a finished run."""

from argparse import ArgumentParser
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Final

import msgspec

from core.auditing import audit
from core.files.disk import replacing
from core.live.setbacks import in_minutes
from core.model.result import PlantResult, Result
from core.model.scenario import Scenario
from core.text import Ladles, Text, say
from cranegui.cli.console import complain, show
from cranegui.cli.options import add_output

_MOST_LISTED: Final = 20


def add_out(parser: ArgumentParser) -> None:
    add_output(parser, "RESULT.json", say("save every job's times and every crane's path"))


@contextmanager
def saving(path: Path | None) -> Iterator[Callable[[object], object]]:
    """Yield a way to save a value as JSON. A path that cannot be written fails before the work."""
    if path is None:
        yield lambda value: None
        return
    with replacing(path) as scratch:
        yield lambda value: scratch.write_bytes(msgspec.json.encode(value) + b"\n")


def report(scenario: Scenario, result: Result) -> int:
    """Print the score and the audit's verdict, and return the exit status."""
    if scenario.name:
        show(say("Scenario: {name}", name=scenario.title))
    show(say("Policy: {policy}, strategy: {way}", policy=result.policy, way=result.strategy))
    if result.plant is not None:
        _show_casts(scenario, result, result.plant)
    delivered, cancelled = len(result.jobs), len(result.cancelled)
    show(say("Jobs delivered: {count}, cancelled: {other}", count=delivered, other=cancelled))
    _show_score(result)
    show(
        say(
            "Reschedulings: {count}, bounded: {bounded}",
            count=result.reschedulings,
            bounded=result.bounded_reschedulings,
        )
    )
    show(say("Skipped events: {count}", count=len(result.skipped)))
    _show_list(
        [
            say("Event {n} at {due_at}: {why}", n=row.event + 1, due_at=row.at_s, why=row.reason)
            for row in result.skipped
        ]
    )
    faults = audit(scenario, result)
    if not faults:
        show(say("Audit: passed"))
        return 0
    show(say("Audit: FAILED"))
    _show_list(faults)
    complain(say("the result breaks the rules of the model. Do not rely on it."))
    return 1


def _show_casts(scenario: Scenario, result: Result, plant: PlantResult) -> None:
    show(say("Breaks: {count}, slowdowns: {other}", count=plant.breaks, other=plant.slowdowns))
    show(say("Casting lost: {value} min", value=in_minutes(plant.lost_s)))
    pours = sorted((job for job in result.jobs if job.pour_s), key=lambda job: job.lower_s)
    opened, setbacks = set(), []
    for job in pours:
        assert job.cast is not None and job.pour_s is not None and job.margin_s is not None
        tundish = scenario.station[scenario.job[job.id].destination].tundish
        if setback := tundish.setback(job.cast in opened, -job.margin_s):
            lost_s = job.pour_s[0] - job.lower_s[1] - job.margin_s
            news = setback.report(job.cast, job.id, -job.margin_s, lost_s)
            setbacks.append(say("{then_at}   {news}", then_at=job.lower_s[1], news=news))
        opened.add(job.cast)
    show(say("Least margin: {value} min", value=in_minutes(plant.least_margin_s).replace("–", "-")))
    show(say("Heats cast: {count}, not cast: {other}", count=len(pours), other=len(plant.not_cast)))
    dropped = [say("Job {job} was not cast", job=job) for job in plant.not_cast]
    _show_list([*dropped, *setbacks], scenario.ladle_name)


def _show_score(result: Result) -> None:
    score = result.score
    show(say("Total score: {value} s (lower is better)", value=f"{score.total:.1f}"))
    if score.casting_penalty is not None:
        show(say("Casting penalty: {value} s", value=f"{score.casting_penalty:.1f}"), 1)
    show(say("Delay penalty: {value} s", value=f"{score.delay_penalty:.1f}"), 1)
    show(say("Workload penalty: {value} s", value=f"{score.workload_penalty:.1f}"), 1)
    show(say("Unavoidable part of the total: {value} s", value=f"{score.unavoidable:.1f}"))
    show(say("Deviation from the plan: {value} s", value=f"{score.deviation_s:.1f}"))
    show(say("Efficiency: {share} %", share=f"{100 * score.efficiency:.1f}"))
    for crane in result.cranes:
        share = f"{100 * crane.utilisation:.1f}"
        show(say("Utilisation of crane {crane}: {share} %", crane=crane.id, share=share))


def _show_list(lines: Sequence[Text], ladles: Ladles | None = None) -> None:
    for line in lines[:_MOST_LISTED]:
        show(line, 1, ladles)
    if len(lines) > _MOST_LISTED:
        show(say("and {count} more", count=len(lines) - _MOST_LISTED), 1)
