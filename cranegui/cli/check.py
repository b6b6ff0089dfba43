"""`cranegui check`: validate a scenario."""

from argparse import ArgumentParser, Namespace

from core.insight.heats import has_heats, heats_of
from core.opening import open_file
from core.text import say
from cranegui.cli import console, options


def configure(parser: ArgumentParser) -> None:
    options.add_scenario(parser)


def run(arguments: Namespace) -> int:
    scenario = open_file(arguments.scenario).scenario
    text = say(
        "The scenario is valid. Stations: {stations}, cranes: {cranes}, jobs: {jobs}, "
        "events: {events}.",
        stations=len(scenario.stations),
        cranes=len(scenario.cranes),
        jobs=len(scenario.jobs),
        events=len(scenario.events),
    )
    console.show(text)
    if has_heats(scenario):
        heats, casts = len(heats_of(scenario)), len(scenario.casts)
        console.show(say("Heats: {heats}, casts: {casts}.", heats=heats, casts=casts))
    return 0
