"""The pours at each caster: their missing ends, and the casts that they form."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from statistics import median
from typing import Final

from core.model.casting import Cast
from core.model.usual_sizes import POUR_S
from core.tables.reading import Reading, listed
from core.tables.stays import Stay
from core.text import say

#: A pour that begins later than this after the one before has ended begins another cast.
_PAUSE_S: Final = 600
#: A next heat that opens later than this cannot be what ended a pour.
_LONGEST_POUR_S: Final = 90 * 60
_NOTICEABLE_S: Final = 90

#: For each caster, its pours in order of time, each with the job that brings the heat.
Pours = dict[str, list[tuple[Stay, str]]]


def pours_of(table: Reading, stays: Iterable[tuple[Stay, str]]) -> Pours:
    pours: Pours = defaultdict(list)
    elsewhere = []
    for stay, job in sorted(stays, key=lambda pair: pair[0].start_s):
        if table.stations.kinds[stay.station] == "caster":
            pours[stay.station].append((stay, job))
        elif stay.cast:
            elsewhere.append(stay.heat)
    if elsewhere:
        note = say("Heats that end at no caster are in no cast: {heats}.", heats=listed(elsewhere))
        table.notes.append(note)
    _name_casts(table, [[stay for stay, _ in some] for some in pours.values()])
    return pours


def _name_casts(table: Reading, casters: Sequence[Sequence[Stay]]) -> None:
    """A column such as Sequence may give each heat's place in its cast: 1, 2, 3 or J7-1, J7-2."""
    pairs = [(a.cast, b.cast) for some in casters for a, b in pairwise(some) if a.cast and b.cast]
    if not pairs or any(a == b for a, b in pairs):
        return
    form = re.compile(r"(?:(.+)[-_.])?(\d\d?)(?:/\d\d?)?")
    places = {stay.cast: form.fullmatch(stay.cast) for some in casters for stay in some}
    parts = {name: (match[1] or "", int(match[2])) for name, match in places.items() if match}
    steps = [(parts[a], parts[b]) for a, b in pairs if a in parts and b in parts]
    if len(steps) < len(pairs) or not any(b == (a[0], a[1] + 1) for a, b in steps):
        return
    for some in casters:
        number, last = 0, None
        for stay in (stay for stay in some if stay.cast in parts):
            name, place = parts[stay.cast]
            number += last is None or place <= last
            stay.cast, last = name or f"{stay.station}-{number}", place
    note = say("{column} is read as each heat's place in its cast.", column=table.title("cast"))
    table.notes.append(note)


def end_pours(table: Reading, pours: Pours) -> None:
    """A pour with no end lasts until the next heat opens, or as long as the one before."""
    stays = [[stay for stay, _ in some] for some in pours.values()]
    by_next, by_like = [], []
    for some in stays:
        for stay, after in pairwise(some):
            length_s, named = after.start_s - stay.start_s, stay.cast and after.cast
            follows = stay.cast == after.cast if named else length_s <= _LONGEST_POUR_S
            if stay.open_ended and follows and 0 < length_s <= 2 * _LONGEST_POUR_S:
                stay.end_s, stay.open_ended = after.start_s, False
                by_next.append(stay.heat)
    known_s = [it.end_s - it.start_s for some in stays for it in some if not it.open_ended]
    for some in stays:
        length_s = median(known_s) if known_s else POUR_S
        for stay in some:
            if stay.open_ended:
                stay.end_s, stay.open_ended = stay.start_s + length_s, False
                by_like.append(f"{stay.heat} ({stay.station})")
            length_s = stay.end_s - stay.start_s
    if by_next:
        note = say(
            "With no end of casting given, these heats pour until the next one opens: {heats}.",
            heats=listed(by_next),
        )
        table.notes.append(note)
    if by_like and known_s:
        note = say("These pour as long as the heat before: {heats}.", heats=listed(by_like))
        table.notes.append(note)
    elif by_like:
        note = say(
            "With no end of casting given, these heats pour for the usual {pour_s}: {heats}.",
            pour_s=POUR_S,
            heats=listed(by_like),
        )
        table.notes.append(note)


def read_casts(table: Reading, pours: Pours) -> tuple[Cast, ...]:
    """Also writes each cast's final name on its stays."""
    runs = {caster: _runs(some) for caster, some in pours.items()}
    if not any(stay.cast for some in pours.values() for stay, _ in some):
        if not _infers(table, any(len(run) > 1 for some in runs.values() for run in some)):
            return ()
    elif unnamed := [stay.heat for some in pours.values() for stay, _ in some if not stay.cast]:
        note = say(
            "Heats with no cast join the one that they follow, or else begin one: {heats}.",
            heats=listed(unnamed),
        )
        table.notes.append(note)
    named = [
        (caster, next((stay.cast for stay, _ in run if stay.cast), f"{caster}-{number}"), run)
        for caster, some in runs.items()
        for number, run in enumerate(some, 1)
    ]
    casters = Counter(name for _, name in {(caster, name) for caster, name, _ in named})
    casts, seen, split = [], Counter[str](), []
    for caster, name, run in named:
        name = f"{caster}-{name}" if casters[name] > 1 else name
        seen[name] += 1
        if seen[name] > 1:
            split.append(name)
            name = f"{name} ({seen[name]})"
        for stay, _ in run:
            stay.cast = name
        casts.append(Cast(name, run[0][0].start_s, tuple(job for _, job in run)))
    if split:
        note = say("Casts that another interrupts are split: {casts}.", casts=listed(split))
        table.notes.append(note)
    pairs = (pair for _, _, run in named for pair in pairwise(stay for stay, _ in run))
    if uneven := [b.heat for a, b in pairs if abs(b.start_s - a.end_s) > _NOTICEABLE_S]:
        note = say(
            "A cast pours one heat straight after another, so these open at another time than "
            "the table says: {heats}.",
            heats=listed(uneven),
        )
        table.notes.append(note)
    return tuple(sorted(casts, key=lambda cast: cast.start_s))


def _runs(pours: Sequence[tuple[Stay, str]]) -> list[list[tuple[Stay, str]]]:
    runs, name = list[list[tuple[Stay, str]]](), ""
    for stay, job in pours:
        close = bool(runs) and stay.start_s - runs[-1][-1][0].end_s <= _PAUSE_S
        if runs and (stay.cast == name if stay.cast else close):
            runs[-1].append((stay, job))
        else:
            runs.append([(stay, job)])
            name = stay.cast
    return runs


def _infers(table: Reading, could: bool) -> bool:
    """A bay that has been used without casts gets none unasked, since they change the score."""
    if not could:
        return False
    options = {"infer": say("Make casts of them"), "none": say("No casts")}
    if table.bay is not None and not table.bay.casts:
        options = dict(reversed(options.items()))
    text = say("no column names casts, but some heats are poured one straight after another.")
    if table.offer("casts", text, options) == "infer":
        table.notes.append(say("Heats that are poured one straight after another form a cast."))
        return True
    table.notes.append(say("No column names casts, so there are none."))
    return False
