"""Run the benchmarks: `python -m tests.benchmarks [NAME…]`. Those of the window need a screen."""

import importlib
import os
import platform
import subprocess
import sys
import tempfile
from pathlib import Path

NAMES = sorted(path.stem[6:] for path in Path(__file__).parent.glob("bench_*.py"))


def main(names):
    if unknown := set(names) - set(NAMES):
        sys.exit(f"unknown: {', '.join(unknown)}. Choose from: {', '.join(NAMES)}")
    if len(names) != 1:
        print(f"{platform.platform()}, Python {platform.python_version()}, {os.cpu_count()} cores")
        # A process each, so that none inherits another's caches or heap.
        command = [sys.executable, "-m", "tests.benchmarks"]
        return max(subprocess.call([*command, name]) for name in names or NAMES)
    print(f"\n{names[0]}", flush=True)
    missed = False
    with tempfile.TemporaryDirectory() as home:
        os.environ["CRANEGUI_HOME"] = home
        for figure in importlib.import_module(f"tests.benchmarks.bench_{names[0]}").measure():
            print(f"  {figure}", flush=True)
            missed |= not figure.met
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
