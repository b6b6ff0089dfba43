"""Importing a table of jobs in the window."""
