"""Recordings: a scenario, its branches, and the decisions and motion of each, in one file.

The file is JSON in gzip, whose checksum shows any damage. docs/recordings.md gives the layout.
"""

import gzip
import io
import zlib
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any, Final

import msgspec
from msgspec import Struct
from msgspec.structs import replace

from core.errors import InputError, named, newer_format
from core.files.disk import read_bytes, write_bytes
from core.live.branch import Branch
from core.live.old_recordings import trace_of_format_1
from core.live.session import Bookmark, Session, Work
from core.model.controls import Swap
from core.model.document import from_document, to_document, with_script
from core.model.events import Event
from core.model.scenario import Scenario
from core.simulation.run import Run
from core.simulation.states import Record
from core.simulation.trace import Trace
from core.text import Text, say

FORMAT: Final = 3
ENDING: Final = "cranerec"
MAX_PACKED_BYTES: Final = 100 << 20
MAX_UNPACKED_BYTES: Final = 256 << 20
GZIP_MARK: Final = b"\x1f\x8b"
_KIND: Final = "cranegui recording"


class _Heading(Struct):
    kind: str
    format: int


class _Branch(Struct):
    id: int
    name: Text
    parent: int | None
    fork_s: float
    seen_s: float
    policy: str
    strategy: str
    events: tuple[Event, ...]
    trace: msgspec.Raw  # if it is null, the branch is simulated again when it is opened


class _File(_Heading):
    scenario: dict[str, Any]
    time_s: float
    current: int
    bookmarks: tuple[Bookmark, ...]
    branches: list[_Branch]


def save_recording(session: Session, path: Path) -> None:
    """Write every branch, simulated to its end."""
    for branch in session.work.branches:
        branch.finish()
    write_bytes(path, pack(session))


def pack(session: Session, traces: bool = True) -> bytes:
    work = session.work
    branches = [
        _Branch(
            b.id,
            b.name,
            b.parent,
            b.fork_s,
            b.seen_s,
            b.run.policy,
            b.run.strategy,
            b.run.scenario.events,
            msgspec.Raw(msgspec.json.encode(b.run.trace if traces else None)),
        )
        for b in work.branches
    ]
    scenario = to_document(session.scenario)
    # Format 3 only adds a trainee's swap, so a recording without one stays open to older copies.
    number = FORMAT if any(isinstance(e, Swap) for b in branches for e in b.events) else 2
    data = msgspec.json.encode(
        _File(_KIND, number, scenario, session.time_s, work.current, work.bookmarks, branches)
    )
    if len(data) > MAX_UNPACKED_BYTES:
        text = say(
            "The recording would be over the limit of {most} MB. Delete some branches first.",
            most=MAX_UNPACKED_BYTES >> 20,
        )
        raise InputError(text)
    return gzip.compress(data, compresslevel=4, mtime=0)


def load_recording(path: Path) -> Session:
    data = read_bytes(path, MAX_PACKED_BYTES)
    with named(path):
        return unpack(data)


def unpack(data: bytes) -> Session:
    not_ours = say("this is not a cranegui recording. Make one with Save, or with run --record.")
    if not data.startswith(GZIP_MARK):
        raise InputError(not_ours)
    text = _inflate(data)
    try:
        heading = msgspec.json.decode(text, type=_Heading)
    except (ValueError, RecursionError, msgspec.MsgspecError):
        raise InputError(not_ours) from None
    if heading.kind != _KIND or heading.format < 1:
        raise InputError(not_ours)
    if heading.format > FORMAT:
        raise InputError(newer_format(heading.format, FORMAT))
    try:
        return _session(msgspec.json.decode(text, type=_File))
    except (ValueError, LookupError, AssertionError, RecursionError, msgspec.MsgspecError) as error:
        raise _damaged(error) from None


def _damaged(cause: Exception) -> InputError:
    text = say("the recording is damaged ({cause}). Use another copy.", cause=str(cause)[:200])
    return InputError(text)


def _inflate(data: bytes) -> bytes:
    """Measured before it is kept, so that a small file cannot fill the memory."""
    try:
        with gzip.open(io.BytesIO(data)) as stream:
            while stream.read(1 << 20):
                if stream.tell() > MAX_UNPACKED_BYTES:
                    text = say(
                        "it unpacks to more than the limit of {most} MB.",
                        most=MAX_UNPACKED_BYTES >> 20,
                    )
                    raise InputError(text)
        return gzip.decompress(data)
    except (OSError, EOFError, zlib.error) as error:
        raise _damaged(error) from None


def _session(file: _File) -> Session:
    scenario, branches = from_document(file.scenario), []
    for b in file.branches:
        own = with_script(scenario, b.events)
        if file.format == 1:
            trace = trace_of_format_1(b.trace, own)
        else:
            trace = msgspec.json.decode(b.trace, type=Trace | None)
        if trace is not None and (fault := next(_faults(own, trace), None)):
            raise ValueError(fault)
        run = Run(own, b.policy, b.strategy, explain=True, trace=trace)
        branches.append(Branch(b.id, b.name, run, b.parent, b.fork_s, b.seen_s))
    ids = {branch.id for branch in branches}
    if len(ids) < len(branches) or not ids >= {file.current, *(b.branch for b in file.bookmarks)}:
        raise ValueError("branches")
    work = Work(tuple(branches), file.current, file.bookmarks)
    return Session(scenario, work, max(0.0, file.time_s))


def _faults(scenario: Scenario, trace: Trace) -> Iterator[str]:
    """The parts of a trace that speak of things which its scenario lacks, or are out of order."""
    stations, cranes = {s.id for s in scenario.stations}, {None, *range(len(scenario.cranes))}
    jobs = {None, *(job for job, states in trace.jobs.items() if states)}
    turns = {None, *scenario.turns.values()}
    lasting: list[Sequence[Record]] = [
        *trace.cranes,
        *trace.stations.values(),
        *(trace.jobs.get(job.id, []) for job in scenario.jobs),
        trace.plans,
        trace.tallies,
    ]
    for records in lasting:
        if not records or any(a.at_s > b.at_s for a, b in pairwise(records)):
            yield "times"
    if len(trace.cranes) != len(scenario.cranes) or not all(
        s.job in jobs and s.yields_to in cranes for states in trace.cranes for s in states
    ):
        yield "cranes"
    if trace.stations.keys() != stations or not all(
        jobs.issuperset(s.next_heats)
        and all(it.job in jobs and 0 <= it.place < scenario.station[name].places for it in s.stays)
        for name, states in trace.stations.items()
        for s in states
    ):
        yield "stations"
    if not trace.jobs.keys() <= scenario.all_jobs().keys() or not all(
        {s.origin, s.destination} <= stations
        and s.onward in jobs
        and s.crane in cranes
        and s.turn in turns
        for states in trace.jobs.values()
        for s in states
    ):
        yield "jobs"
    plans = [p.steps for p in trace.plans] + [
        c.steps for d in trace.decisions for c in d.candidates
    ]
    if not all(jobs.issuperset((*plan.waiting, *plan.held)) for plan in trace.plans) or not all(
        park.crane in cranes for plan in trace.plans for park in plan.parks
    ):
        yield "plans"
    if not all(decision.candidates for decision in trace.decisions) or not all(
        step.job in jobs and step.crane in cranes for steps in plans for step in steps
    ):
        yield "plans"


def rewound(session: Session) -> Session:
    """A recording ready to be replayed. All of it is past, so acting in it starts a branch."""
    branches = tuple(
        replace(b, seen_s=max(b.seen_s, b.history.end_s)) for b in session.work.branches
    )
    return Session(session.scenario, replace(session.work, branches=branches))
