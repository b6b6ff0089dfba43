"""Scheduling policies: one module each, behind one signature."""

from collections.abc import Callable
from typing import Final

from core.planning import exhaustive, heuristic, lookahead, rule
from core.planning.plan import Choice
from core.planning.situation import Situation

#: Each takes a situation and how many candidates to keep.
PLANNERS: Final[dict[str, Callable[[Situation, int], Choice]]] = {
    "heuristic": heuristic.plan,
    "exhaustive": exhaustive.plan,
    "rule": rule.plan,
    "lookahead": lookahead.plan,
}
