"""What policies and strategies are called in sentences."""

from typing import Final

from core.text import Text, say

SCHEDULER_NAMES: Final = {
    "heuristic": say("Heuristic"),
    "exhaustive": say("Exhaustive"),
    "rule": say("Shop rule"),
    "lookahead": say("Lookahead"),
    "rolling": say("Rolling"),
    "realtime": say("Real-time"),
}


def scheduler_name(policy: str, strategy: str) -> Text:
    names = [SCHEDULER_NAMES.get(key, key) for key in (policy, strategy)]
    return say("{policy}, {strategy}", policy=names[0], strategy=names[1])
