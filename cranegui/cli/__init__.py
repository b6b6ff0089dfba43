"""The command line: one module a command, listed in `commands`."""

import multiprocessing
import sys
from collections.abc import Sequence
from typing import Final

_INTERRUPTED: Final = 130


def main(words: Sequence[str] | None = None) -> int:
    """Carry out a command line and return its exit status."""
    # In a frozen bundle, worker processes start through this same entry point.
    multiprocessing.freeze_support()
    try:
        # Imported here so that Ctrl-C is quiet while the program is still loading, too.
        from cranegui.cli.entry import dispatch

        return dispatch(sys.argv[1:] if words is None else words)
    except KeyboardInterrupt:
        return _INTERRUPTED
