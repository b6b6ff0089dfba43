"""Playing runs against the wall clock: the session, its thread and its snapshots."""
