"""start.py with the real venv and pip, on a stand-in project that needs no downloads."""

import os
import re
import shutil
import socket
import subprocess
import sys
import tomllib

import pytest

from tests.bays import ROOT

PYPROJECT = '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]\n'
BACKEND = """
import os
from zipfile import ZipFile

def build_editable(folder, config_settings=None, metadata_directory=None):
    name, info = "cranegui-1-py3-none-any.whl", "cranegui-1.dist-info/"
    with ZipFile(f"{folder}/{name}", "w") as wheel:
        wheel.writestr("pytest.py", "import sys; print('pytest', sys.argv[1:]); exit(7)")
        wheel.writestr("_cranegui.pth", os.getcwd())
        about = "Metadata-Version: 2.1\\nName: cranegui\\nVersion: 1\\n"
        wheel.writestr(info + "METADATA", about + open("extras.txt").read())
        wheel.writestr(info + "WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\n")
        wheel.writestr(info + "RECORD", "")
    return name
"""


@pytest.fixture
def project(tmp_path):
    folder = tmp_path / "张三 crane gui"
    (folder / "packaging").mkdir(parents=True)
    shutil.copy(ROOT / "packaging" / "start.py", folder / "packaging")
    (folder / "packaging" / "constraints.txt").touch()
    (folder / "pyproject.toml").write_text(PYPROJECT)
    (folder / "backend.py").write_text(BACKEND)
    (folder / "extras.txt").touch()
    (folder / "cranegui.py").write_text("import sys; print('cranegui', sys.argv[1:]); exit(7)")
    (folder / "packaging" / "bundle.py").write_text("import sys; print(sys.argv[1:]); exit(7)")
    return folder


def start(project, *words, **variables):
    plain = {name: value for name, value in os.environ.items() if not name.startswith("PIP_")}
    return subprocess.run(
        [sys.executable, project / "packaging" / "start.py", *words],
        cwd=project.parent,
        env=plain | {"PIP_CONFIG_FILE": os.devnull, "PIP_NO_INDEX": "1"} | variables,
        capture_output=True,
        text=True,
    )


@pytest.mark.timeout(900)  # pip is slow under Wine
def test_it_sets_up_only_what_is_needed_and_hands_over(project):
    def steps(*words, gives="cranegui []"):
        done = start(project, *words)
        assert (done.returncode, done.stdout.strip()) == (7, gives), done.stderr
        return re.findall(r"^(Making|Installing what)", done.stderr, re.MULTILINE)

    (project / ".venv" / "half-made").mkdir(parents=True)
    assert steps() == ["Making", "Installing what"]
    [link] = project.glob(".venv/[Ll]ib/**/_cranegui.pth")
    assert link.read_bytes().isascii()  # so that every code page reads it alike
    assert steps("run", "a b.toml", gives="cranegui ['run', 'a b.toml']") == []
    assert steps("test", "-q", gives="pytest ['-q']") == ["Installing what"]
    assert steps("bundle", "a b", gives="['a b']") == ["Installing what"]
    assert steps("test", gives="pytest ['-n', 'auto', '--maxprocesses', '4']") == []
    assert steps() == []
    (project / "packaging" / "constraints.txt").write_text("numpy==2.0\n")
    assert steps() == ["Installing what"]
    (project / ".venv" / "cranegui-unfinished").touch()
    assert steps() == ["Making", "Installing what"]


def test_the_encoder_is_asked_for_but_a_system_without_one_still_starts(project):
    needs = 'Provides-Extra: video\nRequires-Dist: imageio-ffmpeg; extra == "video"\n'
    (project / "extras.txt").write_text(needs)
    done = start(project)
    assert "No matching distribution found for imageio-ffmpeg" in done.stderr
    assert (done.returncode, done.stdout.strip()) == (7, "cranegui []")


def test_no_network_is_explained(project):
    (project / "pyproject.toml").write_text(PYPROJECT.replace("[]", '["hatchling"]'))
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        index = f"http://127.0.0.1:{deaf.getsockname()[1]}"
        done = start(project, PIP_NO_INDEX="0", PIP_INDEX_URL=index, no_proxy="127.0.0.1")
    assert done.returncode == 1
    assert "Check the network connection" in done.stderr
    assert not (project / ".venv" / "cranegui-ready").exists()


def test_an_old_python_is_told_so(project):
    pretend = (
        "import runpy, sys; sys.version_info = (3, 10); "
        "runpy.run_path(sys.argv[1], run_name='__main__')"
    )
    command = [sys.executable, "-c", pretend, project / "packaging" / "start.py"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 1
    assert "needs Python 3.11 or newer" in done.stderr
    assert not (project / ".venv").exists()


@pytest.mark.skipif(sys.platform != "win32", reason="needs Windows' command interpreter")
def test_the_batch_file_works_through_a_python_that_is_a_batch_file(project):
    shutil.copy(ROOT / "packaging" / "start.bat", project / "packaging")
    (project / "packaging" / "start.py").write_text("import sys; print(ascii(sys.argv[1:]))")
    (project / "python.bat").write_text('@"%REAL_PYTHON%" %*\n')
    done = subprocess.run(
        [os.environ["COMSPEC"], "/c", r"packaging\start.bat", "run", "夜班 (1) & 2.toml"],
        cwd=project,
        env=os.environ | {"PATH": str(project), "REAL_PYTHON": sys.executable},
        stdin=subprocess.DEVNULL,
        capture_output=True,
    )
    assert done.stdout.strip() == ascii(["run", "夜班 (1) & 2.toml"]).encode()


def test_every_requirement_is_pinned():
    def name(line):
        return re.match(r"[\w.-]*", line)[0].lower().replace("_", "-")

    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    groups = [project["dependencies"], *project["optional-dependencies"].values()]
    pins = (ROOT / "packaging" / "constraints.txt").read_text("utf-8").splitlines()
    needed = {name(line) for group in groups for line in group}
    assert needed <= {name(line) for line in pins if "==" in line}
