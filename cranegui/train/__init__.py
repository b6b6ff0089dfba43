"""The Train workspace: lessons, their reviews and the class's records."""
