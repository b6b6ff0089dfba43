"""Scheduling policies: one module each, named after its line in `core.model.schedulers`."""
