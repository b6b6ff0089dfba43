"""The window's side of an engine, of the scenario under edit and of background tasks."""
