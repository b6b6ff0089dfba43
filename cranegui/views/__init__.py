"""Widgets that draw a run. They change nothing but the selection and the clock."""
