"""Encoding frames as .mp4 or .gif, with the ffmpeg that the `video` extra brings."""

import re
import subprocess
import sys
import tempfile
import unicodedata
from collections.abc import Callable, Generator, Iterable, Sequence
from contextlib import suppress
from math import ceil
from pathlib import Path
from typing import Final, NamedTuple

from core.errors import InputError, shown
from core.text import say

#: The usual width and height, and frames a second. A GIF is kept small, to go in a message.
SHAPES: Final = {".mp4": (1280, 720, 25), ".gif": (960, 540, 12)}
SMALLEST, LARGEST = (480, 270), (1920, 1080)
_USUAL_LENGTH_S: Final = 40.0
_LONGEST_S: Final = 1800.0
_PALETTE_FRAMES: Final = 12


class Stretch(NamedTuple):
    from_s: float
    until_s: float
    speed: float


class Look(NamedTuple):
    """What is left out follows the user's settings, and the size the file's ending."""

    view: str = ""
    size: tuple[int, int] | None = None
    theme: str = ""


AS_SET: Final = Look()


def read_size(word: str, source: str = "") -> tuple[int, int]:
    plain = unicodedata.normalize("NFKC", word).strip().lower()
    if found := re.fullmatch(r"(\d{1,4})\s*[x×*]\s*(\d{1,4})", plain):
        width, height = map(int, found.groups())
        if SMALLEST[0] <= width <= LARGEST[0] and SMALLEST[1] <= height <= LARGEST[1]:
            return width, height
    text = say(
        "{word} cannot be the size of a video. Give a width and height from {least} to {most}.",
        word=shown(word),
        least="{}x{}".format(*SMALLEST),
        most="{}x{}".format(*LARGEST),
    )
    raise InputError(text, source)


def frame_size(wanted: tuple[int, int] | None, ending: str) -> tuple[int, int]:
    """An MP4 keeps colour in blocks of two by two, so an odd side loses a pixel."""
    width, height = wanted or SHAPES[ending][:2]
    return (width - width % 2, height - height % 2) if ending == ".mp4" else (width, height)


def stretch_of(end_s: float, from_s: float, until_s: float | None, speed: float | None) -> Stretch:
    """With no `speed`, a round one at which the video lasts about 40 s, and at least 30×."""
    until_s = end_s if until_s is None else min(until_s, end_s)
    if from_s >= until_s:
        text = say("The video must start before {then_at}, where it ends.", then_at=until_s)
        raise InputError(text)
    speed = speed or 30.0 * ceil((until_s - from_s) / _USUAL_LENGTH_S / 30)
    if (until_s - from_s) / speed > _LONGEST_S:
        text = say(
            "The video would last {length_s}, and the limit is {most_s}. Raise the speed.",
            length_s=(until_s - from_s) / speed,
            most_s=_LONGEST_S,
        )
        raise InputError(text)
    return Stretch(from_s, until_s, speed)


def encoder() -> str:
    try:
        import imageio_ffmpeg

        return str(imageio_ffmpeg.get_ffmpeg_exe())
    except (ImportError, RuntimeError):
        text = say(
            "The video extra is not installed. Run this, then try again: {command}",
            command=f'"{sys.executable}" -m pip install imageio-ffmpeg',
        )
        if getattr(sys, "frozen", False):
            text = say(
                'The video encoder is not installed. Run the installer again and tick "Video '
                'export", or ask for a copy of cranegui that has it.'
            )
        raise InputError(text) from None


def encode(
    frame_at: Callable[[float], bytes], stretch: Stretch, size: tuple[int, int], path: Path
) -> Generator[tuple[int, int], None, None]:
    """Yields the frames done and their number. Closing it early ends the encoder."""
    ending = path.suffix.lower()
    rate = SHAPES[ending][2]
    source = f"-f rawvideo -pix_fmt rgb0 -s {size[0]}x{size[1]} -r {rate} -i -".split()
    step_s = stretch.speed / rate
    count = ceil((stretch.until_s - stretch.from_s) / step_s) + 1
    times = [min(stretch.until_s, stretch.from_s + number * step_s) for number in range(count)]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        options = ["-c:v", "libx264", "-preset", "veryfast", "-pix_fmt", "yuv420p"]
        options += ["-movflags", "+faststart"]
        # Players guess an unmarked video's colours from its size, so they are marked.
        options += ["-vf", "scale=out_color_matrix=bt709", "-colorspace", "bt709"]
        if ending == ".gif":
            # A palette from a few frames, or ffmpeg would hold them all in memory to find one.
            palette, samples = Path(folder) / "palette.png", times[:: count // _PALETTE_FRAMES + 1]
            for _ in _feed(map(frame_at, samples), [*source, "-vf", "palettegen"], palette):
                yield 0, count
            options = ["-i", str(palette), "-lavfi", "paletteuse=dither=none:diff_mode=rectangle"]
        for done in _feed(map(frame_at, times), [*source, *options], path):
            yield done, count


def _feed(
    frames: Iterable[bytes], options: Sequence[str], path: Path
) -> Generator[int, None, None]:
    command = [encoder(), "-y", "-v", "error", *options, f"file:{path}"]
    hidden = getattr(subprocess, "CREATE_NO_WINDOW", 0)
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=log, stderr=log, creationflags=hidden
        )
        assert process.stdin is not None
        try:
            with suppress(OSError):  # it has stopped, and its log says why
                for done, frame in enumerate(frames, 1):
                    process.stdin.write(frame)
                    yield done
                process.stdin.close()
            failed = process.wait()
        finally:
            process.kill()
            process.wait()
            with suppress(OSError):
                process.stdin.close()
        log.seek(0)
        if (complaint := log.read(2000).decode(errors="replace").strip()) or failed:
            cause = complaint.splitlines()[0] if complaint else str(failed)
            raise InputError(say("The video could not be written ({cause}).", cause=cause))
