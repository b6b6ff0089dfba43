"""Set cranegui up in .venv, if need be, and start it. Needs only Python 3.11 or newer.

python packaging/start.py [ARGUMENTS]         runs cranegui
python packaging/start.py test [ARGUMENTS]    runs the tests
python packaging/start.py bundle [FOLDER]     builds the desktop bundle
"""

# An old Python must get as far as the message about its age: hence the quoted annotations.

import contextlib
import hashlib
import os
import re
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parents[1]
CONSTRAINTS = Path("packaging", "constraints.txt")
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
#: Holds a fingerprint of what was installed, then the extras that were asked for with it.
STAMP = VENV / "cranegui-ready"
#: Exists while pip works, so that a set-up that was cut off is known to be unsound.
UNFINISHED = VENV / "cranegui-unfinished"
#: The extra that each of this script's own commands needs. Anything else is for cranegui.
EXTRAS = {"test": "dev", "bundle": "bundle"}
USERS_EXTRA = "video"
IN_PARALLEL = ["-n", "auto", "--maxprocesses", "4"]

NO_NETWORK = re.compile(r"ConnectionError|ConnectTimeout|ReadTimeout|ProxyError|SSLError|Retrying")
NO_SUCH_VERSION = re.compile(r"No matching distribution|ResolutionImpossible")


class SetupError(Exception):
    """A set-up that cannot go on, with what to do about it."""


def tell(message: str) -> None:
    # Standard output is kept for cranegui's own results.
    print(message, file=sys.stderr, flush=True)


def environment() -> "dict[str, str]":
    """The user's variables, less those that would send Python or pip outside .venv."""
    astray = ("PYTHONHOME", "PYTHONPATH", "PIP_TARGET", "PIP_PREFIX")
    kept = {name: value for name, value in os.environ.items() if name not in astray}
    return {**kept, "PIP_USER": "0"}


def ask_venv(code: str) -> "str | None":
    """What the environment's Python prints for some code, or None if it cannot run it."""
    try:
        done = subprocess.run([PYTHON, "-I", "-c", code], capture_output=True)
    except OSError:
        return None
    return None if done.returncode else done.stdout.decode(errors="replace")


def fingerprint() -> "str | None":
    """Changes with the requirements, the folder's place and the environment's Python."""
    python = ask_venv("import sys; print(sys.version_info[:2], ascii(sys.prefix))")
    if python is None:
        return None
    needs = (ROOT / "pyproject.toml").read_bytes() + (ROOT / CONSTRAINTS).read_bytes()
    return hashlib.sha256(python.encode() + needs).hexdigest()


def ready_extras() -> "set[str]":
    """Empty unless the environment is sound and up to date."""
    if UNFINISHED.exists() or not STAMP.is_file():
        return set()
    installed, _, extras = STAMP.read_text("ascii", "replace").partition(" ")
    return set(extras.split()) if installed == fingerprint() else set()


@contextlib.contextmanager
def alone() -> "Iterator[None]":
    """Wait for any other set-up, as after a second double-click. The lock ends with the process."""
    with (ROOT / ".venv.lock").open("ab") as file:
        if not try_lock(file.fileno()):
            tell("Waiting for another set-up of cranegui to finish...")
            while not try_lock(file.fileno()):
                time.sleep(0.5)
        yield


def try_lock(descriptor: int) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    except OSError:
        pass  # a network drive without locks must not stop the set-up
    return True


def make_venv() -> None:
    tell(f"Making a Python environment in {VENV}")
    command = [sys.executable, "-I", "-m", "venv", "--clear", str(VENV)]
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    if done.returncode == 0:
        return
    said = done.stdout.decode(errors="replace").strip()
    if "ensurepip is not" in said or re.search("No module named '?(venv|ensurepip)", said):
        major, minor = sys.version_info[:2]
        raise SetupError(
            "This Python lacks its venv module. On Debian or Ubuntu, install it with:\n\n"
            f"    sudo apt-get install python{major}.{minor}-venv\n\nThen start again."
        )
    raise SetupError(f"{said}\nThe environment could not be made. Delete {VENV} and start again.")


