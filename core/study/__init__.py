"""Many runs at once: generated shifts, comparisons of policies, and studies under disturbance."""
