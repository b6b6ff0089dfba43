"""What can be read out of a run: why a plan won, where delay came from, and what is alarming."""
