"""What is shown to an audience: the guided tour and the race."""
