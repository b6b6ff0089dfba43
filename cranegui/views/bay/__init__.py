"""The bay seen from the side."""
