"""Scheduling policies: one module each, named after its line in `core.model.schedulers`."""

from importlib import import_module
from typing import Final

from core.model.schedulers import POLICIES
from core.planning.planner import Planner

PLANNERS: Final[dict[str, Planner]] = {
    name: import_module(f"{__name__}.{name}").PLANNER for name in POLICIES
}
