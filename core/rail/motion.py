"""Where cranes go, given the holds ahead of them.

A hold clamps every crane: its own to y, those on its right to y or more, those on its left to y
or less.
"""

from collections.abc import Collection, Iterable, Sequence

from core.rail.holds import NOISE, Hold, Park


def headings(
    y_m: Sequence[float], holds: Sequence[Hold], uncalled: Collection[Hold] = ()
) -> tuple[list[float], list[int | None]]:
    """The point each crane should head for now, and the crane whose hold decides it.

    Applying the clamps from last to first stops a crane at the furthest point from which it need
    not back out: the paper's P_mid. An `uncalled` hold keeps cranes from moving into its way, but
    makes none set off.
    """
    targets = list(y_m)
    causes: list[int | None] = [None] * len(y_m)
    for hold in sorted(holds, reverse=True):
        owner, hold_y_m = hold.crane, hold.y_m
        passive = uncalled and hold in uncalled
        for crane, target in enumerate(targets):
            if target < hold_y_m - NOISE:
                if crane >= owner:
                    limit = min(hold_y_m, y_m[crane]) if passive else hold_y_m
                    if limit > target:
                        targets[crane], causes[crane] = limit, owner
            elif target > hold_y_m + NOISE:
                if crane <= owner:
                    limit = max(hold_y_m, y_m[crane]) if passive else hold_y_m
                    if limit < target:
                        targets[crane], causes[crane] = limit, owner
            elif crane == owner:
                causes[crane] = owner
    return targets, causes


def parking(parks: Iterable[Park], safety_m: float, after_s: float) -> list[Hold]:
    """Holds that draw cranes to their parking places, and that give way to all before them."""
    return [
        Hold(after_s + place, after_s + place, park.crane, park.x_m - park.crane * safety_m)
        for place, park in enumerate(parks, 1)
    ]


def towards(position_m: float, target_m: float, reach_m: float) -> float:
    """Where a crane is after covering at most `reach_m` towards its target."""
    if target_m > position_m + reach_m:
        return position_m + reach_m
    if target_m < position_m - reach_m:
        return position_m - reach_m
    return target_m


def paths(
    now_s: float, y_m: Sequence[float], holds: Sequence[Hold], speed_mps: float
) -> list[list[tuple[float, float]]]:
    """Each crane's (time, y) corners from now until the last hold has ended."""
    corners = [[(now_s, y)] for y in y_m]
    for end_s in sorted({hold.end_s for hold in holds if hold.end_s > now_s}):
        here = [path[-1][1] for path in corners]
        targets, _ = headings(here, [hold for hold in holds if hold.end_s > now_s])
        for path, y, target in zip(corners, here, targets, strict=True):
            arrives_s = now_s + abs(target - y) / speed_mps
            if now_s < arrives_s < end_s:
                path.append((arrives_s, target))
            path.append((end_s, towards(y, target, (end_s - now_s) * speed_mps)))
        now_s = end_s
    return corners
