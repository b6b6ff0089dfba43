"""check_window.py COMMAND...: on the current X display, the window opens, plays and closes.

With --present in the command, a clicker's keys must also lead through the tour. The window is
closed by SIGTERM, or by the shell command in CLOSE_COMMAND.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PySide6.QtGui import QGuiApplication, QImage

PATIENCE_S = 60
# Far less than a chapter lasts, so that the tour cannot pass by going on of itself.
KEY_PATIENCE_S = 8
# A bare window has a colour or two; text and drawings have hundreds.
FEWEST_COLOURS = 50
# More than a blinking cursor would change.
FEWEST_MOVED_PIXELS = 200
# A window that is still being laid out changes once or twice; one that plays goes on changing.
CHANGES = 4
# The top left corner of the stage, where only the chapter's title is.
TITLE = (0, 0, 500, 40)


def find_window() -> int:
    search = ["xdotool", "search", "--onlyvisible", "--name", "cranegui$"]
    found = subprocess.run(search, capture_output=True, text=True).stdout.split()
    return int(found[0]) if found else 0


def pixels(window: int, *area: int) -> NDArray[np.uint32]:
    picture = QGuiApplication.primaryScreen().grabWindow(window, *area).toImage()
    picture = picture.convertToFormat(QImage.Format.Format_RGB32)
    return np.frombuffer(b"" if picture.isNull() else bytes(picture.constBits()), np.uint32)


def watch(program: subprocess.Popen[bytes], presents: bool) -> None:
    def wait_until(condition: Callable[[], object], failure: str, most_s: int = PATIENCE_S) -> None:
        deadline = time.monotonic() + most_s
        while not condition():
            if program.poll() is not None:
                sys.exit(f"The program ended early with status {program.returncode}.")
            if time.monotonic() > deadline:
                sys.exit(failure)
            time.sleep(0.1)

    def moves() -> bool:
        before = pixels(window)
        time.sleep(0.5)
        after = pixels(window)
        return before.size == after.size and int((before != after).sum()) >= FEWEST_MOVED_PIXELS

    def press(key: str) -> None:
        subprocess.run(["xdotool", "windowfocus", "--sync", str(window), "key", key], check=True)

    wait_until(find_window, 'No window has a title that ends in "cranegui".')
    window = find_window()
    wait_until(lambda: np.unique(pixels(window)).size >= FEWEST_COLOURS, "The window is blank.")
    for _ in range(CHANGES):
        wait_until(moves, "Nothing moves in the window.")
    if presents:
        title = pixels(window, *TITLE)

        def same_chapter() -> bool:
            return np.array_equal(pixels(window, *TITLE), title)

        press("Page_Down")
        wait_until(lambda: not same_chapter(), "Page Down changes no chapter.", KEY_PATIENCE_S)
        wait_until(moves, "Nothing moves in the next chapter.")
        press("Page_Up")
        wait_until(same_chapter, "Page Up does not lead back.", KEY_PATIENCE_S)
        print("Page Down led to another chapter, and Page Up back.")
    if closing := os.environ.get("CLOSE_COMMAND"):
        subprocess.run(closing, shell=True, check=True, stdout=subprocess.DEVNULL)
    else:
        program.terminate()
    if status := program.wait(PATIENCE_S):
        sys.exit(f"Closing gave status {status}.")


def main(command: list[str]) -> None:
    os.environ["QT_QPA_PLATFORM"] = "xcb"
    application = QGuiApplication(["watcher"])
    with tempfile.TemporaryDirectory() as home, tempfile.TemporaryFile() as errors:
        # As a new user's first start, and leaving no settings behind.
        folders = {f"XDG_{kind}_HOME": home for kind in ("CONFIG", "DATA", "STATE", "CACHE")}
        folders["CRANEGUI_HOME"] = home
        program = subprocess.Popen(command, env=os.environ | folders, stderr=errors)
        try:
            watch(program, "--present" in command)
        finally:
            program.kill()
            program.wait()
            errors.writelines(log.read_bytes() for log in Path(home).glob("error-log.txt"))
            errors.seek(0)
            said = errors.read().decode(errors="replace")
            sys.stderr.write(said)
    application.shutdown()
    if "Traceback" in said:
        sys.exit("The window raised an exception.")
    print("The window opened, played and closed cleanly.")


if __name__ == "__main__":
    main(sys.argv[1:])
