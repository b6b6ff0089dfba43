"""The parts of the Analyse workspace: comparisons and studies."""
