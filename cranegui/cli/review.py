"""`cranegui review`: what each decision of a recorded run cost."""

from argparse import ArgumentParser, Namespace

import msgspec

from core.live.recording import load_recording, pack
from core.study.tables import figure
from core.text import say
from core.training.review import review
from cranegui.cli import console, options, results
from cranegui.cli.tables import show_progress


def configure(parser: ArgumentParser) -> None:
    options.add_recording(parser)
    options.add_output(parser, "FILE.json", say("save the figures"))


def run(arguments: Namespace) -> int:
    options.refuse_overwriting(arguments.out, arguments.recording)
    session = load_recording(arguments.recording)
    with results.saving(arguments.out) as save:
        workers = options.workers_for(session.scenario)
        done = review(pack(session), workers, show_progress)
        decisions = [
            {**msgspec.structs.asdict(verdict), "why": console.render(verdict.why)}
            for verdict in done.decisions
        ]
        save({**msgspec.structs.asdict(done), "decisions": decisions})
    console.show(
        say(
            "Score {score} of 100. Total {own} s against the scheduler's {best} s.",
            score=done.score,
            own=figure(done.total),
            best=figure(done.scheduler_total),
        )
    )
    for verdict in done.costliest(5):
        cost = figure(verdict.cost)
        console.show(
            say("{then_at} cost {cost} s. {why}", then_at=verdict.at_s, cost=cost, why=verdict.why),
            1,
            session.scenario.ladle_name,
        )
    return 0
