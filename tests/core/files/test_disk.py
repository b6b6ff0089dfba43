import os
import sys
from pathlib import Path

import pytest

from core import InputError
from core.files.disk import read_bytes, replacing, write_bytes
from tests.held import held


def test_a_write_replaces_the_file_and_leaves_nothing_else(tmp_path):
    path = tmp_path / "夜班.toml"
    write_bytes(path, b"old")
    write_bytes(path, b"new")
    assert (read_bytes(path), list(tmp_path.iterdir())) == (b"new", [path])


def test_a_failed_write_keeps_the_old_file(tmp_path):
    path = tmp_path / "shift.toml"
    path.write_bytes(b"old")
    with pytest.raises(InputError, match="Nothing was changed"), replacing(path) as scratch:
        scratch.write_bytes(b"half")
        raise OSError(28, "No space left")
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (b"old", [path])


@pytest.mark.parametrize(("name", "rule"), [("absent", "no such file"), (".", "cannot be read")])
def test_an_unreadable_path(tmp_path, name, rule):
    with pytest.raises(InputError, match=rule):
        read_bytes(tmp_path / name)


@pytest.mark.parametrize("name", ["absent/file", "."])
def test_an_unwritable_path(tmp_path, name):
    with pytest.raises(InputError, match="cannot be written"):
        write_bytes(tmp_path / name, b"")


def test_the_size_limit_is_exact(tmp_path):
    path = tmp_path / "big"
    path.write_bytes(bytes(20 << 20))
    assert len(read_bytes(path)) == 20 << 20
    with path.open("ab") as file:
        file.write(b"x")
    with pytest.raises(InputError, match="limit of 20 MB"):
        read_bytes(path)


@pytest.mark.skipif(sys.platform == "win32", reason="needs /dev/fd")
def test_a_pipe_is_written_to():
    ours, theirs = os.pipe()
    with os.fdopen(ours, "rb") as reader:
        with os.fdopen(theirs, "wb"):
            write_bytes(Path(f"/dev/fd/{theirs}"), b"result")
        assert reader.read() == b"result"


def test_a_write_outwaits_a_scanner(tmp_path, monkeypatch):
    (path := tmp_path / "plan.xlsx").write_bytes(b"old")
    pauses = []
    with held(path) as let_go:
        monkeypatch.setattr("time.sleep", lambda s: (pauses.append(s), pauses[2:] and let_go()))
        write_bytes(path, b"new")
    assert len(pauses) == 3
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (b"new", [path])


def test_a_file_that_stays_open_in_excel_is_named_and_unharmed(tmp_path):
    (path := tmp_path / "plan.xlsx").write_bytes(b"old")
    with held(path), pytest.raises(InputError, match=r"plan\.xlsx.*open in Excel"):
        write_bytes(path, b"new")
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (b"old", [path])


def test_a_drive_that_resolves_no_names_is_written_to(tmp_path, monkeypatch):
    def unresolved(path):
        raise OSError(22, "The volume does not contain a recognized file system")

    with monkeypatch.context() as patched:
        patched.setattr("os.path.realpath", unresolved)
        write_bytes(tmp_path / "plan.xlsx", b"new")
    assert (tmp_path / "plan.xlsx").read_bytes() == b"new"
