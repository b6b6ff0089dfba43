"""Choosing the order of jobs and their cranes, from what a scheduler may know."""
