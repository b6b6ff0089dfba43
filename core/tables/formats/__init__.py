"""One reader for each kind of file that Excel opens, and what they share."""
