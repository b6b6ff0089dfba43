"""Charts over the time of the shift."""
