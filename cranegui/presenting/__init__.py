"""The parts of presentation mode."""
