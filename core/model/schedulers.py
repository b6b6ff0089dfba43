"""The policies and strategies that a scenario may name, and what people are told of them."""

from typing import Final, NamedTuple

from core.text import Text, say


class Wording(NamedTuple):
    name: Text
    summary: Text


#: Each has a module of the same name in core/planning/policies. The first is the default.
_POLICIES: Final = {
    "heuristic": Wording(
        say("Heuristic"), say("The method of Li and Xu (2020): the best of a few promising plans.")
    ),
    "exhaustive": Wording(
        say("Exhaustive"), say("The best of every legal plan for the jobs in view.")
    ),
    "rule": Wording(
        say("Shop rule"),
        say("Shop practice: in release order, each move to the crane on its side."),
    ),
    "lookahead": Wording(
        say("Lookahead"),
        say("Also weighs the production plan, and slows a cast early to save it."),
    ),
    "nearest": Wording(
        say("Nearest crane"),
        say("A sensible dispatcher: full ladles first, each to the crane that is there soonest."),
    ),
}
_STRATEGIES: Final = {
    "rolling": Wording(say("Rolling"), say("Plans ahead with forecasts, and again at every call.")),
    "realtime": Wording(say("Real-time"), say("Plans only for ladles that are already waiting.")),
}

POLICIES: Final = tuple(_POLICIES)
STRATEGIES: Final = tuple(_STRATEGIES)
DEFAULT_POLICY: Final = POLICIES[0]
#: What a plant does today, for races and studies to be measured against.
BASELINE_POLICY: Final = "nearest"
#: What is proposed in its place.
BEST_POLICY: Final = "lookahead"
DEFAULT_STRATEGY: Final = STRATEGIES[0]
SCHEDULER_NAMES: Final = {key: it.name for key, it in (_POLICIES | _STRATEGIES).items()}
SCHEDULER_SUMMARIES: Final = {key: it.summary for key, it in (_POLICIES | _STRATEGIES).items()}


def scheduler_name(policy: str, strategy: str) -> Text:
    names = [SCHEDULER_NAMES.get(key, key) for key in (policy, strategy)]
    return say("{policy}, {strategy}", policy=names[0], strategy=names[1])
