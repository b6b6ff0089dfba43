"""Where each crane's hook hangs: straight above a place, or else high above everything."""

from typing import Final, NamedTuple

from core.live.history import History
from core.live.moment import CraneNow, Moment
from core.simulation.states import Phase
from core.simulation.trace import at
from cranegui.kit.drawing import spread
from cranegui.views.bay.footprints import SHAFT
from cranegui.views.bay.layout import BayLayout

# A lift in shares of its time: across to the place, down, up with the ladle, and back across.
# A lowering is the same backwards.
_OVER, _HOOKED, _RAISED = 0.07, 0.27, 0.9
_FAR: Final = 1e9


class Hook(NamedTuple):
    x: float
    rim_y: float  # of a ladle that would hang on it
    load: tuple[float, float] | None  # the middle of its ladle's rim, on the hook or below it
    place: tuple[str, int] | None = None  # that it is hoisting at
    lowered: bool = False


def hooks_of(layout: BayLayout, history: History, moment: Moment) -> list[Hook]:
    """Those that are up make way for their neighbours, where the picture is tighter than life."""
    hooks = [_hook(layout, history, crane, moment.time_s) for crane in moment.cranes]
    width, first, low = (SHAFT + 1) * layout.size, 0, -_FAR
    for end in [*(index for index, hook in enumerate(hooks) if hook.lowered), len(hooks)]:
        high = hooks[end].x - width / 2 if end < len(hooks) else _FAR
        wishes = [hook.x for hook in hooks[first:end]]
        for index, x in enumerate(spread(wishes, [width] * len(wishes), low, high), first):
            hook = hooks[index]
            carried = hook.load == (hook.x, hook.rim_y)
            hooks[index] = hook._replace(x=x, load=(x, hook.rim_y) if carried else hook.load)
        first, low = end + 1, high + width
    return hooks


def _hook(layout: BayLayout, history: History, crane: CraneNow, time_s: float) -> Hook:
    state, x, top_y = crane.state, layout.x(crane.state.x_m), layout.carry_y
    up = Hook(x, top_y, (x, top_y) if state.job and state.phase >= Phase.LIFTING else None)
    if crane.place is None or state.job is None:
        return up
    job = at(history.trace.jobs[state.job], time_s)
    name = job.origin if state.phase is Phase.LIFTING else job.destination
    if name not in layout.seat_x:
        return up
    seat_x, seat_y, share = layout.place_x(name, crane.place), layout.seat_y(name), crane.hoisted
    across = min(1.0, share / _OVER, (1 - share) / (1 - _RAISED))
    depth = max(
        0.0, min((share - _OVER) / (_HOOKED - _OVER), (_RAISED - share) / (_RAISED - _HOOKED))
    )
    rim = x + (seat_x - x) * across, top_y + (seat_y - top_y) * depth
    return Hook(*rim, rim if share > _HOOKED else (seat_x, seat_y), (name, crane.place), depth > 0)
