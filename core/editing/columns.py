"""The columns of the editor's tables."""

from typing import Final, NamedTuple

from core.text import Text, say


class Field(NamedTuple):
    """`kind` is name, number, minutes, time, flag, list, kinds, shapes or stations."""

    key: str
    title: Text
    kind: str
    help: Text | None = None
    end: int | None = None  # which half of a pair it shows


#: What the paper's model needs.
PLAIN: Final = {
    "stations": (
        Field("id", say("Station"), "name"),
        Field("kind", say("Kind"), "kinds"),
        Field("x_m", say("Position (m)"), "number"),
    ),
    "cranes": (
        Field("id", say("Crane"), "name"),
        Field("x_m", say("Position (m)"), "number"),
        Field("workload_s", say("Workload (min)"), "minutes", say("Work done before the shift")),
    ),
    "casts": (
        Field("id", say("Cast"), "name"),
        Field("start_s", say("Starts"), "time", say("When its first heat is to be poured")),
        Field(
            "setup_s",
            say("Setup (min)"),
            "minutes",
            say("The least time from the end of the caster's cast before to the start of this one"),
        ),
        Field(
            "jobs",
            say("Jobs in pouring order"),
            "list",
            say("The moves that bring its heats to the caster. Or drag heats in the Heats tab."),
        ),
    ),
    "jobs": (
        Field("id", say("Job"), "name"),
        Field("from", say("From"), "stations"),
        Field("to", say("To"), "stations"),
        Field("planned_s", say("Planned"), "time", say("Release time in the production plan")),
        Field("dwell_s", say("Treatment (min)"), "minutes", say("Time at the destination")),
        Field("after", say("After job"), "name", say("The job that brought this ladle here")),
        Field(
            "release_s", say("Release"), "time", say("When it is really ready, if not as planned")
        ),
        Field(
            "forecast_s", say("Forecast"), "time", say("The release as forecast, if that is wrong")
        ),
        Field("call_s", say("Call"), "time", say("If not 5 min before the release")),
        Field("known_s", say("Known"), "time", say("If not 15 min before the release")),
    ),
}

_REACH: Final = say("The part of the rail that it may use. Its neighbours narrow that further.")
#: These come last, so that a block of the plain columns pastes alike whether they show or not.
_MELT_SHOP: Final = {
    "stations": (
        Field(
            "places",
            say("Places"),
            "number",
            say("Ladles it holds, such as a turret's two arms. It treats one at a time."),
        ),
        Field("lift_s", say("Lifting (s)"), "number", say("If not as in the rest of the bay")),
        Field("lower_s", say("Lowering (s)"), "number", say("If not as in the rest of the bay")),
        Field(
            "buffer_s",
            say("Tundish lasts (min)"),
            "minutes",
            say("How long a caster can go on, slowed down, without a ladle. Then the cast breaks."),
        ),
        Field("restart_s", say("Restart (min)"), "minutes", say("The least time lost to a break")),
        Field("shape", say("Shape"), "shapes", say("How it is drawn. This never changes a run.")),
    ),
    "cranes": (
        Field("capacity_t", say("Capacity (t)"), "number", say("The heaviest load it may lift")),
        Field("reach_m", say("Reach from (m)"), "number", _REACH, end=0),
        Field("reach_m", say("Reach to (m)"), "number", _REACH, end=1),
    ),
    "casts": (),
    "jobs": (
        Field("heat", say("Heat"), "name", say("The name on the ladle, in all of its moves")),
        Field("load_t", say("Load (t)"), "number", say("The ladle and what is in it")),
        Field("empty", say("Empty"), "flag", say("Yes for an empty ladle on its way back")),
        Field("cranes", say("Cranes"), "list", say("The only cranes that may take it, like 1, 2")),
    ),
}
FIELDS: Final = {section: (*fields, *_MELT_SHOP[section]) for section, fields in PLAIN.items()}
