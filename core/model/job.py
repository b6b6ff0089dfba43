"""One move of a ladle, as the production plan and the shop floor give it."""

import re
from collections.abc import Iterable
from functools import lru_cache

from msgspec import Struct, field

KNOWN_LEAD_S = 900.0
CALL_LEAD_S = 300.0

IdKey = tuple[str, str]


class Job(Struct, frozen=True, omit_defaults=True):
    """docs/scenarios.md defines the fields; None stands for a field's default."""

    id: str
    origin: str = field(name="from")
    destination: str = field(name="to")
    planned_s: float
    release_s: float | None = None
    forecast_s: float | None = None
    call_s: float | None = None
    known_s: float | None = None
    dwell_s: float = 0.0
    after: str | None = None
    heat: str | None = None
    load_t: float = 0.0
    empty: bool = False
    cranes: tuple[str, ...] | None = None


@lru_cache(maxsize=1 << 16)
def id_key(name: str) -> IdKey:
    """Sorts ids as people do, 2 before 10. Ties break on this, never on the order of rows."""
    return re.sub(r"[0-9]+", lambda digits: digits[0].zfill(12), name), name


def in_planned_order(jobs: Iterable[Job]) -> list[Job]:
    return sorted(jobs, key=lambda job: (job.planned_s, id_key(job.id)))
