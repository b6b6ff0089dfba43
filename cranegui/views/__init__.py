"""What any workspace builds its page from: the views of a run, and its controls."""
