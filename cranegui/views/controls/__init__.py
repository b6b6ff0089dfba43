"""Widgets that send commands and events to an engine, for any workspace."""
