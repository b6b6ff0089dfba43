"""`cranegui export`: write a run's results, charts, report or video, by the file's ending."""

from argparse import ArgumentParser, Namespace
from functools import partial
from types import ModuleType

from core.clock import Clock
from core.errors import InputError, shown
from core.files.disk import replacing
from core.insight.causes import DEFAULT_COOLING, MELT_SHOP_COOLING, usual_cooling
from core.live.history import History, history_of
from core.model.scenario import MAX_TIME_S
from core.opening import open_session
from core.text import say
from cranegui.cli import console, options
from cranegui.cli.tables import show_progress
from cranegui.export.formats import CHARTS, FORMATS, TABLES, VIEWS, Order, ending_of
from cranegui.export.video import SHAPES, Look, encoder, read_size, stretch_of
from cranegui.kit import qt_check

_ENDINGS = (*FORMATS, *SHAPES)
_DRAWINGS = tuple(ending for ending, form in FORMATS.items() if form.needs_qt)
#: The endings that each option is for.
_OWNERS = {
    **{
        option: tuple(ending for ending, form in FORMATS.items() if form.choice == option)
        for option in ("table", "chart")
    },
    **dict.fromkeys(("from", "to", "speed", "size", "theme"), tuple(SHAPES)),
    "view": (*_DRAWINGS, *SHAPES),
    "at": _DRAWINGS,
}


def configure(parser: ArgumentParser) -> None:
    source = options.explain(say("a recording (.cranerec), or a scenario to simulate"))
    parser.add_argument("recording", metavar="RECORDING", type=options.file_name, help=source)
    purpose = say("the file to write: {names}", names=", ".join(_ENDINGS))
    options.add_output(parser, "FILE", purpose, required=True)
    for option, names, purpose in (
        ("--table", TABLES, say("what a .csv file holds (default: jobs)")),
        ("--chart", CHARTS, say("what a picture shows (default: paths)")),
        ("--view", VIEWS, say("how the bay is seen (default: as in the window)")),
        ("--theme", ("light", "dark"), say("a video's colours (default: as in the window)")),
    ):
        read = options.one_of(option, names)
        parser.add_argument(
            option, metavar="|".join(names), type=read, help=options.explain(purpose)
        )
    purpose = say(
        "°C that a ladle loses in a minute (default: {rate}, or {shop} with casts)",
        rate=DEFAULT_COOLING,
        shop=MELT_SHOP_COOLING,
    )
    parser.add_argument(
        "--cooling",
        metavar="RATE",
        type=options.number("--cooling", 0, 20),
        help=options.explain(purpose),
    )
    for option, purpose in (
        ("--from", say("where a video starts, as a time like 1:30 or in seconds")),
        ("--to", say("where a video ends")),
        ("--at", say("the time of the bay's picture (default: a busy moment)")),
    ):
        parser.add_argument(option, metavar="TIME", help=options.explain(purpose))
    parser.add_argument(
        "--speed",
        metavar="N",
        type=options.number("--speed", 1, 1e6),
        help=options.explain(say("a video's speed (default: so that it lasts about 40 s)")),
    )
    purpose = say("a video's size, up to 1920x1080 (default: 1280x720, or 960x540 for a GIF)")
    read_frame = partial(read_size, source="--size")
    parser.add_argument("--size", metavar="WxH", type=read_frame, help=options.explain(purpose))


def run(arguments: Namespace) -> int:
    ending = ending_of(arguments.out, _ENDINGS)
    for option, owners in _OWNERS.items():
        if getattr(arguments, option) is not None and ending not in owners:
            text = say("this option is only for {names}. Leave it out.", names=", ".join(owners))
            raise InputError(text, f"--{option}")
    chart = _chart(arguments)
    options.refuse_overwriting(arguments.out, arguments.recording)
    history = history_of(open_session(arguments.recording).branch.completed())
    if ending in SHAPES:
        _film(history, arguments)
    else:
        if FORMATS[ending].needs_qt:
            _drawing()
        table, view = arguments.table or TABLES[0], arguments.view or ""
        given = arguments.cooling
        cooling = usual_cooling(history.scenario) if given is None else given
        if (time_s := _time_s(history, arguments, "at")) is not None and time_s > history.end_s:
            end = Clock(history.scenario.start)(history.end_s)
            raise InputError(say("the shift ends at {end}. Give an earlier time.", end=end), "--at")
        order = Order(history, ending, table, chart, cooling, console.translate, view, time_s)
        with replacing(arguments.out) as scratch:
            scratch.write_bytes(FORMATS[ending].make(order))
    console.show(say("Saved as {name}.", name=str(arguments.out)))
    return 0


def _chart(arguments: Namespace) -> str:
    """To give the bay's view or time is to ask for a picture of the bay."""
    for option in ("view", "at"):
        if getattr(arguments, option) is not None:
            if arguments.chart not in (None, "bay"):
                text = say("this option is only for {names}. Leave it out.", names="--chart bay")
                raise InputError(text, f"--{option}")
            return "bay"
    return str(arguments.chart or CHARTS[0])


def _drawing() -> ModuleType:
    """Start Qt, and return the module that draws with it."""
    qt_check.require_offscreen()
    from cranegui.export import rendering

    rendering.start_qt(console.language)
    return rendering


def _film(history: History, arguments: Namespace) -> None:
    encoder()
    from_s, until_s = (_time_s(history, arguments, option) for option in ("from", "to"))
    stretch = stretch_of(history.end_s, from_s or 0.0, until_s, arguments.speed)
    look = Look(arguments.view or "", arguments.size, arguments.theme or "")
    _drawing().filmed(history, stretch, look, arguments.out, show_progress)


def _time_s(history: History, arguments: Namespace, option: str) -> float | None:
    if (word := getattr(arguments, option)) is None:
        return None
    if ":" not in word:
        return options.number(f"--{option}", 0, MAX_TIME_S)(word)
    if (time_s := Clock(history.scenario.start).parse(word)) is None:
        text = say("{value} is not a time. Write it like 1:30 or 20:15:30.", value=shown(word))
        raise InputError(text, f"--{option}")
    return time_s
