"""Every legal sequence and assignment."""

from typing import Final

from core.planning.plan import Choice
from core.planning.planner import Planner
from core.planning.policies import heuristic
from core.planning.search import Candidates, search
from core.planning.situation import Situation

_EFFORT: Final = 80_000
#: Runners-up only explain a choice, and must not double its time.
_EXPLAINING: Final = 15_000


def plan(situation: Situation, keep: int = 1, effort: int | None = None) -> Choice:
    choice = search(Candidates(situation), effort or (_EFFORT if keep == 1 else _EXPLAINING), keep)
    if choice.bounded:
        # Cut short, it might miss a plan that the narrower search finds.
        narrow = heuristic.plan(situation, keep)
        if narrow.candidates[0].total < choice.candidates[0].total:
            return Choice(narrow.candidates, choice.tried + narrow.tried, bounded=True)
    return choice


PLANNER: Final = Planner(plan, effort=25)
