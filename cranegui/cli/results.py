"""Printing and saving the result of a finished run."""

from argparse import ArgumentParser
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Final

import msgspec

from core.auditing import audit
from core.files.disk import replacing
from core.model.result import Result
from core.model.scenario import Scenario
from core.text import Text, say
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


def _show_score(result: Result) -> None:
    score = result.score
    show(say("Total score: {value} s (lower is better)", value=f"{score.total:.1f}"))
    show(say("Delay penalty: {value} s", value=f"{score.delay_penalty:.1f}"), 1)
    show(say("Workload penalty: {value} s", value=f"{score.workload_penalty:.1f}"), 1)
    show(say("Unavoidable part of the total: {value} s", value=f"{score.unavoidable:.1f}"))
    show(say("Deviation from the plan: {value} s", value=f"{score.deviation_s:.1f}"))
    show(say("Efficiency: {share} %", share=f"{100 * score.efficiency:.1f}"))
    for crane in result.cranes:
        share = f"{100 * crane.utilisation:.1f}"
        show(say("Utilisation of crane {crane}: {share} %", crane=crane.id, share=share))


def _show_list(lines: Sequence[Text]) -> None:
    for line in lines[:_MOST_LISTED]:
        show(line, 1)
    if len(lines) > _MOST_LISTED:
        show(say("and {count} more", count=len(lines) - _MOST_LISTED), 1)
