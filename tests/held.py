"""A file that another program has open, as a virus scanner or Excel would on Windows."""

import errno
import sys
from contextlib import contextmanager
from pathlib import Path
from unittest.mock import patch


@contextmanager
def held(path):
    """Yields what lets go of it. Elsewhere than on Windows, the refusal has to be imitated."""

    def refusing(change):
        def changed(*names, **options):
            if path in names and not file.closed:
                raise PermissionError(errno.EACCES, "Access is denied")
            return change(*names, **options)

        return changed

    with path.open("rb") as file:
        if sys.platform == "win32":
            yield file.close
        else:
            with patch.multiple(Path, replace=refusing(Path.replace), unlink=refusing(Path.unlink)):
                yield file.close
