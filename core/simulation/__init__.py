"""The event-driven simulation and the trace it leaves."""
