"""`python -m cranegui` is the same as `cranegui`."""

import sys

from cranegui.cli import main

if __name__ == "__main__":
    sys.exit(main())
