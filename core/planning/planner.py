"""What a policy declares about itself."""

from collections.abc import Callable

from msgspec import Struct

from core.planning.plan import Choice
from core.planning.situation import Situation
from core.text import Text


class Planner(Struct, frozen=True):
    #: Takes a situation and how many candidates to keep.
    plan: Callable[[Situation, int], Choice]
    #: Roughly how long it takes over one move, beside a policy that weighs no rivals.
    effort: int = 1
    #: It is shown the production plan beyond the jobs in view.
    needs_outlook: bool = False
    #: It holds heats back where slowing a cast down early keeps it from breaking later.
    paces_casts: bool = False
    #: Its winner is the same however many candidates are kept, so one search also explains it.
    ranks_in_one_search: bool = False
    #: For a policy that weighs no rivals: why a move between two positions got its crane.
    reason: Callable[[float, float], Text] | None = None
