"""A check of a finished run that uses nothing but the scenario and the result.

It shares no code with the planner or the simulation, so that it can catch their mistakes.
"""

from core.auditing.facts import Facts
from core.auditing.rules import RULES
from core.model.result import Result
from core.model.scenario import Scenario
from core.text import Text, say


def audit(scenario: Scenario, result: Result) -> list[Text]:
    """Every rule of the model that the result breaks."""
    facts = Facts(scenario, result)
    if sorted(row.id for row in result.jobs) != sorted(facts.jobs):
        return [say("The result does not hold every job exactly once.")]
    if [row.id for row in result.cranes] != [crane.id for crane in scenario.cranes]:
        return [say("The result does not hold every crane.")]
    return [fault for rule in RULES for fault in rule(facts)]
