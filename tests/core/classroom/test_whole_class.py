import os
import shutil
import subprocess
import sys
import time
from collections import Counter
from contextlib import suppress
from itertools import count

from core.classroom.collecting import collect
from core.classroom.progress import course_state, tries_left
from core.training.records import Person, Records
from tests.bays import ROOT
from tests.classes import TINY, new_class

TRAINEES, ATTEMPTS, TRIES = 30, 2, 9
#: A file written but not renamed; renamed but not marked as delivered; and between transactions.
FATES = [(event, n) for n in "234" for event in ("os.rename", "os.remove")] + [
    ("sqlite3.connect", n) for n in "469"
]


def test_thirty_trainees_deliver_exactly_once_through_kills_and_outages(tmp_path, home):
    folder, hidden = new_class(tmp_path / "class"), tmp_path / "unplugged"
    exam = folder.assign(TINY, exam=True, tries=TRIES)
    homes = [shutil.copytree(home, tmp_path / f"pc{n}") for n in range(TRAINEES)]

    def start(n, *fate):
        with (homes[n] / "finished").open("ab") as log:
            return subprocess.Popen(
                [sys.executable, "-m", "tests.classes", folder.path, str(n), str(ATTEMPTS), *fate],
                cwd=ROOT,
                env={**os.environ, "CRANEGUI_HOME": str(homes[n])},
                stdout=log,
            )

    def finished(n):
        return (homes[n] / "finished").read_text().split()

    fates = dict(enumerate(FATES))
    running = {n: start(n, *fates.get(n, ())) for n in range(TRAINEES)}
    doomed, deaths, outages = set(range(TRAINEES - 4, TRAINEES)), 0, 0
    try:
        for tick in count():
            if hidden.exists():
                assert not folder.path.exists(), "a trainee made the folder anew"
            # The doomed cannot end before they are killed if the folder is away until then.
            if tick % 4 == 0 or (doomed and not hidden.exists()):
                with suppress(PermissionError):  # Windows, while a file in it is open
                    outages += not hidden.exists()
                    if not hidden.exists():
                        folder.path.rename(hidden)
                    elif not doomed:
                        hidden.rename(folder.path)
            for n, process in list(running.items()):
                if killed := n in doomed and bool(finished(n)):
                    doomed.remove(n)
                    process.kill()
                    process.wait()
                if process.poll() == 0:
                    del running[n]
                elif process.returncode is not None:
                    assert killed or process.returncode == 9
                    running[n], deaths = start(n), deaths + 1
            if not running:
                break
            time.sleep(0.03)
    finally:
        for process in running.values():
            process.kill()
            process.wait()
    if hidden.exists():
        hidden.rename(folder.path)

    assert deaths == len(FATES) + 4 and outages > 1
    problems = []
    entries = collect(folder, skipped=problems.append, workers=0)
    kept = [Records(pc / "records.sqlite3") for pc in homes]
    assert Counter(e.uid for e in entries) == Counter(e.uid for r in kept for e in r.entries())
    assert {uid for n in range(TRAINEES) for uid in finished(n)} <= {e.uid for e in entries}
    assert len(entries) == len(list(folder.path.glob("attempts/[!.]*"))) == TRAINEES * ATTEMPTS
    assert problems == [] and all(entry.verified for entry in entries)
    assert [state.passed for state in course_state(folder.read(), entries)] == [True] * TRAINEES
    for n, records in enumerate(kept):
        left = tries_left(Person("王伟", str(n)), exam, Records(), folder)
        assert left == TRIES - len(records.starts()) <= TRIES - ATTEMPTS
