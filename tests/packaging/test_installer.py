"""The installer's making. What it does on Windows is checked by .ci/windows."""

import runpy
import shutil

import pytest

from tests.bays import ROOT

RECIPE = runpy.run_path(str(ROOT / "packaging" / "installer.py"))
ENCODER = "_internal/imageio_ffmpeg/binaries/ffmpeg-win.exe"


@pytest.fixture
def bundle(tmp_path, qapp):
    folder = tmp_path / "张三 built" / "cranegui-1.2.3rc1-windows"
    for name in ("cranegui.exe", ENCODER, "_internal/cranegui-1.2.3rc1.dist-info/METADATA"):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(name)
    draw_icon = runpy.run_path(str(ROOT / "packaging" / "bundle.py"))["draw_icon"]
    draw_icon(folder / "_internal" / "cranegui.ico", 256)
    return folder


def test_the_encoder_is_apart_and_only_our_own_files_are_removed(bundle):
    program, encoder, removal, _ = RECIPE["file_lists"](bundle).split("!macroend")
    assert (program.count("\nFile "), "ffmpeg-win" in program) == (3, False)
    assert (encoder.count("\nFile "), "ffmpeg-win" in encoder) == (1, True)
    assert removal.count("\nDelete ") == 4 and "*" not in removal and "/r" not in removal
    assert removal.index("ffmpeg-win.exe") < removal.index('RMDir "$INSTDIR\\_internal"')


@pytest.mark.skipif(not shutil.which("makensis"), reason="needs NSIS")
@pytest.mark.parametrize("video", [True, False])
def test_it_compiles_with_its_version_and_asks_for_no_administrator(bundle, video):
    if not video:
        (bundle / ENCODER).unlink()
    setup = RECIPE["build"](bundle)
    assert sorted(bundle.parent.iterdir()) == [
        bundle.with_name("cranegui-1.2.3rc1-setup.exe"),
        bundle,
    ]
    assert "1.2.3rc1".encode("utf-16-le") in setup.read_bytes()
    assert b'level="asInvoker"' in setup.read_bytes()


def test_another_folder_is_refused(tmp_path):
    with pytest.raises(SystemExit, match="is no Windows bundle"):
        RECIPE["build"](tmp_path)
