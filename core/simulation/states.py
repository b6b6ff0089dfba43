"""The frozen records that a run is made of.

Recordings store these as arrays, so a new field goes last and has a default.
"""

from enum import IntEnum
from typing import Final

from msgspec import Struct

from core.planning.plan import Candidate, Step
from core.rail.holds import Park
from core.rail.motion import towards
from core.text import Text

#: Things this close in time happen at one instant.
INSTANT_S: Final = 1e-6
#: The time of the records that describe the bay before anything has happened.
BEFORE_START_S: Final = -1.0


class Phase(IntEnum):
    """The paper's five states of a crane."""

    IDLE = 0
    FETCHING = 1
    LIFTING = 2
    CARRYING = 3
    LOWERING = 4


HOISTING: Final = (Phase.LIFTING, Phase.LOWERING)
HOOKED: Final = (Phase.LIFTING, Phase.CARRYING)


class Stage(IntEnum):
    """How far a job has come."""

    EXPECTED = 0
    QUEUED = 1  # its ladle waits on a transfer car for the origin
    AT_ORIGIN = 2
    LIFTING = 3
    CARRYING = 4
    LOWERING = 5
    DELIVERED = 6
    CANCELLED = 7


class Record(Struct, frozen=True, array_like=True, gc=False):
    """What holds from `at_s` until the next record of the same thing."""

    at_s: float


class CraneState(Record, frozen=True):
    x_m: float
    target_m: float
    initial_s: float  # the workload it began the shift with
    phase: Phase = Phase.IDLE
    job: str | None = None
    yields_to: int | None = None  # the crane it is making room or waiting for
    awaits_ladle: bool = False
    hoist_until_s: float = 0.0  # the end of the lift or lowering under way
    down_until_s: float = 0.0
    jobs: int = 0
    empty_m: float = 0.0
    loaded_m: float = 0.0
    busy_s: float = 0.0
    awaited_s: float = 0.0  # the part of busy_s spent standing for ladles that were not ready
    order: str = ""  # the last action of the trainee who drives it
    advised_m: float = 0.0  # where the scheduler would have that trainee head
    overdue_s: float | None = None  # since when the plan has been waiting for that trainee
    extra_s: float = 0.0  # what stations' own hoist times have added to the bay's

    def position(self, time_s: float, speed_mps: float) -> float:
        return towards(self.x_m, self.target_m, (time_s - self.at_s) * speed_mps)

    def later(self, time_s: float, speed_mps: float) -> "CraneState":
        """This state with its position and totals carried forward."""
        x_m = self.position(time_s, speed_mps)
        moved_m, passed_s = abs(x_m - self.x_m), time_s - self.at_s
        loaded = self.phase is Phase.CARRYING
        return CraneState(
            time_s,
            x_m,
            self.target_m,
            self.initial_s,
            self.phase,
            self.job,
            self.yields_to,
            self.awaits_ladle,
            self.hoist_until_s,
            self.down_until_s,
            self.jobs,
            self.empty_m + (0.0 if loaded else moved_m),
            self.loaded_m + (moved_m if loaded else 0.0),
            self.busy_s + (passed_s if self.phase else 0.0),
            self.awaited_s + (passed_s - moved_m / speed_mps if self.awaits_ladle else 0.0),
            self.order,
            self.advised_m,
            self.overdue_s,
            self.extra_s,
        )


class JobState(Record, frozen=True):
    """A job's true state. Its four times are None until the job before it is being lowered."""

    origin: str
    destination: str
    planned_s: float
    onward: str | None = None
    stage: Stage = Stage.EXPECTED
    known_s: float | None = None
    call_s: float | None = None
    forecast_s: float | None = None
    ready_s: float | None = None
    overrun_s: float = 0.0  # delays so far, which add to the treatment before it
    promised_s: float | None = None  # the start of its lift as planned at its call
    crane: int | None = None
    arrive_s: float | None = None
    lift_s: float | None = None
    lifted_s: float | None = None
    lower_s: float | None = None
    lowered_s: float | None = None
    delay_s: float = 0.0
    opens_s: float | None = None  # when its treatment or pour begins, once it is being lowered
    turn: int | None = None  # its place in the pouring order, while it is in a cast
    needed_s: float | None = None  # when the caster wanted it, once it is being lowered
    continues: bool = False  # it follows another heat of its cast


class Stay(Struct, frozen=True, array_like=True, gc=False):
    """A ladle in one of a station's places. One that came by transfer car has no treatment."""

    job: str  # the job whose ladle arrived or was lowered here
    place: int = 0
    opens_s: float | None = None
    treated_s: float | None = None


class StationState(Record, frozen=True):
    stays: tuple[Stay, ...] = ()  # in the order they came
    down_until_s: float = 0.0
    treated_s: float | None = None  # when the treatment of the last ladle lowered here ends
    cast: str | None = None  # that ladle's cast
    next_heats: tuple[str, ...] = ()  # the first jobs of its casts that are not yet being lowered

    def stay_of(self, brought_by: str | None) -> Stay | None:
        for stay in self.stays:
            if stay.job == brought_by:
                return stay
        return None

    def treated_after(self, brought_by: str | None) -> float:
        """When the treatment of that job's ladle ends; 0 if it has none here."""
        stay = self.stay_of(brought_by)
        return (stay.treated_s or 0.0) if stay else 0.0

    def in_treatment(self, time_s: float) -> Stay | None:
        """The ladle that is being treated, or else is about to be."""
        return next((stay for stay in self.stays if (stay.treated_s or 0.0) > time_s), None)


class Plan(Record, frozen=True):
    steps: tuple[Step, ...] = ()
    partial: bool = False
    serial: bool = False
    parks: tuple[Park, ...] = ()
    waiting: tuple[str, ...] = ()  # the jobs in view that a trainee has yet to dispatch
    held: dict[str, float] = {}  # heats that are not to be lowered before a time

    @property
    def in_view(self) -> tuple[str, ...]:
        return (*(step.job for step in self.steps), *self.waiting)


class Decision(Record, frozen=True):
    """One rescheduling: its winner comes first among the candidates."""

    cause: Text
    job: str | None
    policy: str
    candidates: tuple[Candidate, ...]
    tried: int
    bounded: bool


class Tally(Record, frozen=True):
    """Sums over the jobs delivered so far."""

    delivered: int = 0
    delivered_s: float = 0.0
    delay_s: float = 0.0
    delay_penalty: float = 0.0
    unavoidable: float = 0.0
    deviation_s: float = 0.0
    poured: int = 0
    not_cast: int = 0
    breaks: int = 0
    slowdowns: int = 0
    lost_s: float = 0.0
    least_margin_s: float | None = None


class Entry(Record, frozen=True):
    """A line of the log. `kind` is job, cast, plan, event or skipped; or, of a trainee's
    actions, control, refused or interlock.
    """

    kind: str
    job: str | None
    text: Text
