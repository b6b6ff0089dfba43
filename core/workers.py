"""Work shared among processes, with progress and cancel.

The processes are spawned, as they must be on Windows and in the desktop bundle, and run at low
priority so that the window stays smooth beside them.
"""

import multiprocessing
import os
import pickle
import signal
import sys
import threading
import traceback
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from multiprocessing.connection import Connection
from types import SimpleNamespace
from typing import Any, Final, TypeVar

from core.errors import InputError
from core.text import say

S = TypeVar("S")
T = TypeVar("T")
R = TypeVar("R")

MOST_WORKERS: Final = 60  # Windows can wait on no more
_POLL_S: Final = 0.05
_BELOW_NORMAL: Final = 0x4000

#: Told how many tasks are done and how many there are. It may raise Cancelled.
Progress = Callable[[int, int], None]


class Cancelled(Exception):
    pass


def cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(MOST_WORKERS, usable or 1)


def share(
    work: Callable[[S, T], R],
    common: S,
    tasks: Sequence[T],
    workers: int | None = None,
    progress: Progress = lambda done, count: None,
) -> list[R]:
    """`work(common, task)` for each task, in their order. With 0 workers, in this process."""
    results: dict[int, R] = {}
    workers = min(cores() if workers is None else workers, len(tasks))
    if workers == 0:
        for place, task in enumerate(tasks):
            results[place] = work(common, task)
            progress(place + 1, len(tasks))
        return list(results.values())
    pool = ProcessPoolExecutor(
        workers, multiprocessing.get_context("spawn"), _begin, (work, common)
    )
    waiting: Iterator[tuple[int, T]] = enumerate(tasks)
    running: dict[Future[R], int] = {}
    own = set[multiprocessing.process.BaseProcess]()
    try:
        while len(results) < len(tasks):
            while len(running) < 3 * workers and (item := next(waiting, None)):
                with _STARTING:
                    earlier = set(multiprocessing.active_children())
                    running[pool.submit(_do, item[1])] = item[0]
                    own |= set(multiprocessing.active_children()) - earlier
            for future in wait(running, _POLL_S, FIRST_COMPLETED).done:
                results[running.pop(future)] = future.result()
            progress(len(results), len(tasks))
    except BrokenProcessPool:
        text = say("A worker process ended unexpectedly, perhaps for lack of memory. Try fewer.")
        raise InputError(text) from None
    finally:
        # A run can take minutes, and a cancel must not wait for it.
        for process in own if len(results) < len(tasks) else ():
            process.terminate()
        pool.shutdown(cancel_futures=True)
    return [results[place] for place in range(len(tasks))]


def apart(work: Callable[[], object], progress: Progress, grace_s: float = 0.0) -> None:
    """Do one long piece of work in a process, from which it may `tell` its progress.

    After a cancel, work that has told any has `grace_s` to clear up before it is killed.
    """
    context, pieces = multiprocessing.get_context("spawn"), list[bytes]()
    # Handed to Python code piece by piece, as pickling at one go would stall every other thread.
    pickle.dump(work, SimpleNamespace(write=lambda piece: pieces.append(bytes(piece))))
    ours, theirs = context.Pipe()
    process = context.Process(target=_work_apart, args=(theirs,), daemon=True)
    with _STARTING, theirs:
        process.start()
    counts: tuple[int, int] | None = None
    try:
        while not ours.poll(_POLL_S):  # until it is ready, as sending could not be cancelled
            progress(0, 0)
        ours.recv()
        ours.send_bytes(b"".join(pieces))
        while True:
            if ours.poll(_POLL_S):
                if not isinstance(news := ours.recv(), tuple):
                    break
                counts = news
            progress(*counts or (0, 0))
    except (EOFError, OSError):
        news = InputError(say("The work ended unexpectedly, perhaps for lack of memory."))
    finally:
        ours.close()
        process.join(grace_s if counts else 0)
        process.kill()
        process.join()
    if news is not None:
        raise news


def tell(done: int, count: int) -> None:
    """The progress of work that is done `apart`. Anywhere else it does nothing."""
    for listener in _listeners:
        try:
            listener.send((done, count))
        except OSError:
            raise Cancelled from None


def _work_apart(parent: Connection) -> None:
    _stand_back()
    _listeners.append(parent)
    with suppress(Cancelled, EOFError, OSError):
        parent.send(None)
        data = parent.recv_bytes()
        try:
            pickle.loads(data)()
        except Exception as error:
            error.add_note(traceback.format_exc())  # for the log, as pickling drops the traceback
            parent.send(error)
        else:
            parent.send(None)


_listeners: list[Connection] = []
#: Held while a pool may start a process, so that each pool knows which processes are its own.
_STARTING: Final = threading.Lock()
_given: list[Any] = []


def _begin(work: Callable[[Any, Any], Any], common: object) -> None:
    _given[:] = work, common
    _stand_back()


def _stand_back() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetPriorityClass(ctypes.c_void_p(-1), _BELOW_NORMAL)
    else:
        with suppress(OSError):
            os.nice(15)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if (parent := multiprocessing.parent_process()) is not None:
        parent.join()
        os._exit(1)


def _do(task: object) -> Any:
    return _given[0](_given[1], task)
