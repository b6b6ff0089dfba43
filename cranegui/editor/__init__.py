"""The parts of the Edit workspace."""
