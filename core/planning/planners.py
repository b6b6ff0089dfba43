"""Every policy's planner, by its name."""

from importlib import import_module
from typing import Final

from core.model.schedulers import POLICIES
from core.planning.planner import Planner

PLANNERS: Final[dict[str, Planner]] = {
    name: import_module(f"core.planning.policies.{name}").PLANNER for name in POLICIES
}
