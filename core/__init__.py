"""The simulator without a window. The names exported here are its public interface."""

from core.auditing import audit
from core.errors import InputError
from core.files.scenario import load_scenario
from core.model.result import Result
from core.model.scenario import Scenario
from core.simulation.outcome import simulate

__all__ = ["InputError", "Result", "Scenario", "audit", "load_scenario", "simulate"]
