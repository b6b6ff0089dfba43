"""`cranegui compare`: every policy under both strategies, as one table."""

from argparse import ArgumentParser, Namespace

from core.files.scenario import load_scenario
from core.study.compare import compare
from core.study.tables import comparison_sheet
from core.text import say
from cranegui.cli import options, results
from cranegui.cli.tables import show_progress, show_sheet


def configure(parser: ArgumentParser) -> None:
    options.add_scenario(parser)
    options.add_output(parser, "FILE.json", say("save the figures"))


def run(arguments: Namespace) -> int:
    options.refuse_overwriting(arguments.out, arguments.scenario)
    scenario = load_scenario(arguments.scenario)
    with results.saving(arguments.out) as save:
        workers = options.workers_for(scenario)
        comparison = compare(scenario, workers, show_progress)
        save(comparison)
    show_sheet(comparison_sheet(comparison))
    return 0
