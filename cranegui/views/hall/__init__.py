"""The bay as a hall, seen from above at an angle."""