def pip_install(*arguments: str) -> "str | None":
    """Run pip in view of the user. Returns what it said if it failed."""
    # Wheels only: users have no compiler, and a build that fails says nothing they can act on.
    options = ["--only-binary=:all:", "--disable-pip-version-check", "--no-input", "--retries=2"]
    said = []
    UNFINISHED.touch()
    with subprocess.Popen(
        [PYTHON, "-I", "-X", "utf8", "-m", "pip", "install", *options, *arguments],
        cwd=ROOT,
        env=environment(),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as pip:
        for line in pip.stdout or ():
            said.append(line)
            if not line.startswith("Requirement already satisfied"):
                tell(line.rstrip())
    point_at_checkout()
    # A failure before pip began to copy files has damaged nothing.
    if pip.returncode == 0 or not any("Installing collected" in line for line in said):
        UNFINISHED.unlink()
    return "".join(said) if pip.returncode else None


def lacks_version(failure: "str | None") -> bool:
    return bool(failure and NO_SUCH_VERSION.search(failure) and not NO_NETWORK.search(failure))


def install(extras: "set[str]") -> None:
    tell("Installing what cranegui needs. The first time, this takes a few minutes.")
    project = f".[{','.join(sorted(extras))}]"
    failure = pip_install("--constraint", str(CONSTRAINTS), "--editable", project)
    if lacks_version(failure):
        tell("The tested versions are not all made for this system. Trying others.")
        failure = pip_install("--editable", project)
    if lacks_version(failure) and extras == {USERS_EXTRA}:
        tell("Trying without the video encoder, which is not made for every system.")
        failure = pip_install("--editable", ".")
    if failure is None:
        return
    if NO_NETWORK.search(failure):
        raise SetupError(
            "The packages could not be downloaded. Check the network connection and start again.\n"
            "Behind a proxy, set HTTPS_PROXY; to use a mirror, set PIP_INDEX_URL."
        )
    raise SetupError(
        "The packages could not be installed; pip's reason is above. Check that Python is a 64-bit "
        "one, that the disk has 1 GB free and that cranegui is not running, and start again."
    )


def point_at_checkout() -> None:
    """Name the checkout by the way to it from the packages, which has ASCII letters only.

    pip writes its whole path in UTF-8, but an older Python reads that in the system's code page,
    and under a folder such as 张三 then finds no cranegui, or cannot start at all.
    """
    for link in VENV.glob("[Ll]ib/**/site-packages/*cranegui.pth"):
        link.write_text(os.path.relpath(ROOT, link.parent.resolve()), "utf-8")


def set_up(extra: str) -> None:
    if extra in ready_extras():
        return
    with alone():
        if extra in (extras := ready_extras()):
            return
        sound = f"import sys, pip.__main__; sys.exit(sys.version_info < {OLDEST_PYTHON})"
        if UNFINISHED.exists() or not (VENV / "pyvenv.cfg").exists() or ask_venv(sound) is None:
            make_venv()
        extras |= {extra, USERS_EXTRA}
        install(extras)
        STAMP.write_text(f"{fingerprint()} {' '.join(sorted(extras))}", "ascii")


def hand_over(*arguments: str) -> int:
    # -P: a folder called "core" in the user's working directory must not be taken for ours.
    command = [str(PYTHON), "-P", *arguments]
    if sys.platform != "win32":
        os.execve(PYTHON, command, environment())
    # Windows has no true exec. Ctrl-C reaches the child too, which decides how to end.
    child = subprocess.Popen(command, env=environment())
    while True:
        with contextlib.suppress(KeyboardInterrupt):
            return child.wait()


def main(arguments: "list[str]") -> int:
    if tuple(sys.version_info[:2]) < OLDEST_PYTHON:
        tell(
            f"cranegui needs Python 3.11 or newer, and this is Python {sys.version.split()[0]}.\n"
            "Install a newer one from python.org and start again with it."
        )
        return 1
    first, rest = arguments[0] if arguments else "", arguments[1:]
    try:
        set_up(EXTRAS.get(first, USERS_EXTRA))
        if first == "test":
            os.chdir(ROOT)
            return hand_over("-m", "pytest", *(rest or IN_PARALLEL))
        if first == "bundle":
            return hand_over(str(ROOT / "packaging" / "bundle.py"), *rest)
        return hand_over("-m", "cranegui", *arguments)
    except SetupError as error:
        tell(f"\n{error}")
    except OSError as error:
        tell(f"The set-up failed: {error}\nUnpack all of cranegui into a folder you may write to.")
    except KeyboardInterrupt:
        return 130
    return 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
