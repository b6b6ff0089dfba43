from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from cranegui.cli import main
from cranegui.kit import settings
from tests.bays import EXAMPLES


def export(path, *options):
    assert main(["export", str(EXAMPLES / "reference.toml"), "--out", str(path), *options]) == 0
    return path.read_bytes()


def words(svg):
    return {text.strip() for text in ElementTree.fromstring(svg).itertext()}


@pytest.mark.parametrize("name", ["a.png", "a.svg"])
def test_the_picture_follows_the_view_and_time_but_not_the_theme(qapp, tmp_path, name):
    hall = export(tmp_path / name, "--chart", "bay")
    settings.remember("theme", "dark")
    assert export(tmp_path / name, "--view", "hall") == hall
    assert export(tmp_path / name, "--view", "side") != hall
    assert export(tmp_path / name, "--at", "0") != hall


@pytest.mark.parametrize("view", ["hall", "side"])
def test_an_svg_is_a_drawing_with_the_stations_names(qapp, tmp_path, view):
    svg = export(tmp_path / "a.svg", "--view", view)
    assert {"BOF1", "LF1"} <= words(svg)
    assert b"<image" not in svg


def test_the_report_follows_the_view(qapp, tmp_path):
    def pictures(view):
        export(tmp_path / "a.pdf", "--view", view)
        pages = PdfReader(tmp_path / "a.pdf").pages
        found = [page["/Resources"].get("/XObject", {}) for page in pages]
        return [it.get_object().get_data() for each in found for it in each.values()]

    assert pictures("hall") != pictures("side")


def test_the_window_exports_the_moment_on_show(user, tmp_path):
    user.go_to(1900)
    user.command("Picture of the bay")
    user.give_file(tmp_path / "a.svg")
    assert f"The bay at {user.link.clock(1900)}" in words((tmp_path / "a.svg").read_bytes())
