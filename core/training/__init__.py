"""Lessons, the coach that runs them, the review of a run, and the records of attempts."""
