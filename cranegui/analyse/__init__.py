"""The Analyse workspace: comparisons and studies."""
