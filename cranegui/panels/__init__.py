"""Widgets that send commands and events to the engine."""
