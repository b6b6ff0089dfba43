import sys

import imageio_ffmpeg
import pytest
from PySide6.QtGui import QColor, QImage, QImageReader
from PySide6.QtWidgets import QLabel

from cranegui.cli import main
from cranegui.export import formats
from cranegui.export.saving import Saving
from cranegui.export.video_dialog import VideoDialog
from cranegui.kit import settings
from cranegui.kit.theme import DARK, LIGHT, theme
from cranegui.views import sights
from tests.bays import EXAMPLES

SHIFT = str(EXAMPLES / "reference.toml")


def export(path, *options):
    return main(["export", SHIFT, "--out", str(path), *options])


def test_an_mp4_of_a_stretch(qapp, tmp_path):
    assert export(tmp_path / "班次 a.MP4", "--from", "0:30", "--to", "2100", "--speed", "300") == 0
    about, *frames = imageio_ffmpeg.read_frames(str(tmp_path / "班次 a.MP4"))
    assert (about["size"], about["fps"], len(frames)) == ((1280, 720), 25, 26)
    assert frames[0] != frames[-1]


def test_a_gif(qapp, tmp_path):
    assert export(tmp_path / "a.gif", "--from", "1800", "--to", "2100", "--speed", "600") == 0
    reader = QImageReader(str(tmp_path / "a.gif"))
    assert (reader.size().toTuple(), reader.imageCount()) == ((960, 540), 7)


def first_frame(path):
    about, frame, *_ = imageio_ffmpeg.read_frames(str(path))
    width, height = about["size"]
    return QImage(frame, width, height, 3 * width, QImage.Format.Format_RGB888).copy()


def brief(path, *options):
    assert export(path, "--from", "1800", "--to", "1810", "--speed", "600", *options) == 0
    return first_frame(path)


def is_in(frame, colours):
    corner, surface = frame.pixelColor(2, 2).getRgb(), QColor(colours.surface).getRgb()
    return corner == pytest.approx(surface, abs=5)


@pytest.mark.parametrize(
    ("name", "size", "pixels"),
    [
        ("a.mp4", "1920x1080", (1920, 1080)),
        ("a.mp4", "801 X 451", (800, 450)),
        ("a.gif", "８０１×４５１", (801, 451)),
        ("a.mp4", "480*1080", (480, 1080)),
        ("a.gif", "1920x270", (1920, 270)),
    ],
)
def test_a_video_has_the_size_asked_for(qapp, tmp_path, name, size, pixels):
    assert brief(tmp_path / name, "--size", size).size().toTuple() == pixels


def test_a_video_is_in_the_stored_theme_unless_one_is_given(qapp, tmp_path):
    before = theme()
    assert is_in(brief(tmp_path / "a.mp4"), LIGHT)
    settings.remember("theme", "dark")
    dark = brief(tmp_path / "a.mp4")
    assert is_in(dark, DARK)
    assert dark.pixelColor(dark.width() // 3, dark.height() - 2).lightness() < 80  # the chart
    assert is_in(brief(tmp_path / "a.mp4", "--theme", "light"), LIGHT)
    assert theme() is before


def test_a_video_shows_the_hall_unless_the_side_is_asked_for(qapp, tmp_path):
    assert formats.VIEWS == sights.VIEWS
    hall, side = (brief(tmp_path / "a.gif", "--view", view) for view in formats.VIEWS)
    assert brief(tmp_path / "a.gif") == hall != side


@pytest.mark.parametrize(
    ("options", "message"),
    [
        *(
            (["--size", size], "from 480x270 to 1920x1080")
            for size in ("1921x1080", "1080x1920", "16x9", "0x0", "720", "x", "", "640.5x360")
        ),
        (["--view", "top"], "hall"),
        (["--at", "0:30"], "only for .png, .svg, .pdf"),
        (["--from", "20:00"], "must start before"),
        (["--speed", "1"], "Raise the speed"),
        (["--to", "1:99"], "is not a time"),
        (["--chart", "gantt"], "only for .png, .svg"),
    ],
)
def test_a_bad_video_writes_nothing(tmp_path, capsys, options, message):
    assert export(tmp_path / "a.mp4", *options) == 2
    assert message in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_without_the_extra_it_says_how_to_get_it(tmp_path, capsys, monkeypatch):
    monkeypatch.setitem(sys.modules, "imageio_ffmpeg", None)
    assert export(tmp_path / "a.mp4") == 2
    assert "-m pip install imageio-ffmpeg" in capsys.readouterr().err


def filming(user, path, **fields):
    user.command("Video")
    dialog = user.dialog(VideoDialog)
    user.fill(dialog, **fields)
    user.click(dialog.ok)
    user.give_file(path, wait=False)
    return user.dialog(Saving)


def test_a_video_from_the_window(user, tmp_path):
    filming(user, tmp_path / "a.mp4", start="0:30", end="0:32", speed=300)
    user.wait(lambda: user.page.run_view.caption.text == "Saved as a.mp4.")
    assert imageio_ffmpeg.count_frames_and_secs(str(tmp_path / "a.mp4"))[0] == 11


def test_the_window_films_in_its_own_theme_at_the_size_typed(user, tmp_path):
    user.command("Dark")
    user.command("Video")
    dialog = user.dialog(VideoDialog)
    user.fill(dialog, start="0:30", end="0:31", speed=600, view="side")
    user.type(dialog.frame.lineEdit(), "4000x3000")
    user.click(dialog.ok)
    assert any("1920x1080" in shown.text() for shown in dialog.findChildren(QLabel))
    user.type(dialog.frame.lineEdit(), "700x400")
    user.click(dialog.ok)
    user.give_file(tmp_path / "a.mp4")
    frame = first_frame(tmp_path / "a.mp4")
    assert frame.size().toTuple() == (700, 400)
    assert is_in(frame, DARK)


def test_cancelling_a_video_leaves_no_file(user, tmp_path):
    dialog = filming(user, tmp_path / "a.mp4", speed=5)
    user.wait(lambda: dialog.progress.bar.value() > 2)
    dialog.reject()
    assert list(tmp_path.iterdir()) == []
