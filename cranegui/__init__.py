"""The window and the command line. Scripts should use `core`, which needs no Qt."""
