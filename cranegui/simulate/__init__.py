"""The Simulate workspace: playing, disturbing and rewinding a shift."""
