import json
import runpy
import sys
from importlib import metadata
from pathlib import Path

import imageio_ffmpeg
import pytest
import qtawesome

from cranegui.cli import main
from cranegui.kit.licences import listed
from tests.bays import ROOT

NOTICES = runpy.run_path(str(ROOT / "packaging" / "notices.py"))
collect, MissingLicence = NOTICES["collect"], NOTICES["MissingLicence"]
FONTS = Path(qtawesome.__file__).with_name("fonts")


def font(name):
    path = next(FONTS.glob(f"{name}*.ttf"))
    return {f"qtawesome/fonts/{path.name}": path}


def test_each_file_brings_its_own_licence_and_no_other():
    import PySide6

    files = {"json": Path(json.__file__), "core": ROOT / "core" / "text.py"}
    assert [part.name for part in collect(files)] == ["Python"]
    files |= font("materialdesignicons6") | {"PySide6": Path(PySide6.__file__)}
    texts = {part.name: part.text for part in collect(files)}
    assert set(texts) == {
        "Python",
        "Material Design Icons",
        "QtAwesome",
        "Qt",
        "PySide6-Essentials",
    }
    assert "Apache License" in texts["Material Design Icons"]
    assert "LESSER GENERAL" in texts["Qt"] and "FreeType" in texts["Qt"]


def test_the_encoder_names_its_build():
    path = Path(imageio_ffmpeg.get_ffmpeg_exe())
    encoder = collect({f"imageio_ffmpeg/binaries/{path.name}": path})[0]
    assert encoder.text.startswith("ffmpeg version") and "GNU GENERAL PUBLIC" in encoder.text


def test_a_font_or_a_library_of_unknown_licence_stops_the_build(tmp_path):
    (stray := tmp_path / "stray.dll").touch()
    with pytest.raises(MissingLicence, match=r"(?s)phosphor.*stray\.dll"):
        collect(font("phosphor") | {"stray.dll": stray})


def test_so_does_a_package_without_a_text(tmp_path, monkeypatch):
    (record := tmp_path / "bare-1.0.dist-info").mkdir()
    (record / "METADATA").write_text("Name: bare\nVersion: 1.0\nLicense: MIT\nHome-page: here\n")
    (record / "RECORD").write_text("bare.py,,\nbare-1.0.dist-info/LICENSE,,\n")
    (module := tmp_path / "bare.py").touch()
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(MissingLicence, match=r"bare 1\.0"):
        collect({"bare": module})
    (record / "LICENSE").write_text("Do as you like.")
    assert collect({"bare": module})[0].text == "Do as you like."


def test_every_kept_text_is_used():
    used = {name for entry in listed() for name in entry.texts}
    assert used == {path.name for path in (ROOT / "resources" / "licences").iterdir()}


def test_the_command_shows_what_the_program_needs_and_no_tool(capsys):
    assert main(["licences", "--lang", "en"]) == 0
    said = capsys.readouterr().out
    for name in ("numpy", "QtPy", "xlrd"):
        assert f"{name} {metadata.version(name)}\n  Licence: " in said
    assert "GNU LESSER GENERAL PUBLIC LICENSE" in said and "FFmpeg\n  Licence: GPL" in said
    assert "NCSA" in said  # an older numpy keeps that notice outside its record
    assert "\npytest " not in said and f"Python {sys.version.split()[0]}" in said
    assert main(["licences", "--brief", "--lang", "zh"]) == 0
    brief = capsys.readouterr().out
    assert "源代码：https://" in brief and "LESSER GENERAL" not in brief
