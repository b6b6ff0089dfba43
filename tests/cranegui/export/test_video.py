import sys

import imageio_ffmpeg
import pytest
from PySide6.QtGui import QImageReader

from cranegui.cli import main
from cranegui.export.saving import Saving
from cranegui.export.video_dialog import VideoDialog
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


@pytest.mark.parametrize(
    ("options", "message"),
    [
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


def test_cancelling_a_video_leaves_no_file(user, tmp_path):
    dialog = filming(user, tmp_path / "a.mp4", speed=5)
    user.wait(lambda: dialog.progress.bar.value() > 2)
    dialog.reject()
    assert list(tmp_path.iterdir()) == []
