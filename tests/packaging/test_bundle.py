"""The parts of the bundle's recipe that need no build. The built one is checked by .ci/run."""

import os
import runpy
import shutil
import subprocess
import sys

import pytest
from PySide6.QtGui import QImage

from tests.bays import ROOT

RECIPE = runpy.run_path(str(ROOT / "packaging" / "bundle.py"))


@pytest.mark.parametrize(("system", "ending", "size_px"), RECIPE["SYSTEMS"].values())
def test_each_systems_icon_is_drawn(qapp, tmp_path, system, ending, size_px):
    path = tmp_path / f"icon{ending}"
    RECIPE["draw_icon"](path, size_px)
    mark = {"linux": b"\x89PNG", "windows": b"\0\0\1\0", "macos": b"icns"}[system]
    assert path.read_bytes().startswith(mark)
    picture = QImage(str(path))
    assert (picture.width(), picture.height()) == (size_px, size_px)
    assert len({picture.pixel(place, place) for place in range(size_px)}) > 2


@pytest.mark.parametrize(("as_zip", "ending"), [(True, ".zip"), (False, ".tar.gz")])
def test_an_archive_unpacks_to_one_folder(tmp_path, as_zip, ending):
    folder = tmp_path / "cranegui-1.2.3"
    (folder / "_internal").mkdir(parents=True)
    (folder / "_internal" / "part").write_text("kept")
    archive = RECIPE["pack"](folder, as_zip)
    assert archive == tmp_path / f"cranegui-1.2.3{ending}"
    shutil.unpack_archive(archive, tmp_path / "elsewhere")
    assert os.listdir(tmp_path / "elsewhere") == [folder.name]  # noqa: PTH208
    assert (tmp_path / "elsewhere" / folder.name / "_internal" / "part").read_text() == "kept"


@pytest.mark.skipif(sys.platform != "linux" or not shutil.which("gio"), reason="needs GLib's gio")
@pytest.mark.parametrize("name", ["plain", "天车 and a space", 'it\'s "$5" & `a\\b`'])
def test_the_menu_entry_starts_the_program_wherever_it_was_unpacked(qapp, tmp_path, name):
    def run(*command):
        variables = os.environ | {"XDG_DATA_HOME": str(tmp_path)}
        return subprocess.check_output(command, env=variables, text=True)

    folder, icon = tmp_path / name, tmp_path / "icon.png"
    (folder / "_internal").mkdir(parents=True)
    (folder / "cranegui").write_text('#!/bin/sh\necho "started with $1"\n')
    (folder / "cranegui").chmod(0o755)
    RECIPE["draw_icon"](icon, 16)
    RECIPE["add_menu_entry"](folder, icon)
    entry = tmp_path / "applications" / "cranegui.desktop"
    run(folder / "add-to-menu.sh")
    assert run("gio", "launch", entry, icon) == f"started with {icon}\n"
    run(folder / "add-to-menu.sh", "--remove")
    assert not entry.exists()
