"""Scenario data: the bay, its jobs and the events that disturb them."""
