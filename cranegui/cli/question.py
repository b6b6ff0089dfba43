"""The options of `cranegui study` that ask a question."""

from argparse import ArgumentParser, Namespace
from typing import Final

from msgspec.structs import replace

from core.errors import InputError
from core.model.scenario import MAX_CRANES, Scenario
from core.model.schedulers import BASELINE_POLICY, DEFAULT_STRATEGY, POLICIES
from core.study.answers import MOST_PRICE, MOST_TONNES
from core.study.compare import Scheduler
from core.study.questions import MOST_AWAY_H, MOST_CAPACITY_T, MOST_PERCENT, QUESTIONS
from core.study.study import Design, asking, usual_runs
from core.text import say
from cranegui.cli import options

#: For each option, its question and the field that it sets.
_DETAILS: Final = {
    "capacity": ("crane", "capacity_t"),
    "position": ("crane", "position"),
    "travel": ("faster", "travel_percent"),
    "hoist": ("faster", "hoist_percent"),
    "station": ("place", "station"),
    "crane": ("maintenance", "crane"),
    "away": ("maintenance", "for_h"),
    "from": ("maintenance", "from_h"),
    "better": ("scheduler", "policy"),
}


def configure(parser: ArgumentParser) -> None:
    for option, valid, purpose in (
        ("--question", QUESTIONS, say("a question to answer in one sentence")),
        ("--better", POLICIES, say("the new scheduler (default: lookahead)")),
    ):
        read, words = options.one_of(option, valid), options.explain(purpose)
        parser.add_argument(option, metavar="|".join(valid), type=read, help=words)
    purpose = say("the new crane's place on the rail, from 1 on the left")
    options.add_whole(parser, "--position", 1, MAX_CRANES, purpose)
    for option, most, purpose in (
        ("--capacity", MOST_CAPACITY_T, say("the tonnes that the new crane lifts")),
        ("--travel", MOST_PERCENT, say("how much faster cranes travel, in % (default: 20)")),
        ("--hoist", MOST_PERCENT, say("how much faster hoists are, in % (default: 20)")),
        ("--away", MOST_AWAY_H, say("the hours that the crane is away (default: throughout)")),
        ("--from", MOST_AWAY_H, say("the hour at which it stops (default: 0)")),
        ("--tonnes", MOST_TONNES, say("the tonnes that a caster pours in a minute")),
        ("--price", MOST_PRICE, say("what a tonne is worth")),
    ):
        number = options.number(option, 0, most)
        parser.add_argument(option, metavar="N", type=number, help=options.explain(purpose))
    for option, purpose in (
        ("--currency", say("the currency of that price")),
        ("--station", say("the station that gets another place")),
        ("--crane", say("the crane that is away")),
    ):
        parser.add_argument(option, metavar="NAME", help=options.explain(purpose))


def refuse_strays(arguments: Namespace) -> None:
    """An option that would be ignored is a mistake."""
    for option, (kind, _) in _DETAILS.items():
        if getattr(arguments, option) is not None and arguments.question != kind:
            names = f"--question {kind}"
            text = say("this option is only for {names}. Leave it out.", names=names)
            raise InputError(text, f"--{option}")
    if arguments.price and not arguments.tonnes:
        raise InputError(say("--price needs --tonnes, to turn minutes into tonnes."))
    several = any(len(set(names or ())) > 1 for names in (arguments.policy, arguments.strategy))
    if arguments.question and (several or arguments.sweep or arguments.values):
        raise InputError(say("--question takes one policy and strategy, and no --sweep."))


def design_of(arguments: Namespace, scenario: Scenario) -> Design:
    given = {field: getattr(arguments, option) for option, (_, field) in _DETAILS.items()}
    usual = QUESTIONS[arguments.question].usual(scenario)
    question = replace(usual, **{name: it for name, it in given.items() if it is not None})
    policy = (arguments.policy or [BASELINE_POLICY])[0]
    scheduler = Scheduler(policy, (arguments.strategy or [DEFAULT_STRATEGY])[0])
    runs = arguments.runs or usual_runs(scenario, question, policy)
    return asking(question, scheduler, runs, arguments.seed, arguments.intensity)
