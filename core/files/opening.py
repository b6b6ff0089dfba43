"""Opening a file of any kind that can be played."""

from contextlib import suppress
from pathlib import Path

from core.files import recording
from core.files.scenario import load_scenario
from core.live.session import Session


def is_recording(path: Path) -> bool:
    """By its first bytes, since `run --record` takes any name."""
    with suppress(OSError, ValueError):
        if path.is_file():
            with path.open("rb") as file:
                if file.read(2) == recording.GZIP_MARK:
                    return True
    return path.suffix.lower() == f".{recording.ENDING}"


def open_session(path: Path) -> Session:
    if is_recording(path):
        return recording.rewound(recording.load_recording(path))
    return Session.begin(load_scenario(path))
